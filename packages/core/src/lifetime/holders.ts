// A close waits for its child scopes. Some scopes are held by a fiber that would only be
// interrupted later in that very close, or after it. This file finds those fibers, so that they are
// interrupted first.
import * as Context from "effect/Context"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import type { StopSignal } from "./stop-signal.ts"

/**
 * Effect has no public way to tell a child fiber from a detached fiber, so these two private
 * members are read. If Effect dropped them, both kinds of fiber would be waited for, and
 * `holders.test.ts` would fail.
 */
interface Family extends Fiber.Fiber<unknown, unknown> {
  readonly _parent?: Family | undefined
  readonly _children?: ReadonlySet<Family> | undefined
}

/** The task, recipe or Layer that a fiber works for. Every fiber that it forks inherits this. */
export interface Origin {
  /** The signal of the origin's bakery. */
  readonly stop: StopSignal
  interrupt(): void
}

export const Origin = /* @__PURE__ */ Context.Service<Origin>("fresh-bakery/origin")

/** The origin of the fibers that a recipe or a Layer forks into its Scope. */
export function scopedOrigin(stop: StopSignal, scope: Scope.Scope): Origin {
  return { stop, interrupt: () => forkedIn(scope).forEach((fiber) => fiber.interruptUnsafe()) }
}

/** The program that an `App.layer` is provided to. */
export interface Program {
  /** The key of the Layer. A fiber has this key for as long as it runs under the Layer. */
  readonly layerKey: string
  /** The Scope around the program, if it has one. */
  readonly scope: Scope.Scope | undefined
}

/** The fiber that opened a child scope, as it stood at that moment. */
export class Holder {
  readonly #context: Context.Context<never>
  /** The opening fiber and its ancestors. */
  readonly fibers: Family[] = []

  constructor(opener: Family) {
    this.#context = opener.context
    for (let each: Family | undefined = opener; each; each = each._parent) this.fibers.push(each)
  }

  get hasOrigin(): boolean {
    return this.#context.mapUnsafe.has(Origin.key)
  }

  /**
   * Interrupts the fiber if it was forked into a Scope, or if it works for a cake whose turn is yet
   * to come.
   */
  interruptIfOutlasting(): void {
    const root = this.fibers.at(-1)!
    const scope = Context.getOrUndefined(this.#context, Scope.Scope)
    if (forkedIn(scope).includes(root)) return root.interruptUnsafe()
    const origin = Context.getOrUndefined(this.#context, Origin)
    if (origin?.stop.isClosing) origin.interrupt()
  }
}

/**
 * Interrupts the fibers that a program has forked. Effect would only do so when the program ends,
 * which is after its Layer has closed.
 */
export function interruptProgram({ layerKey, scope }: Program, holders: readonly Holder[]): void {
  const isUnderLayer = (fiber: Family): boolean => fiber.context.mapUnsafe.has(layerKey)
  // `Layer.mergeAll` closes in a separate fiber, so the program may be any fiber that has left the
  // Layer.
  const candidates: (Family | undefined)[] = [
    ...holders.flatMap(({ fibers }) => fibers),
    Fiber.getCurrent(),
  ]
  const programs = new Set(candidates.filter((each) => each !== undefined && !isUnderLayer(each)))
  const forked = [
    ...forkedIn(scope),
    ...[...programs].flatMap((each) => [...(each!._children ?? [])]),
  ]
  for (const fiber of forked) if (isUnderLayer(fiber)) fiber.interruptUnsafe()
}

/** `forkScoped` and `forkIn` add a finalizer whose key is the fiber. */
function forkedIn(scope: Scope.Scope | undefined): Family[] {
  if (scope?.state._tag !== "Open") return []
  const { finalizerKey, finalizers } = scope.state
  return [finalizerKey, ...(finalizers?.keys() ?? [])].filter(Fiber.isFiber)
}
