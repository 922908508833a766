import { Bakery, Cake, handMade, type Resource } from "fresh-bakery"
import pg from "pg"
import { Settings } from "./settings.ts"

export function createPool(connectionString: string): pg.Pool {
  // A lost connection is an event, which would end the process if nobody listened.
  return new pg.Pool({ connectionString })
    .on("connect", (client) => client.on("error", console.error))
    .on("error", () => {})
}

export async function* transaction(pool: pg.Pool): Resource<pg.PoolClient> {
  const client = await pool.connect()
  let isBroken = true
  try {
    await client.query("begin")
    const failure = yield client
    // If a handler has caught a query's error, `commit` rolls back and reports no error.
    // The empty `select` is there to throw in that case.
    await client.query(failure ? "rollback" : "select; commit")
    isBroken = false
  } finally {
    client.release(isBroken)
  }
}

export class App extends Settings {
  pool = handMade(Cake(createPool, this.url), {
    check: (pool) => pool.query("select"),
    release: (pool) => pool.end(),
  })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.resource(transaction, this.app.pool)
}
