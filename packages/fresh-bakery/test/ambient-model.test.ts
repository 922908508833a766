import { AsyncLocalStorage } from "node:async_hooks"
import * as fc from "fast-check"
import { Bakery, Cake, NotOpenError, within } from "fresh-bakery"
import { expect, test } from "vitest"
import { settle } from "./kitchen.ts"

const names = ["a", "b", "kept"] as const
type Name = (typeof names)[number]

interface Spec {
  provides: Name[]
  hasAround: boolean
  concurrency: 1 | 3
  way: "use" | "within"
  fails: boolean
  /** Each is awaited by the scope's work, or left running. */
  children: { spec: Spec; isLate: boolean }[]
}

const spec = (depth: number): fc.Arbitrary<Spec> =>
  fc.record({
    provides: fc.subarray([...names]),
    hasAround: fc.boolean(),
    concurrency: fc.constantFrom(1, 3),
    way: fc.constantFrom("use", "within"),
    fails: fc.boolean(),
    children:
      depth === 0
        ? fc.constant([])
        : fc.array(fc.record({ spec: spec(depth - 1), isLate: fc.boolean() }), { maxLength: 2 }),
  })

class App extends Bakery {
  a = Cake.ambient({ default: "default" })
  b = Cake.ambient({ default: "default" })
  kept = Cake.ambient({ default: "default", outlives: true })
}

/** What a read should find: the scope that provides each name, and the innermost around. */
type Sight = Partial<Record<Name | "around", { id: string; state: "open" | "closing" | "closed" }>>

test("no read gives another scope's value, however scopes overlap, nest and are outlived", async () => {
  const totals = { reads: 0, refusals: 0 }
  const storage = new AsyncLocalStorage<string>()
  await using app = await App.open()

  async function play(roots: Spec[], picks: number[]) {
    const waits: (() => void)[] = []
    const wait = () => new Promise<void>((resolve) => waits.push(resolve))
    const wrong: string[] = []
    const running: Promise<unknown>[] = []
    let ids = 0
    const check = (sight: Sight) => {
      if (storage.getStore() !== sight.around?.id) wrong.push("another scope's around")
      for (const name of names) {
        const { id = "default", state = "open" } = sight[name] ?? {}
        let got: string
        try {
          got = app[name]()
        } catch (error) {
          got = error instanceof NotOpenError ? "refused" : String(error)
          totals.refusals++
        }
        totals.reads++
        const allowed =
          name === "kept"
            ? [id]
            : { open: [id], closing: [id, "refused"], closed: ["refused"] }[state]
        if (!allowed.includes(got)) wrong.push(`${name} of ${id}, which is ${state}, gave ${got}`)
      }
    }
    const serve = async (
      { provides, hasAround, concurrency, way, fails, children }: Spec,
      outer: Sight,
    ) => {
      const own: NonNullable<Sight["a"]> = { id: `scope ${ids++}`, state: "open" }
      const sight = { ...outer, ...Object.fromEntries(provides.map((name) => [name, own])) }
      if (hasAround) sight.around = own
      class Scope extends Bakery {
        app = Cake.parent(App)
        before = Cake(() => wait().then(() => check(outer)))
        provided = Cake(
          provides.map((name) =>
            Cake.provide(
              this.app[name],
              Cake(() => wait().then(() => own.id)),
            ),
          ),
        )
        around = hasAround
          ? Cake.around((use: (value: 0) => Promise<void>) => storage.run(own.id, use, 0))
          : 0
        after = Cake(() => wait().then(() => check(sight)))
      }
      const work = async () => {
        running.push(
          wait()
            .then(wait)
            .then(wait)
            .then(() => check(sight)),
        )
        const started = children.map((child) => wait().then(() => serve(child.spec, sight)))
        running.push(...started)
        await Promise.all([wait(), ...started.filter((_, at) => !children[at]!.isLate)])
        check(sight)
        own.state = "closing"
        if (fails) throw new Error("failed")
      }
      const byWithin = async () => {
        await using scope = await Scope.openIsolated({}, { concurrency })
        await within(scope, work)
      }
      await (way === "use" ? Scope.use({}, work, { concurrency }) : byWithin()).catch(
        (error: Error) => {
          if (error.message !== "failed") wrong.push(error.message)
        },
      )
      own.state = "closed"
      check(outer)
    }
    running.push(...roots.map((root) => serve(root, {})))
    for (let step = 0; waits.length > 0; step++) {
      // Several end in one turn, so that their continuations interleave.
      for (const _ of [1, 2, 3])
        waits.splice(picks[step % picks.length]! % (waits.length || 1), 1)[0]?.()
      await settle()
    }
    await Promise.all(running)
    expect(wrong).toEqual([])
  }

  const roots = fc.array(spec(2), { minLength: 2, maxLength: 5 })
  await fc.assert(fc.asyncProperty(roots, fc.array(fc.nat(40), { minLength: 1 }), play), {
    seed: 22,
    numRuns: 150,
  })
  expect([totals.reads > 5000, totals.refusals > 100]).toEqual([true, true])
})
