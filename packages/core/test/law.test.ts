import { Bakery, Cake } from "@fresh-bakery/core"
import { Context, Effect, Exit, Layer, Scope } from "effect"
import * as fc from "fast-check"
import { expect, test } from "vitest"

const graphs = fc.array(
  fc.record({
    kind: fc.constantFrom("sync", "async", "effect", "generator", "service", "layer"),
    isField: fc.oneof({ arbitrary: fc.constant(true), weight: 3 }, fc.constant(false)),
    uses: fc.array(fc.nat(), { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 14, size: "max" },
)

type Graph = typeof graphs extends fc.Arbitrary<infer T> ? T : never

async function observe(
  graph: Graph,
  layerOf: (bakery: typeof Bakery) => Layer.Layer<never, unknown>,
) {
  const baked: number[] = []
  const open = new Map<number, number[]>()
  const early: number[] = []
  const make = (id: number, uses: { id: number }[]) => {
    baked.push(id)
    open.set(
      id,
      uses.map((each) => each.id),
    )
    return { id, uses }
  }
  const release = async (id: number) => {
    if ([...open.values()].flat().includes(id)) early.push(id)
    await new Promise((resolve) => setImmediate(resolve))
    open.delete(id)
  }
  const disposable = (id: number, uses: { id: number }[]) =>
    Object.defineProperty(make(id, uses), Symbol.asyncDispose, { value: () => release(id) })
  // Foreign Layers, which are all built on one more.
  const scoped = (id: number, uses: { id: number }[]) =>
    Effect.acquireRelease(
      Effect.sync(() => make(id, uses)),
      () => Effect.promise(() => release(id)),
    )
  const Shared = Context.Service<{ id: number }>("shared")
  const SharedLive = Layer.effect(Shared, scoped(-1, []))
  const foreign = (id: number, uses: Cake<{ id: number }>[]) => {
    const Key = Context.Service<{ id: number }>(`service ${id}`)
    const live = (got: { id: number }[]) =>
      Layer.provide(
        Layer.effect(
          Key,
          Shared.use((shared) => scoped(id, [...got, shared])),
        ),
        SharedLive,
      )
    return [Key, Cake(live, uses)] as const
  }
  const recipes = {
    service: (id: number, uses: Cake<{ id: number }>[]) => Cake(Cake.service(...foreign(id, uses))),
    layer: (id: number, uses: Cake<{ id: number }>[]) => {
      const [Key, layer] = foreign(id, uses)
      return Cake((built) => Context.get(built, Key), Cake.layer(layer))
    },
    sync: (id: number, uses: Cake<{ id: number }>[]) => Cake(disposable, id, uses),
    async: (id: number, uses: Cake<{ id: number }>[]) =>
      Cake(async (got) => disposable(id, got), uses),
    effect: (id: number, uses: Cake<{ id: number }>[]) =>
      Cake(
        (got) =>
          Effect.acquireRelease(
            Effect.sync(() => make(id, got)),
            () => Effect.promise(() => release(id)),
          ),
        uses,
      ),
    generator: (id: number, uses: Cake<{ id: number }>[]) =>
      Cake.resource(async function* (got) {
        yield make(id, got)
        await release(id)
      }, uses),
  }
  class App extends Bakery {
    constructor() {
      super()
      const cakes: Cake<{ id: number }>[] = []
      for (const [id, { kind, isField, uses }] of graph.entries()) {
        cakes.push(recipes[kind](id, id === 0 ? [] : uses.map((at) => cakes[at % id]!)))
        if (isField || id === 0) Reflect.set(this, `c${id}`, cakes[id])
      }
    }
  }
  const read = Effect.forEach(Object.keys(new App()), (name) => App.service(name as never))
  const values = await Effect.runPromise(
    Effect.provide(read as Effect.Effect<unknown>, layerOf(App)),
  )
  return { values, baked: baked.toSorted((a, b) => a - b), early, leaked: [...open.keys()] }
}

test("the merge of App.layers() and App.layer() give the same values, bake once and release dependents first", async () => {
  const law = fc.asyncProperty(graphs, async (graph) => {
    const whole = await observe(graph, (App) => App.layer())
    const merged = await observe(graph, (App) =>
      Layer.mergeAll(Layer.empty, ...Object.values<Layer.Layer<never>>(App.layers())),
    )
    expect(merged).toEqual(whole)
    expect(whole).toMatchObject({ baked: [...new Set(whole.baked)], early: [], leaked: [] })
  })
  await fc.assert(law, { seed: 5, numRuns: 300 })
})

test("a cake's Layer bakes just what it needs, anew for each build, and can be built again beside another", async () => {
  const log: string[] = []
  const part = (name: string, ..._: unknown[]) => (
    log.push(`+${name}`),
    { [Symbol.dispose]: () => log.push(`-${name}`) }
  )
  class App extends Bakery {
    list = Cake([])
    db = Cake(part, "db")
    users = Cake(part, "users", { db: this.db })
    mailer = Cake(part, "mailer")
  }
  const layers = App.layers()
  const list = () => Effect.runPromise(Effect.provide(App.service("list"), layers.list))
  expect(await list()).not.toBe(await list())

  const [memoMap, outer] = [Layer.makeMemoMapUnsafe(), Scope.makeUnsafe()]
  await Effect.runPromise(Layer.buildWithMemoMap(layers.db, memoMap, outer))
  const users = Effect.scopedWith((scope) => Layer.buildWithMemoMap(layers.users, memoMap, scope))
  const built = await Effect.runPromise(Effect.all([users, users]))
  await Effect.runPromise(Scope.close(outer, Exit.void))
  expect(new Set(built.map((context) => Context.get(context, App.service("users")))).size).toBe(2)
  expect(log.join()).toBe("+db,+users,-users,+users,-users,-db")
})
