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
  // The rest reach the transaction as a singleton does, and never through the scope.
  async "pg for singletons"() {
    const { App, PerRequest } = await import("../../src/singletons.ts")
    const app = await App.open({}, strict)
    const { sql, pool } = app
    const request = (work: Work) => PerRequest.use({}, () => work((q) => sql().query(q)), strict)
    return { app, request, ping: () => pool.query("select 1") }
  },
  async MikroORM() {
    const { App, PerRequest } = await import("../../src/mikro-orm.ts")
    const app = await App.open({}, strict)
    const { em } = app.orm
    const request = (work: Work) => PerRequest.use({}, () => work((q) => em.execute(q)), strict)
    // MikroORM would connect again, so this asks its pool.
    const pool = await em.getConnection().getNativeClient()
    return { app, request, ping: () => pool.query("select 1") }
  },
  async TypeORM() {
    const { App, PerRequest } = await import("../../src/typeorm.ts")
    const app = await App.open({}, strict)
    const { manager, db } = app
    const request = (work: Work) =>
      PerRequest.use({}, () => work((q) => manager().query(q)), strict)
    return { app, request, ping: () => db.query("select 1") }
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
// MikroORM never hands a lost connection back to its pool, with or without a bakery.
if (process.env.CLIENT !== "MikroORM")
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
