// Random trees of scopes, driven by random steps. Every wait is a gate that a later step opens.
import { setImmediate as turn } from "node:timers/promises"
import { inject, injectAsync, InjectError, Injector, token } from "@fresh-bakery/inject"
import * as fc from "fast-check"
import { CloseError, type Failure, NotOpenError } from "fresh-bakery"
import { expect, test } from "vitest"

const rarely = fc.nat(5).map((n) => n === 5)
const recipe = fc.record({
  lifetime: fc.constantFrom("singleton", "scoped", "scoped", "transient"),
  needs: fc.array(fc.nat(4), { maxLength: 2 }),
  isAsync: fc.boolean(),
  failsToBuild: rarely,
  failsToRelease: rarely,
})
const step = fc.record({
  verb: fc.constantFrom(
    ...(["scope", "scope", "get", "get", "get", "run", "run", "use"] as const),
    ...(["open", "open", "open", "close", "close", "clear"] as const),
  ),
  node: fc.nat(7),
  key: fc.nat(4),
  thenWait: fc.boolean(),
})
type Drawn<A> = A extends fc.Arbitrary<infer T> ? T : never

/** An injector between two clears. */
interface Life {
  readonly outer: Life | undefined
  /** How many runs are under way that began before any close had reached it. */
  working: number
  isEnding: boolean
}
interface Node {
  readonly injector: Injector
  readonly outer: Life | undefined
  readonly lives: Life[]
  readonly shadows: number | undefined
  hasClosed?: boolean
  /** Whether its first close goes cleanly, while that is under way. */
  closing?: Promise<boolean> | undefined
}
interface Product {
  readonly home: Life
  readonly needs: Product[]
  state: "live" | "releasing" | "released"
}

const Home = token<Life>("home")
const keys = [0, 1, 2, 3, 4].map((at) => token<Product>(`key${at}`))
const lineOf = (life: Life | undefined): Life[] => (life ? [life, ...lineOf(life.outer)] : [])
const seen = { products: 0, failedReleases: 0, cutShort: 0, overlaps: 0 }

class World {
  readonly faults: string[] = []
  readonly #products: Product[] = []
  readonly #nodes: Node[] = []
  readonly #gates: (() => void)[] = []
  readonly #pending = new Set<Promise<unknown>>()
  readonly #unreported = new Set<unknown>()
  /** Until something has failed or been left at work, every outcome has to be success. */
  #mayFail = false

  constructor(private readonly recipes: Drawn<typeof recipe>[]) {
    this.#add(new Injector(), undefined, undefined)
  }

  take({ verb, node: at, key }: Drawn<typeof step>) {
    const node = this.#nodes[at % this.#nodes.length]!
    const { injector } = node
    const life = node.lives.at(-1)!
    const work = async (own: Life) => {
      const counts = lineOf(own).every(({ isEnding }) => !isEnding) ? 1 : 0
      own.working += counts
      try {
        await injectAsync(keys[key]!)
        await this.#gate()
      } catch (error) {
        this.#mayFail = true
        throw error
      } finally {
        own.working -= counts
      }
    }
    if (verb === "scope") this.#add(injector.scope(), life, key)
    else if (verb === "get") this.#track(injector.getAsync(keys[key]!))
    else if (verb === "run") this.#track(injector.run(() => work(life)))
    else if (verb === "open") this.#gates.splice(key % this.#gates.length, 1)[0]?.()
    else if (verb === "use") {
      const own = { outer: life, working: 0, isEnding: false }
      this.#track(injector.use((scope) => (scope.register(own, { as: Home }), work(own))))
    } else this.#end(node, verb)
  }

  async finish() {
    this.#end(this.#nodes[0]!, "close")
    for (let idle = 0; this.#pending.size > 0 && idle < 20; await turn()) {
      idle = this.#gates.length > 0 ? 0 : idle + 1
      this.#gates.shift()?.()
    }
    this.#check(this.#pending.size === 0, "a call never settled")
    this.#check(
      this.#products.every(({ state }) => state === "released"),
      "a product leaked",
    )
    this.#check(this.#unreported.size === 0, "a failed release was not reported")
  }

  #add(injector: Injector, outer: Life | undefined, shadows: number | undefined) {
    const node = { injector, outer, lives: [], shadows }
    this.#nodes.push(node)
    this.#fill(node)
  }

  #fill({ injector, outer, lives, shadows }: Node) {
    const life = { outer, working: 0, isEnding: false }
    lives.push(life)
    injector.register(life, { as: Home })
    for (const [at, { lifetime }] of this.recipes.entries()) {
      if ((shadows ?? at) === at) injector.factory(keys[at]!, this.#provider(at), { lifetime })
    }
  }

  #end(node: Node, verb: "close" | "clear") {
    const lives = [...node.lives]
    const wasOpen = lineOf(lives.at(-1)).every(({ isEnding }) => !isEnding)
    lives.at(-1)!.isEnding = true
    this.#mayFail ||= this.#pending.size > 0
    const earlier = node.closing
    const ending = node.injector[verb]()
    if (verb === "clear" && wasOpen) this.#fill(node)
    const isClean = ending.then(
      () => true,
      () => false,
    )
    if (verb === "close" && !node.hasClosed) node.closing = isClean
    node.hasClosed ||= verb === "close"
    this.#track(ending)
    this.#track(
      isClean.then(async (clean) => {
        if (node.closing === isClean) node.closing = undefined
        const left = this.#products.filter(({ state }) => state !== "released")
        const isEarly = left.some(({ home }) => lineOf(home).some((each) => lives.includes(each)))
        // A clear of what an outer close has reached only waits for its present life.
        this.#check(!isEarly || (verb === "clear" && !wasOpen), `${verb} ended before a release`)
        if (earlier === undefined) return
        seen.overlaps++
        this.#check(clean === (await earlier), "overlapping closes settled differently")
      }),
    )
  }

  #provider(at: number) {
    const { needs, isAsync, failsToBuild, failsToRelease } = this.recipes[at]!
    const wanted = needs.filter((need) => need < at)
    const acquire = (got: Product[]): Product => {
      if (failsToBuild) throw new Error("no flour")
      this.#check(
        got.every(({ state }) => state === "live"),
        "it was built on what is released",
      )
      const product: Product = { home: inject(Home), needs: got, state: "live" }
      this.#products.push(product)
      seen.products++
      return product
    }
    const beginRelease = (product: Product, failure: Failure | undefined) => {
      this.#check(product.state === "live", "it was released twice")
      product.state = "releasing"
      const users = this.#products.filter((each) => each.needs.includes(product))
      this.#check(
        users.every(({ state }) => state === "released"),
        "it went before a dependent",
      )
      this.#check(!failure || this.#mayFail, "it heard of a failure that never was")
      if (product.home.outer === undefined || product.home.working === 0) return
      seen.cutShort++
      this.#check(failure !== undefined, "half of a scope's work was committed")
    }
    const endRelease = (product: Product) => {
      let home: Life | undefined
      try {
        home = inject(Home)
      } finally {
        this.#check(home === product.home, "its release could not ask its own injector")
        product.state = "released"
      }
      if (!failsToRelease) return
      const error = new Error("stuck")
      this.#mayFail = true
      this.#unreported.add(error)
      seen.failedReleases++
      throw error
    }
    const gate = () => this.#gate()
    if (isAsync) {
      return async function* () {
        const got = await Promise.all(wanted.map((need) => injectAsync(keys[need]!)))
        await gate()
        const product = acquire(got)
        beginRelease(product, yield product)
        await gate()
        endRelease(product)
      }
    }
    return function* () {
      const product = acquire(wanted.map((need) => inject(keys[need]!)))
      beginRelease(product, yield product)
      endRelease(product)
    }
  }

  #gate() {
    return new Promise<void>((open) => void this.#gates.push(open))
  }

  #track(call: Promise<unknown>) {
    const tracked = call
      .catch((error: unknown) => {
        this.#mayFail = true
        if (error instanceof CloseError) {
          for (const { cause } of error.errors) this.#unreported.delete(cause)
        } else {
          const isKnown = error instanceof InjectError || error instanceof NotOpenError
          // A lookup that a close gives up rejects with that close's outcome.
          this.#check(
            isKnown || ["no flour", "stuck"].includes((error as Error).message),
            `a call threw ${String(error)}`,
          )
        }
      })
      .finally(() => this.#pending.delete(tracked))
    this.#pending.add(tracked)
  }

  #check(holds: boolean, fault: string) {
    if (!holds) this.faults.push(fault)
  }
}

test("each product is released once, dependents first, and each error is reported", async () => {
  const property = fc.asyncProperty(
    fc.array(recipe, { minLength: 5, maxLength: 5 }),
    fc.array(step, { maxLength: 40, size: "max" }),
    async (recipes, steps) => {
      const world = new World(recipes)
      for (const each of steps) {
        world.take(each)
        if (each.thenWait) await turn()
      }
      await world.finish()
      expect(world.faults).toEqual([])
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 1500 })
  // The steps have to reach what they are meant to test.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(50)
})
