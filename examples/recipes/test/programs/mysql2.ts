import { App, PerRequest } from "../../src/mysql2.ts"
import { report, strict } from "./report.ts"

const app = await App.open({}, strict)
const { sql, pool } = app
const add = (item: string) => sql().query("insert into orders values (?)", [item])
const order = (item: string, rest?: () => unknown) =>
  PerRequest.use(
    {},
    () =>
      add(item)
        .then(rest)
        .then(() => {}),
    strict,
  )

await report("success", order("loaf"))
await report(
  "throw",
  order("bun", () => Promise.reject(new RangeError("sold out"))),
)
await report(
  "lost connection",
  order("tart", () =>
    sql()
      .query("kill connection_id()")
      .catch(() => {}),
  ),
)
// A connection that went back too early would mix a neighbour's rollback with a commit.
const crowd = Array.from({ length: 60 }, (_, at) =>
  order(`roll ${at}`, () => at % 2 === 1 && Promise.reject(new RangeError("sold out"))),
)
const results = await Promise.allSettled(crowd)
console.log(`of 60 at once: ${results.filter(({ status }) => status === "fulfilled").length}`)
await add("outside")
await report("close", app.close())
await pool.query("select 1").catch(() => console.log("afterwards: refused"))
