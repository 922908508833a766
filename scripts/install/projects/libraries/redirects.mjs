import { withBakery } from "@fresh-bakery/web/fetch"
import * as kit from "@sveltejs/kit"
import { Bakery, Cake } from "fresh-bakery"
import * as router from "react-router"

const log = []

class PerRequest extends Bakery {
  tx = Cake.resource(function* () {
    log.push((yield) ? "rollback" : "commit")
  })
}

const handlers = [
  () => Promise.reject(router.redirect("/done")),
  () => Promise.reject(router.data("no", { status: 400 })),
  () => kit.redirect(303, "/done"),
  () => kit.error(400, "no"),
]

for (const handler of handlers) {
  const scoped = withBakery(PerRequest, () => ({}), handler)
  await scoped(new Request("http://localhost/")).catch((thrown) => {
    log.push(thrown.status ?? thrown.init.status)
  })
}
console.log(log.join(" "))
