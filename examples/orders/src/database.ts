import { PGlite } from "@electric-sql/pglite"
import { Redacted } from "effect"
import type { Resource } from "fresh-bakery"
import pg from "pg"
import type { Logger } from "pino"

export interface Sql {
  query<Row>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>
}

export interface Database {
  /** A connection for one user at a time. One that is released as broken is not used again. */
  connect(): Promise<Sql & { release(isBroken: boolean): void }>
  /** It rejects if the database does not answer. */
  ping(): Promise<unknown>
}

export async function* postgres(url: Redacted.Redacted, logger: Logger): Resource<Database> {
  const connectionString = Redacted.value(url)
  const pool = new pg.Pool({
    connectionString,
    application_name: "orders",
    connectionTimeoutMillis: 10_000,
  })
  // A lost connection is an event, and would end the process if nobody listened.
  pool.on("connect", (client) =>
    client.on("error", (err) => logger.warn({ err }, "connection lost")),
  )
  pool.on("error", () => {})
  // Probes share a check that is under way, so one that never ended would keep /ready at 503.
  const ping = { text: "select", query_timeout: 2000 }
  yield Object.assign(pool, { ping: () => pool.query(ping) })
  await pool.end()
}

/** PostgreSQL in this process, in memory. It has one connection, so its users take turns. */
export async function* embedded(): Resource<Database> {
  const pglite = await PGlite.create()
  let lastTurn = Promise.resolve()
  yield {
    async connect() {
      const before = lastTurn
      let release!: () => void
      lastTurn = new Promise((resolve) => (release = resolve))
      await before
      return { query: (text, values) => pglite.query(text, values), release: () => release() }
    },
    // A query would have to wait for its turn.
    ping: () => pglite.waitReady,
  }
  await pglite.close()
}

/** Commits if the work succeeded, and rolls back if it failed. */
export async function* transaction(database: Database): Resource<Sql> {
  const connection = await database.connect()
  let isBroken = true
  try {
    await connection.query("begin")
    let isOver = false
    const failure = yield {
      // A handler may outlive its request, and the connection is another's by then.
      query: (text, values) =>
        isOver
          ? Promise.reject(new Error("The transaction is over"))
          : connection.query(text, values),
    }
    isOver = true
    // After a failed statement, COMMIT rolls back and reports no error. Any other statement does.
    if (!failure) await connection.query("select")
    await connection.query(failure ? "rollback" : "commit")
    isBroken = false
  } catch (error) {
    isBroken = await connection.query("rollback").then(
      () => false,
      () => true,
    )
    throw error
  } finally {
    connection.release(isBroken)
  }
}
