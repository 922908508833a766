import { Context, Effect, Fiber, Layer, Schedule } from "effect"
import { Bakery, Cake, type CakeRef, handMade } from "fresh-bakery"
import type { Spec } from "./scenario.ts"
import type { Life, Use, World } from "./world.ts"

type AnyCake = CakeRef<unknown>

/**
 * A bakery of generated fields, after one field `outside` if that is given. A nested bakery gets its
 * `life` as an input.
 */
export function bakeryOf(world: World, specs: Spec[], outside?: () => unknown) {
  return class Generated extends Bakery {
    life = Cake((signal) => world.newLife(signal), Cake.signal)
    constructor() {
      super()
      const names: string[] = []
      const declare = (name: string, cake: unknown) =>
        Reflect.set(this, name, cake) && names.push(name)
      if (outside) declare("outside", outside())
      for (const [at, spec] of specs.entries()) {
        const earlier = names.map((name) => Reflect.get(this, name) as AnyCake)
        declare(`c${at}`, cakeOf(world, spec, this.life, earlier))
      }
    }
  }
}

function cakeOf(world: World, spec: Spec, life: AnyCake, earlier: AnyCake[]): AnyCake {
  const cake = plainCake(world, spec, life, earlier)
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

function plainCake(world: World, spec: Spec, life: AnyCake, earlier: AnyCake[]): AnyCake {
  const used = earlier.length === 0 ? [] : spec.uses.map((at) => earlier[at % earlier.length]!)
  if (spec.kind === "nested") {
    const Inner = bakeryOf(world, spec.anonymous, () => Cake.param())
    return Cake(Inner, { outside: used, life } as {})
  }
  const ingredientsIn = (own: AnyCake) => [
    own,
    ...used,
    ...(spec.variant === 5 ? [Cake.self] : []),
    ...spec.anonymous.map((each) => cakeOf(world, each, own, earlier)),
  ]
  const innerSpec: Spec = { ...spec, kind: spec.slowRelease ? "asyncGenerator" : "sync" }
  /** What is baked on demand has a lifetime of its own, which its value tells. */
  const deferred = (key?: Cake<unknown>) => {
    const own = Cake((signal, owner) => world.newLife(signal, owner as Life), Cake.signal, life)
    const made = leaf(world, innerSpec, ingredientsIn(own))
    const stuck = world.isStuck ? stuckCakes[spec.variant]?.() : undefined
    return Cake((...values) => ({ life: values[0], made: values[1] }), own, made, stuck, key)
  }
  if (spec.kind === "lazy") return Cake.lazy(deferred())
  const withKey = (key: Cake<unknown>) => deferred(key)
  if (spec.kind === "factory")
    return spec.uses.length % 2 ? Cake.factory(withKey) : Cake.factory(deferred())
  if (spec.kind === "keyed")
    return Cake.keyed(withKey, {
      max: spec.uses.length % 2,
      idle: 15,
      dropFailed: spec.variant > 2,
    })
  const ingredients = ingredientsIn(life)
  const inner = () => leaf(world, innerSpec, ingredients)
  if (spec.kind === "task") return task(world, spec, ingredients)
  if (spec.kind === "provide") return Cake.provide(Cake.ambient<unknown>(), inner())
  if (spec.kind === "auto") return auto(world, innerSpec, ingredients)
  if (spec.kind === "wrap") return wrapped(world, spec, innerSpec, ingredients)
  if (spec.kind === "many") return Cake.many(inner(), inner())
  if (spec.kind === "default") {
    class WithDefault extends Bakery {
      life = Cake.param()
      outside = Cake.param<unknown[]>()
      value = Cake.param({
        default: leaf(world, { ...spec, kind: "async" }, [this.life, Cake(this.outside)]),
      })
    }
    const value = spec.slowRelease ? Cake(() => undefined) : inner()
    return Cake(WithDefault, { life, outside: ingredients, value } as {} as {
      life: 0
      outside: []
    })
  }
  if (spec.kind === "select") return Cake.select(Cake("b"), { a: inner(), b: inner() })
  return leaf(world, spec, ingredients)
}

/** A bakery whose last cake takes its ingredients by name. */
function auto(world: World, spec: Spec, ingredients: AnyCake[]): AnyCake {
  class ByName extends Bakery {
    outside = Cake.param<unknown[]>()
    made = leaf(world, spec, this.outside)
    user = Cake.auto(({ outside, made }: { outside: unknown[]; made: unknown }) => {
      const use = world.begin([...outside, made])
      use.acquired = true
      return { use, [Symbol.dispose]: () => (world.beginRelease(use), (use.isOver = true)) }
    })
  }
  return Cake(ByName, { outside: ingredients } as {} as { outside: [] })
}

/** A bakery whose cake is wrapped by an input. The wrapper may wait, and may fail. */
function wrapped(world: World, spec: Spec, innerSpec: Spec, ingredients: AnyCake[]): AnyCake {
  class Wrapped extends Bakery {
    outside = Cake.param<unknown[]>()
    made = leaf(world, innerSpec, this.outside)
  }
  const later = async (real: unknown) => {
    await world.wait()
    if (spec.fails === "start") world.fail(world.recipeErrors)
    return real
  }
  const made = Cake.wrap(spec.variant % 2 ? later : (real: unknown) => real)
  return Cake(Wrapped, { outside: ingredients, made } as {} as { outside: [] })
}

const stuckCakes = [
  () => Cake(Effect.never),
  () => handMade(Cake(Effect.fail("down")), { retry: Schedule.spaced(1000) }),
  () => Cake(Effect.never),
]

/** Calls each lazy cake or factory among the values. */
function callAll(world: World, values: unknown[]) {
  const calls = values.flatMap((value) =>
    typeof value === "function" ? (value() as Promise<unknown>) : [],
  )
  for (const call of calls) world.track(call)
  return Promise.allSettled(calls)
}

/** It uses its ingredients until it returns, fails, or has wound down after the signal. */
function task(world: World, spec: Spec, ingredients: AnyCake[]): AnyCake {
  let attempts = 0
  const isRestarted = spec.lifecycle === "retry" || spec.lifecycle === "timeout"
  const work = async (values: unknown[], signal: AbortSignal) => {
    const use = world.begin(values)
    use.life.forgive(spec)
    await Promise.all([callAll(world, values), world.wait()])
    const fails = spec.fails === "recipe" || (spec.fails === "first attempt" && attempts++ === 0)
    if (!fails && spec.fails !== "start") {
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve))
      await world.wait()
    }
    use.isOver = true
    if (fails || spec.fails === "release")
      world.fail(world.recipeErrors, isRestarted ? undefined : use.life, spec)
    // However a client spells a stop, it is no failure.
    if (signal.aborted && spec.uses.length % 2) throw new Error("stopped", { cause: signal.reason })
  }
  const handedOn = Cake((signal) => signal, Cake.signal)
  const signal = [Cake.signal, Cake.stop, handedOn][spec.variant % 3]!
  if (spec.slowRelease) return Cake.task(work, ingredients, signal)
  const asEffect = (values: unknown[], own: AbortSignal) =>
    Effect.uninterruptible(Effect.promise(() => work(values, own)))
  return Cake.task(asEffect, ingredients, signal)
}

function leaf(world: World, spec: Spec, given: AnyCake[] | AnyCake): AnyCake {
  const ingredients = given as AnyCake[]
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
    // A recipe may call a lazy cake or a factory that it is given, unless that would never end.
    for (const value of world.isStuck ? [] : values) {
      if (typeof value !== "function") continue
      const call = value() as Promise<unknown>
      world.track(call)
      await call.catch(() => {})
    }
    await world.wait()
    return arrive(use)
  }
  /**
   * An Effect that has overrun runs its finalizer itself. The engine cannot tell that error from a
   * late failure of the attempt, so it is only an event.
   */
  const abandoned = new Set<Use>()
  const end = (use: Use) => {
    use.isOver = true
    if (spec.fails === "release")
      world.fail(world.releaseErrors, abandoned.has(use) ? undefined : use.life)
  }
  const releaseNow = (use: Use, hasFailed?: boolean) => (
    world.beginRelease(use, hasFailed),
    end(use)
  )
  const releaseLater = async (use: Use, hasFailed?: boolean) => {
    world.beginRelease(use, hasFailed)
    await world.wait()
    end(use)
  }
  const disposable = (use: Use) =>
    spec.slowRelease
      ? { use, [Symbol.asyncDispose]: () => releaseLater(use) }
      : { use, [Symbol.dispose]: () => releaseNow(use) }
  const scoped = (values: unknown[]) =>
    Effect.withFiber((acquirer) =>
      Effect.acquireRelease(
        Effect.promise(() => acquireLater(values)),
        (use, { _tag }) => {
          if (world.deadlinePassed && Fiber.getCurrent() === acquirer) abandoned.add(use)
          return spec.slowRelease
            ? Effect.promise(() => releaseLater(use, _tag === "Failure"))
            : Effect.sync(() => releaseNow(use, _tag === "Failure"))
        },
      ),
    )

  switch (spec.kind) {
    case "sync":
      return Cake((values) => disposable(acquireNow(values)), ingredients)
    case "async":
      return Cake(async (values) => disposable(await acquireLater(values)), ingredients)
    case "generator":
      return Cake.resource(function* (values) {
        const use = acquireNow(values)
        const failure: unknown = yield use
        releaseNow(use, failure !== undefined)
      }, ingredients)
    case "asyncGenerator":
      return Cake.resource(async function* (values) {
        const use = await acquireLater(values)
        const failure: unknown = yield use
        await releaseLater(use, failure !== undefined)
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
