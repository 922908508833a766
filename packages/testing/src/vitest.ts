/**
 * Gives each Vitest test an opened bakery, and closes it afterwards.
 *
 * @module
 */

import type { Baked, Options } from "fresh-bakery"
import {
  type CheckedInputs,
  type Declaration,
  type NeedsNoInputs,
  type Openable,
  openIsolated,
} from "fresh-bakery/internal"
import { test, type TestAPI, vi } from "vitest"

/** The options of the opening, and how long it lasts. */
export interface BakeryTestOptions extends Omit<Options, "only"> {
  /** Whether each test, each file or each worker gets an opening. The default is `"test"`. */
  readonly scope?: "test" | "file" | "worker"
}

/**
 * Makes a Vitest `test` that has a `bakery` fixture. Each test gets an opening of its own, which is
 * closed afterwards. If the test has failed, the opening rolls back.
 *
 * Every opening gets the same inputs. To give each test a fresh fake, pass a cake such as
 * `Cake(FakeDb)` rather than an object.
 *
 * Vitest does not pass a fixture's async context on to the test. If the test needs what
 * `Cake.provide` or `Cake.around` has set, wrap its body in `within(bakery, …)`.
 *
 * @example
 * const test = bakeryTest(App, { db: Cake(FakeDb) })
 * test("finds nobody", async ({ bakery }) => expect(await bakery.users.all()).toEqual([]))
 */
export function bakeryTest<B extends Declaration>(
  bakery: Openable<B> & NeedsNoInputs<B>,
): TestAPI<{ bakery: Baked<B> }>
export function bakeryTest<B extends Declaration, Seen = {}>(
  bakery: Openable<B>,
  inputs: CheckedInputs<B, Seen>,
  options?: BakeryTestOptions,
): TestAPI<{ bakery: Baked<B> }>
export function bakeryTest(
  bakery: new () => object,
  inputs?: unknown,
  { scope = "test", ...options }: BakeryTestOptions = {},
): unknown {
  assertSupported(scope)
  type Use = (opened: object) => Promise<void>
  // Vitest reads from the source which fixtures a fixture destructures, and insists on a pattern.
  // oxlint-disable-next-line no-empty-pattern
  const lasting = async ({}: object, use: Use): Promise<void> => {
    const opened = await openIsolated(bakery, inputs, options)
    await use(opened).finally(() => opened.close())
  }
  if (scope !== "test") return test.extend({ bakery: [lasting, { scope }] })
  return test.extend<{ bakery: object }>({
    bakery: async ({ task }, use) => {
      const opened = await openIsolated(bakery, inputs, options)
      // The errors of earlier tries stay in the list.
      const earlier = task.result?.errors?.length ?? 0
      await use(opened).finally(() => opened.close({ failure: task.result?.errors?.[earlier] }))
    },
  })
}

function assertSupported(scope: string): void {
  if (!("extend" in test)) throw new Error("bakeryTest needs Vitest 1 or later. Upgrade Vitest.")
  // An older Vitest would take the options for a part of the fixture's value. It does not tell its
  // version, but `mockObject` came in the same release as fixtures with a scope.
  if (scope !== "test" && !("mockObject" in vi)) {
    throw new Error(
      `bakeryTest needs Vitest 3.2 or later for the scope "${scope}". Upgrade Vitest, or leave the option out.`,
    )
  }
}
