import { setTimeout } from "node:timers/promises"
import type { Baked } from "fresh-bakery"
import type { Entry } from "./outbox.ts"
import { PerRequest, type Storage } from "./storage.ts"

/** Posts the outbox's messages to the webhook, at least once. At a stop it finishes those in hand. */
export async function relay(
  storage: Baked<Storage>,
  webhook: URL | undefined,
  signal: AbortSignal,
): Promise<void> {
  if (webhook === undefined) return
  const { outbox } = storage
  while (!signal.aborted) {
    // Each step has its own scope, so a slow webhook holds no connection and no old pool.
    const entries = await PerRequest.use({ storage }, () => outbox.claim())
    const results = await Promise.allSettled(entries.map((entry) => post(webhook, entry)))
    const sent = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []))
    if (sent.length > 0) await PerRequest.use({ storage }, () => outbox.remove(sent))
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
