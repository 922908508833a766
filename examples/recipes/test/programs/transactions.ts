// The same requests with each SQL client, which CLIENT names.
import { report, strict } from "./report.ts"

type Query = (text: string) => PromiseLike<unknown>
type Work = (query: Query) => PromiseLike<unknown>

const clients = {
  async pg() {
    const { App, PerRequest } = await import("../../src/pg.ts")
    const request = (work: Work) => PerRequest.use({}, ({ tx }) => work((q) => tx.query(q)), strict)
    const app = await App.open({}, strict)
    const { pool } = app
    return { app, request, ping: () => pool.query("select 1") }
  },
  async "postgres.js"() {
    const { App, PerRequest } = await import("../../src/postgres-js.ts")
    const request = (work: Work) =>
      PerRequest.use({}, ({ tx }) => work((q) => tx.unsafe(q)), strict)
    const app = await App.open({}, strict)
    const { sql } = app
    return { app, request, ping: () => sql`select 1` }
  },
  async knex() {
    const { App, PerRequest } = await import("../../src/knex.ts")
    const request = (work: Work) => PerRequest.use({}, ({ tx }) => work((q) => tx.raw(q)), strict)
    const app = await App.open({}, strict)
    const { db } = app
    return { app, request, ping: () => db.raw("select 1") }
  },
  async Kysely() {
    const { sql } = await import("kysely")
    const { App, PerRequest } = await import("../../src/kysely.ts")
    const request = (work: Work) =>
      PerRequest.use({}, ({ tx }) => work((q) => sql.raw(q).execute(tx)), strict)
    const app = await App.open({}, strict)
    const { db } = app
    return { app, request, ping: () => sql`select 1`.execute(db) }
  },
  async Drizzle() {
    const { App, PerRequest } = await import("../../src/drizzle.ts")
    const request = (work: Work) =>
      PerRequest.use({}, ({ tx }) => work((q) => tx.execute(q)), strict)
    const app = await App.open({}, strict)
    const { db } = app
    return { app, request, ping: () => db.execute("select 1") }
  },
}

const { app, request, ping } = await clients[process.env.CLIENT as keyof typeof clients]()

/** A request that inserts the item, and then does the rest. */
const order = (item: string, rest?: Work) =>
  request(async (query) => {
    await query(`insert into orders values ('${item}')`)
    await rest?.(query)
  })

await report("success", order("loaf"))
await report(
  "throw",
  order("bun", () => Promise.reject(new RangeError("sold out"))),
)
await report("refused commit", order("loaf"))
await report(
  "caught statement",
  order("pie", (query) => query("select 1 / 0").then(null, () => {})),
)
await order("tart", (query) => query("select pg_terminate_backend(pg_backend_pid())")).catch(() =>
  console.log("lost connection: failed"),
)
const crowd = Array.from({ length: 30 }, (_, at) => order(`roll ${at}`))
await report(
  "more requests than connections",
  Promise.all(crowd).then(({ length }) => length),
)
// Idle connections time out by themselves, so an exit alone does not show the release.
await ping()
await report("close", app.close())
await ping().then(null, () => console.log("afterwards: refused"))
