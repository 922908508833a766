import {
  type BakeryClass,
  closedBeforeMock,
  type Declaration,
  optionsOf,
  View,
} from "@fresh-bakery/core/internal"
import type { Inputs, Opened } from "fresh-bakery"
import { type Checked, endOf, type Openable, Shared, Visit } from "fresh-bakery/internal"
import { Patch } from "./patch.ts"

/**
 * Swaps cakes of the shared bakery until the mock is disposed. Use it to test code that calls
 * `App.open` or `App.current` itself. Such tests must not run concurrently. If you can pass the
 * bakery to the code, prefer `App.openIsolated` with `Inputs`.
 *
 * If the bakery is closed, the mock opens it with the swaps. The application's own `App.open(…)`
 * then joins that bakery, whatever inputs it passes. Disposing of the mock closes the bakery for
 * everyone.
 *
 * If the bakery is open already, the named cakes change for code that reads them, for `runtimeOf`
 * and for new scopes. The cakes that depend on them keep the values that they were baked with.
 * Disposing of the mock brings the real values back. If the bakery closes before the swaps are
 * baked, they are released and the call rejects.
 *
 * @example
 * await using mock = await bakeryMock(App, { db: fakeDb })
 */
export function bakeryMock<B extends Declaration, Seen = {}>(
  bakery: Openable<B>,
  inputs: Checked<B, Partial<Inputs<B>>, Seen>,
): Promise<Opened<B>>
export async function bakeryMock(bakery: BakeryClass, inputs: object = {}): Promise<unknown> {
  let shared = Shared.of(bakery)
  while (shared?.closing !== undefined) {
    await endOf(shared.closing)
    shared = Shared.of(bakery)
  }
  return shared === undefined ? openWith(bakery, inputs) : patchOpen(shared, inputs)
}

async function openWith(bakery: BakeryClass, inputs: object): Promise<Visit> {
  const shared = new Shared(bakery, inputs, optionsOf(bakery, undefined))
  shared.isMocked = true
  const visit = await shared.visit()
  // It closes the bakery whoever is still in it, since no swap may reach the next test.
  return new Visit(View.stateOf(visit)!, shared)
}

async function patchOpen(shared: Shared, inputs: object): Promise<Visit> {
  const visit = await shared.visit()
  const state = View.stateOf(visit)!
  const patch = new Patch()
  try {
    await patch.apply(state, inputs).finally(() => visit.close())
    if (shared.closing !== undefined) throw closedBeforeMock(state)
  } catch (error) {
    await patch.undo({ cause: error })
    throw error
  }
  let undoing: Promise<void> | undefined
  return new Visit(state, { close: () => (undoing ??= patch.undo()) })
}
