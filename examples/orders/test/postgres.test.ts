import { expect, test, vi } from "vitest"
import { start } from "../../test/process.ts"
import { insertMany, order, post, stall } from "./client.ts"
import { createDatabase, DATABASE_URL } from "./postgres.ts"

/** Starts the service on a database of its own, on the server of DATABASE_URL. */
async function startService() {
  const { name, address, client, connections } = await createDatabase()
  const service = start("orders/src/main.ts", {
    DATABASE_URL: address,
    HOST: "127.0.0.1",
    PORT: "0",
    GRACE_MS: "1000",
    DRAIN_MS: "0",
    WEBHOOK_URL: "",
  })
  const url = await service.printed(/"url":"([^"]+)"/)
  const expectCleanEnd = async () => {
    const { code, output } = await service.ended
    expect([code, output]).toEqual([0, expect.stringContaining('storage.database\\" released')])
    await vi.waitFor(async () => expect(await connections()).toEqual([]), 10_000)
    // A connection that the end of the process broke off would count here.
    const { rows } = await client.query(
      "select sessions_abandoned from pg_stat_database where datname = $1",
      [name],
    )
    expect(rows).toEqual([{ sessions_abandoned: "0" }])
  }
  return { url, client, connections, expectCleanEnd, stop: () => service.child.kill("SIGTERM") }
}

test.runIf(DATABASE_URL)("2,000 requests, 50 at a time, with SIGTERM in the middle", async () => {
  const { url, client, stop, expectCleanEnd } = await startService()
  await post(url, order("taken", "brioche"))
  const answers = new Map<string, number | "none">()
  let sent = 0
  async function customer() {
    for (let n = ++sent; n <= 2000; n = ++sent) {
      if (n === 1000) stop()
      // Some fail after their first rows, some at the commit, and some are hung up.
      const body =
        n % 7 === 0
          ? order(`r${n}`, "brioche", "pretzel")
          : order(n % 11 === 0 ? "taken" : `r${n}`, "brioche", "baguette")
      const signal = n % 13 === 0 ? AbortSignal.timeout(n % 40) : undefined
      const answer = await post(url, body, signal)
        .then(async (response) => (await response.text(), response.status))
        .catch(() => "none" as const)
      answers.set(`r${n}`, answer)
    }
  }
  await Promise.all(Array.from({ length: 50 }, customer))
  await expectCleanEnd()

  const { rows } = await client.query(
    "select reference, (select count(*)::int from order_lines where order_id = id) as lines from orders where reference <> 'taken'",
  )
  const stored = new Set(rows.map(({ reference }) => reference))
  const wrong = [...answers].filter(
    ([reference, answer]) => answer !== "none" && (answer === 201) !== stored.has(reference),
  )
  expect([answers.size, wrong, rows.filter(({ lines }) => lines !== 2)]).toEqual([2000, [], []])
  expect(new Set(answers.values())).toEqual(new Set([201, 400, 409, "none"]))
  expect(stored.size).toBeGreaterThan(500)
})

test.runIf(DATABASE_URL)(
  "shutdown with a streaming client attached ends by its deadline, and closes the pool",
  async () => {
    const { url, client, connections, stop, expectCleanEnd } = await startService()
    await client.query(insertMany)
    const stalled = await stall(url)
    await vi.waitFor(
      async () => expect(await connections()).toEqual([{ state: "idle in transaction" }]),
      10_000,
    )
    stop()
    await expectCleanEnd()
    expect(stalled.destroy().complete).toBe(false)
  },
)

test.runIf(DATABASE_URL)(
  "two duplicates behind an order that rolls back get 201 and 409",
  async () => {
    const { url, client, stop, expectCleanEnd } = await startService()
    await client.query("begin")
    await client.query("insert into orders (reference) values ('twice')")
    const answers = [1, 2].map(async () => (await post(url, order("twice", "brioche"))).status)
    const waiting = async () => {
      await client.query("select pg_stat_clear_snapshot()")
      const blocked =
        "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
      return (await client.query(blocked)).rowCount
    }
    await vi.waitFor(async () => expect(await waiting()).toBeGreaterThanOrEqual(2), 10_000)
    await client.query("rollback")
    expect(new Set(await Promise.all(answers))).toEqual(new Set([201, 409]))
    stop()
    await expectCleanEnd()
  },
)
