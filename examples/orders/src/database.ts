import { readFile } from "node:fs/promises"
import { PGlite } from "@electric-sql/pglite"
import { Redacted } from "effect"
import type { Product, Resource } from "fresh-bakery"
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

/** Lends the database that is in use. A renewal does not end it before the lease is closed. */
export type LeaseDatabase = () => Promise<Product<Database>>

export async function ping(database: LeaseDatabase): Promise<void> {
  await using lease = await database()
  await lease.value.ping()
}

const poolSize = 10

export async function* postgres(
  url: Redacted.Redacted,
  passwordFile: string | undefined,
  logger: Logger,
): Resource<Database> {
  // Once its password has changed, a pool cannot connect any more. So a pool with a password from a
  // file opens all its connections at the start, and keeps them.
  const kept = passwordFile === undefined ? 1 : poolSize
  const pool = new pg.Pool({
    connectionString: await withPassword(Redacted.value(url), passwordFile),
    min: kept,
    max: poolSize,
    application_name: "orders",
    connectionTimeoutMillis: 10_000,
  })
  // A lost connection is an event, and would end the process if nobody listened.
  pool.on("connect", (client) =>
    client.on("error", (err) => logger.warn({ err }, "connection lost")),
  )
  pool.on("error", () => {})
  // Probes share a check that is under way, so one that never ended would keep /ready at 503.
  const probe = { text: "select", query_timeout: 2000 }
  try {
    // A wrong password fails here, before the pool takes the place of one that works.
    await fill(pool, kept)
    yield Object.assign(pool, { ping: () => pool.query(probe) })
  } finally {
    await pool.end()
  }
}

/** It holds each connection until all are there, or the pool would hand out the same one again. */
async function fill(pool: pg.Pool, count: number): Promise<void> {
  const results = await Promise.allSettled(Array.from({ length: count }, () => pool.connect()))
  for (const result of results) if (result.status === "fulfilled") result.value.release()
  const refused = results.find((result) => result.status === "rejected")
  if (refused) throw refused.reason
}

/** The password goes into the URL, since pg ignores its option `password` when it has a URL. */
async function withPassword(url: string, file: string | undefined): Promise<string> {
  if (file === undefined) return url
  // `new URL` would refuse the form for a Unix socket, postgres://user@/orders?host=/run/postgresql.
  const [base, query] = url.split(/\?(.*)/)
  const parameters = new URLSearchParams(query)
  parameters.set("password", (await readFile(file, "utf8")).replace(/\r?\n$/, ""))
  return `${base}?${parameters.toString()}`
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
      // Code that keeps this object may outlive its request, when the connection is another's.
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
