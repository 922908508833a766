import * as fc from "fast-check"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { beforeEach, expect, test, vi } from "vitest"
import { compile } from "../../../core/src/plan/compile.ts"
import { settle } from "../kitchen.ts"
import { bakeryOf, histories, observe, type Turn } from "./variants.ts"

// Nothing but time tells a kept plan from a new one, so this counts them.
vi.mock(import("../../../core/src/plan/compile.ts"), { spy: true })
const plansMade = () => vi.mocked(compile).mock.calls.length
beforeEach(() => void vi.mocked(compile).mockClear())

test("however a class varies between openings, each equals that of a fresh class", async () => {
  const totals = { openings: 0, opened: 0, onKeptPlans: 0 }
  const property = fc.asyncProperty(histories, async (history) => {
    let turn: Turn
    const Varying = bakeryOf(() => turn)
    for (const [tag, variant] of history.entries()) {
      const open = (App: typeof Varying) => observe(App, (turn = { variant, tag, log: [] }))
      const expected = await open(bakeryOf(() => turn))
      vi.mocked(compile).mockClear()
      expect(await open(Varying)).toEqual(expected)
      totals.openings++
      totals.opened += Number("values" in expected)
      totals.onKeptPlans += Number(plansMade() === 0)
    }
  })
  await fc.assert(property, { seed: 12, numRuns: 600 })
  expect(totals.opened).toBeGreaterThan(totals.openings / 2)
  expect(totals.onKeptPlans).toBeGreaterThan(totals.openings / 5)
})

test("a class is planned once for each shape of inputs, and so is what it nests or defers", async () => {
  class Inner extends Bakery {
    n = Cake.param<number>()
  }
  class App extends Bakery {
    n = Cake(0)
    inner = handMade(Cake(Inner, { n: this.n }), { start: () => {} })
    later = Cake.lazy(Cake([this.inner.n]))
  }
  for (const n of [1, 2, 3]) {
    expect(await App.use({}, ({ later }) => later())).toEqual([0])
    expect(await App.use({ n }, ({ later }) => later())).toEqual([n])
    // Two of App, each with its lazy cake, and one of Inner.
    expect(plansMade()).toBe(5)
  }
})

test("a class that never repeats itself keeps only its latest plans", async () => {
  let name = ""
  class App extends Bakery {
    constructor() {
      super()
      Reflect.set(this, name, Cake(1))
    }
  }
  const open = async (at: number) => {
    name = `c${at}`
    expect(await App.use({}, Object.keys)).toEqual([name])
  }
  for (let at = 0; at < 100; at++) await open(at)
  await open(95)
  expect(plansMade()).toBe(100)
  await open(0)
  expect(plansMade()).toBe(101)
})

test("a kept plan keeps no input, ingredient, recipe or value of a closed opening alive", async () => {
  const made: WeakRef<object>[] = []
  const track = <T extends object>(value: T) => (made.push(new WeakRef(value)), value)
  class Inner extends Bakery {
    given = Cake.param<object>()
  }
  class App extends Bakery {
    given = Cake.param<object>()
    data = track({ given: this.given, ingredient: track({}) })
    value = handMade(Cake(track(() => track({}))), track({ release: () => {} }))
    inner = Cake(Inner, { given: Cake.value(track({})) })
    later = Cake.lazy(
      Cake(
        track((_: object) => track({})),
        this.given,
      ),
    )
  }
  const open = () => App.use({ given: track({}) }, ({ later }) => later().then(() => {}))
  await open()
  const plans = plansMade()
  await open()
  await settle()
  gc!()
  expect([made.length, made.filter((each) => each.deref())]).toEqual([18, []])
  await open()
  expect(plansMade()).toBe(plans)
})
