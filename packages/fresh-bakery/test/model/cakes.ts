import { Context, Effect, Layer, Schedule } from "effect"
import { Bakery, Cake, type CakeRef, handMade } from "fresh-bakery"
import type { Spec } from "./scenario.ts"
import type { Use, World } from "./world.ts"

type AnyCake = CakeRef<unknown>

/** A bakery of generated fields, after one field `outside` if that is given. */
export function bakeryOf(world: World, specs: Spec[], outside?: () => unknown) {
  return class Generated extends Bakery {
    constructor() {
      super()
      const names: string[] = []
      const declare = (name: string, cake: unknown) =>
        Reflect.set(this, name, cake) && names.push(name)
      if (outside) declare("outside", outside())
      for (const [at, spec] of specs.entries()) {
        declare(
          `c${at}`,
          cakeOf(
            world,
            spec,
            names.map((name) => Reflect.get(this, name) as AnyCake),
          ),
        )
      }
    }
  }
}

function cakeOf(world: World, spec: Spec, earlier: AnyCake[]): AnyCake {
  const cake = plainCake(world, spec, earlier)
  const start = async () => {
    await world.wait()
    if (spec.fails === "start") world.fail(world.recipeErrors)
  }
  const lifecycle = {
    none: undefined,
    start: { start },
    retry: { retry: Schedule.recurs(1) },
    timeout: { timeout: 5, retry: 1 },
  }[spec.lifecycle]
  return lifecycle ? handMade(cake, lifecycle) : cake
}

function plainCake(world: World, spec: Spec, earlier: AnyCake[]): AnyCake {
  const used = earlier.length === 0 ? [] : spec.uses.map((at) => earlier[at % earlier.length]!)
  if (spec.kind === "nested") {
    const Inner = bakeryOf(world, spec.anonymous, () => Cake.param())
    return Cake(Inner, { outside: used } as {})
  }
  const ingredients = [...used, ...spec.anonymous.map((each) => cakeOf(world, each, earlier))]
  const inner = () =>
    leaf(world, { ...spec, kind: spec.slowRelease ? "async" : "sync" }, ingredients)
  if (spec.kind === "lazy") return Cake.lazy(inner())
  const withKey = (key: Cake<unknown>) => Cake((made, _) => made, inner(), key)
  if (spec.kind === "factory")
    return spec.uses.length % 2 ? Cake.factory(withKey) : Cake.factory(inner())
  if (spec.kind === "keyed") return Cake.keyed(withKey, { max: spec.uses.length % 2, idle: 15 })
  if (spec.kind === "task") return task(world, spec, ingredients)
  if (spec.kind === "many") return Cake.many(inner(), inner())
  if (spec.kind === "default") {
    class WithDefault extends Bakery {
      outside = Cake.param<unknown[]>()
      value = Cake.param({ default: leaf(world, { ...spec, kind: "async" }, [Cake(this.outside)]) })
    }
    const value = spec.slowRelease ? Cake(() => undefined) : inner()
    return Cake(WithDefault, { outside: ingredients, value } as {} as { outside: [] })
  }
  if (spec.kind === "select") return Cake.select(Cake("b"), { a: inner(), b: inner() })
  return leaf(world, spec, ingredients)
}

/** It uses its ingredients until it returns, fails, or has wound down after the signal. */
function task(world: World, spec: Spec, ingredients: AnyCake[]): AnyCake {
  let attempts = 0
  const work = async (values: unknown[], signal: AbortSignal) => {
    const use = world.begin(values)
    await world.wait()
    const fails = spec.fails === "recipe" || (spec.fails === "first attempt" && attempts++ === 0)
    if (!fails && spec.fails !== "start") {
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve))
      await world.wait()
    }
    use.isOver = true
    if (fails || spec.fails === "release") world.fail(world.recipeErrors)
  }
  if (spec.slowRelease) return Cake.task(work, ingredients, Cake.signal)
  const asEffect = (values: unknown[], signal: AbortSignal) =>
    Effect.uninterruptible(Effect.promise(() => work(values, signal)))
  return Cake.task(asEffect, ingredients, Cake.signal)
}

function leaf(world: World, spec: Spec, ingredients: AnyCake[]): AnyCake {
  let attempts = 0
  const arrive = (use: Use) => {
    use.isOver = spec.fails === "recipe" || (spec.fails === "first attempt" && attempts++ === 0)
    if (use.isOver) world.fail(world.recipeErrors)
    use.acquired = true
    return use
  }
  const acquireNow = (values: unknown[]) => arrive(world.begin(values))
  const acquireLater = async (values: unknown[]) => {
    const use = world.begin(values)
    // A recipe may call a lazy cake or a factory that it is given.
    for (const value of values) {
      if (typeof value !== "function") continue
      const call = value() as Promise<unknown>
      world.track(call)
      await call.catch(() => {})
    }
    await world.wait()
    return arrive(use)
  }
  const end = (use: Use) => {
    use.isOver = true
    if (spec.fails === "release") world.fail(world.releaseErrors)
  }
  const releaseNow = (use: Use) => (world.beginRelease(use), end(use))
  const releaseLater = async (use: Use) => (world.beginRelease(use), await world.wait(), end(use))
  const disposable = (use: Use) =>
    spec.slowRelease
      ? { use, [Symbol.asyncDispose]: () => releaseLater(use) }
      : { use, [Symbol.dispose]: () => releaseNow(use) }
  const scoped = (values: unknown[]) =>
    Effect.acquireRelease(
      Effect.promise(() => acquireLater(values)),
      (use) =>
        spec.slowRelease
          ? Effect.promise(() => releaseLater(use))
          : Effect.sync(() => releaseNow(use)),
    )

  switch (spec.kind) {
    case "sync":
      return Cake((values) => disposable(acquireNow(values)), ingredients)
    case "async":
      return Cake(async (values) => disposable(await acquireLater(values)), ingredients)
    case "generator":
      return Cake.resource(function* (values) {
        const use = acquireNow(values)
        yield use
        releaseNow(use)
      }, ingredients)
    case "asyncGenerator":
      return Cake.resource(async function* (values) {
        const use = await acquireLater(values)
        yield use
        await releaseLater(use)
      }, ingredients)
    case "around":
      return Cake.around(async (handOut: (use: Use) => Promise<void>, values) => {
        const use = await acquireLater(values)
        const outcome = handOut(use)
        await outcome.catch(() => {})
        await releaseLater(use)
        return outcome
      }, ingredients)
    case "layer": {
      const Key = Context.Service<Use>("use")
      return Cake(
        Cake.service(
          Key,
          Cake((values) => Layer.effect(Key, scoped(values)), ingredients),
        ),
      )
    }
    default:
      return Cake(scoped, ingredients)
  }
}
