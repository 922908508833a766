import { requestBakery } from "@fresh-bakery/web/express"
import express from "express"
import { Bakery, Cake } from "fresh-bakery"
import next from "next"

const outcomes = []

class PerRequest extends Bakery {
  tx = Cake.resource(function* () {
    outcomes.push((yield) ? "rollback" : "commit")
  })
}

const pages = next({ dev: false })
await pages.prepare()
const handle = pages.getRequestHandler()

const server = express()
  .get("/outcomes", (_, res) => res.send(outcomes.join()))
  .use(requestBakery(PerRequest, undefined, { abandonAfter: Infinity }))
  .use((req, res) => handle(req, res))
  .listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`))
