import { Effect } from "effect"
import { Bakery, Cake, CloseError, handMade } from "fresh-bakery"
import { expect, test } from "vitest"
import { gate, settle } from "./kitchen.ts"

const error = new Error("cannot disconnect")

type Connect = () => Promise<() => void>

/** The first attempt overruns. Its connection arrives in the open bakery, and fails to close. */
async function openAfterOverrun(cakeOf: (connect: Connect) => Cake<unknown>) {
  const first = gate()
  const seen = { outcome: undefined as unknown, events: [] as unknown[] }
  let attempts = 0
  const connect = async () => {
    if (attempts++ > 0) return () => {}
    await first.passed
    return () => {
      throw error
    }
  }
  class App extends Bakery {
    tx = Cake.resource(function* () {
      seen.outcome = yield "tx"
    })
    db = handMade(cakeOf(connect), { timeout: 20, retry: 1 })
  }
  const app = await App.openIsolated({}, { onEvent: ({ cause }) => seen.events.push(cause) })
  first.open()
  await settle()
  return { app, seen }
}

test("a late value whose release fails makes the bakery roll back", async () => {
  const { app, seen } = await openAfterOverrun((connect) =>
    Cake(async () => ({ [Symbol.dispose]: await connect() })),
  )
  await expect(app.close()).rejects.toThrow(CloseError)
  expect(seen.outcome).toEqual({ cause: error })
})

test("the failed finalizer of an Effect that acquires after its deadline is only an event", async () => {
  const { app, seen } = await openAfterOverrun((connect) =>
    Cake(Effect.acquireRelease(Effect.promise(connect), (close) => Effect.sync(close))),
  )
  await app.close()
  expect(seen.events).toContain(error)
  expect(seen.outcome).toBeUndefined()
})
