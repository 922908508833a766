import type pg from "pg"
import { App, PerRequest } from "../../src/tenants.ts"
import { report, strict } from "./report.ts"

const app = await App.open({ urlOf: (tenant) => process.env[`URL_OF_${tenant}`]! }, strict)
const pools = new Set<pg.Pool>()
const order = (tenant: string, at: number) =>
  PerRequest.use(
    { tenant },
    ({ pool }) => (
      pools.add(pool),
      pool.query("insert into orders values ($1)", [`${tenant} ${at}`])
    ),
    strict,
  )
const live = () => [...pools].filter(({ ending }) => !ending).length

await Promise.all(["A", "B", "A"].map(order))
await order("B", 3)
console.log(`${live()} of ${pools.size} pools live`)
await report("close", app.close())
console.log(`${live()} of ${pools.size} pools live`)
