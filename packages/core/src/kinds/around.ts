import { cakeOf } from "../declare/cake-proxy.ts"
import type { Failure } from "../declare/recipe.ts"
import { asRelease, awaitRecipe, defineKind, recipe } from "../kit/kind.ts"
import { failureOf } from "../lifetime/outcome.ts"
import { DeclarationError } from "../report/errors.ts"
import {
  currentFrame,
  type Enter,
  extend,
  type Frame,
  inFrame,
  type Provision,
  snapshot,
  startAsyncContext,
} from "../values/async-context.ts"
import type { Surroundings } from "../values/surroundings.ts"
import { statedKind } from "./call.ts"

/**
 * Runs a recipe until it calls `use`. The release lets that call return, and waits for the recipe
 * to end.
 */
const suspended = statedKind("around", (cake, source, args) => {
  const context = startAsyncContext() ? new AroundContext() : undefined
  const used = deferred<{ value: unknown }>()
  const closed = deferred<void>()
  let outcome: Failure | undefined
  let canUse = true
  const use = (value: unknown): Promise<void> => {
    if (!canUse) return refuse(outcome)
    canUse = false
    context?.capture()
    used.resolve({ value })
    return closed.promise
  }
  const start = async (): Promise<unknown> => await source(use, ...args)
  const running = context ? context.run(start) : start()
  const end = (error: unknown): void => {
    if (canUse) context?.end()
    canUse = false
    used.reject(error)
  }
  running.then(() => canUse && end(new DeclarationError(unused)), end)
  return awaitRecipe(cake, used.promise, (boxed) => {
    if (context) cake.enclose((outer) => context.addTo(outer))
    return cake.borrow(
      (boxed as { value: unknown }).value,
      asRelease(cake, (exit) => {
        context?.end()
        const failure = (outcome = failureOf(exit))
        if (failure === undefined) closed.resolve()
        else closed.reject(failure.cause)
        return running.catch((error: unknown) => {
          if (failure === undefined || !Object.is(error, failure.cause)) throw error
        })
      }),
    )
  })
})

const around = defineKind({ ...suspended, releasesValue: true, encloses: "if it is baked" })

/**
 * Captures the async context in which a recipe calls `use`. It is created before the recipe runs.
 */
class AroundContext {
  readonly #own: Provision = {
    ambient: undefined,
    value: undefined,
    // The snapshot leaves out the frame, which would keep every earlier scope of a loop alive.
    outside: inFrame([], snapshot),
    isOver: false,
    wasEntered: false,
  }
  /** The recipe may call `use` inside the work of another scope, whose values then count too. */
  #added: Frame = [this.#own]
  #inside: Enter | undefined

  run<Result>(recipe: () => Result): Result {
    return inFrame(extend(currentFrame(), [this.#own]), recipe)
  }

  capture(): void {
    const frame = currentFrame()
    const at = frame.indexOf(this.#own)
    // A pool may call back in the context of whoever freed the connection, which belongs to another
    // request.
    if (at < 0) return
    this.#added = frame.slice(at)
    this.#inside = snapshot()
  }

  addTo(outer: Surroundings): Surroundings {
    return outer.with(this.#added, this.#inside)
  }

  end(): void {
    this.#own.isOver = true
  }
}

export function aroundCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(around, undefined, ingredients))
}

const unused = "Its recipe ended without calling use. Write (use) => client.transaction(use)."

function refuse(outcome: Failure | undefined): Promise<never> {
  const error = new DeclarationError(
    "Its recipe called use a second time, or too late. " +
      "Turn the client's retries off, and try the whole opening again.",
  )
  const refused = Promise.reject(Object.assign(error, outcome))
  refused.catch(() => {})
  return refused
}

interface Deferred<A> {
  readonly promise: Promise<A>
  resolve(value: A): void
  reject(error: unknown): void
}

/**
 * A Promise that is settled from outside. A recipe need not await it, so its rejection counts as
 * handled.
 */
function deferred<A>(): Deferred<A> {
  let settle!: Omit<Deferred<A>, "promise">
  const promise = new Promise<A>((resolve, reject) => (settle = { resolve, reject }))
  promise.catch(() => {})
  return { promise, ...settle }
}
