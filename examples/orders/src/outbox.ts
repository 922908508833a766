// A message is stored by the transaction that it tells of, and sent once that has committed.
import { setTimeout } from "node:timers/promises"
import type { Database, Sql } from "./database.ts"

interface Entry {
  readonly id: number
  readonly message: unknown
}

/** Other instances pass over what is claimed. If it is still there after 10 s, it is due again. */
const claim = `
  update outbox set due = now() + interval '10 seconds'
  where id in (select id from outbox where due <= now() order by id limit 50 for update skip locked)
  returning id, message`

export async function enqueue(sql: Sql, message: unknown): Promise<void> {
  await sql.query("insert into outbox (message) values ($1)", [JSON.stringify(message)])
}

/** Posts each message to the webhook, at least once. At a stop it finishes those in hand. */
export async function relay(
  database: Database,
  webhook: URL | undefined,
  signal: AbortSignal,
): Promise<void> {
  if (webhook === undefined) return
  while (!signal.aborted) {
    const entries = await query<Entry>(database, claim)
    const results = await Promise.allSettled(entries.map((entry) => post(webhook, entry)))
    const sent = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []))
    if (sent.length > 0) await query(database, "delete from outbox where id = any($1)", [sent])
    const refused = results.find((result) => result.status === "rejected")
    // What is left stays in the table, so it need not fail a shutdown.
    if (refused && !signal.aborted) throw refused.reason
    if (entries.length === 0) await setTimeout(200, undefined, { signal })
  }
}

async function post(webhook: URL, { id, message }: Entry): Promise<number> {
  const response = await fetch(webhook, {
    method: "POST",
    headers: { "content-type": "application/json", "idempotency-key": String(id) },
    body: JSON.stringify(message),
    signal: AbortSignal.timeout(5000),
  })
  await response.body?.cancel()
  if (!response.ok) throw new Error(`The webhook answered ${response.status}`)
  return id
}

/** It holds a connection for one statement, so a slow webhook holds none. */
async function query<Row>(database: Database, text: string, values?: unknown[]): Promise<Row[]> {
  const connection = await database.connect()
  let isBroken = true
  try {
    const { rows } = await connection.query<Row>(text, values)
    isBroken = false
    return rows
  } finally {
    connection.release(isBroken)
  }
}
