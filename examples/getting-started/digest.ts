import { setTimeout } from "node:timers/promises"
import type { Baked } from "fresh-bakery"
import type { App } from "./app.ts"

export async function sendDigests(app: Baked<App>, interval: number, stop: AbortSignal) {
  while (!stop.aborted) {
    await setTimeout(interval, undefined, { signal: stop })
    const { rows } = await app.storage.db.query("select * from notes")
    await app.mail.send(`notes so far: ${rows.length}`)
  }
}
