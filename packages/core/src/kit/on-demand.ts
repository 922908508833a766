// The common code of the lazy, factory and keyed kinds, whose value is a function that bakes a
// cake.
import * as Effect from "effect/Effect"
import { isCake } from "../declare/cake-proxy.ts"
import type { Deferral } from "../declare/recipe.ts"
import { openingOnDemand, openOwned } from "../layer/open.ts"
import { Demand } from "../lifetime/demand.ts"
import { Owned } from "../lifetime/owned.ts"
import type { Call, Opening } from "../opening/opening.ts"
import { DeclarationError, NotOpenError } from "../report/errors.ts"
import { hasAsyncContext } from "../values/async-context.ts"
import { Surroundings } from "../values/surroundings.ts"
import { type Baking, defineKind, type Kind } from "./kind.ts"

/** A cake to defer, and the stand-ins in it for the arguments of each call. */
export interface Template {
  readonly cake: unknown
  readonly parameters: number
  /** Whether the function has a rest parameter or a default. Such a parameter gets no stand-in. */
  dropsArguments?(): boolean
}

/**
 * Makes an opening for each value of one cake. The cake's release closes the openings that are
 * left.
 */
export class Producer {
  readonly openings: Owned
  readonly #surroundings: Surroundings

  constructor(readonly cake: Baking<Template>) {
    this.#surroundings = cake.surroundings ?? Surroundings.here()
    this.openings = new Owned(cake.opening.lifetime)
    cake.cell.activity = () => ({ values: this.openings.size })
  }

  assertOpen(): void {
    if (!this.openings.isClosed) return
    const { journal } = this.cake.opening
    const name = journal.nameOf(this.cake.slot)
    const detail = `cake "${name}" was called after the close. Open it again.`
    throw new NotOpenError(journal.bakery, detail)
  }

  /** Refuses an argument that the function was written to take, and would never get. */
  checkArguments(args: readonly unknown[]): void {
    const { source, slot, opening } = this.cake
    if (args.length <= source.parameters) return
    const isDropped = args.slice(source.parameters).some((each) => each !== undefined)
    if (!isDropped || !source.dropsArguments?.()) return
    const problem =
      "was called with an argument for a rest parameter or a default, which its function never gets. " +
      `Give each argument a plain parameter: Cake.${slot.kind.label}((a: Cake<string>, b: Cake<string>) => …).`
    throw new DeclarationError(problem, opening.journal.bakery, opening.journal.nameOf(slot))
  }

  /** Bakes a new value, which belongs to the caller. */
  produce(args: readonly unknown[] = []): Promise<Opening> {
    return this.#bake(
      { of: this.cake.source, args },
      hasAsyncContext() ? this.#surroundings.forProduct() : undefined,
    )
  }

  /** If `ready` is given, the baking starts once that Promise has settled. */
  async #bake(
    call: Call,
    surroundings: Surroundings | undefined,
    ready?: Promise<void>,
  ): Promise<Opening> {
    this.assertOpen()
    const opening = openingOnDemand(this.cake, call, surroundings)
    const demand = new Demand(opening.lifetime)
    const baking = Effect.suspend(() => openOwned(opening, this.openings))
    try {
      if (ready !== undefined) await ready
      this.assertOpen()
      await this.run(
        Effect.ensuring(
          baking,
          Effect.sync(() => demand.end()),
        ),
      )
      return opening
    } catch (error) {
      demand.end()
      throw error
    }
  }

  /**
   * Bakes a value that all callers share, so none of them may release it. The baking starts from an
   * empty stack, since each recipe in a long chain of lazy cakes may call the next.
   */
  async produceShared(
    args: readonly unknown[] = [],
    ready = Promise.resolve(),
    onTaskFailure?: () => void,
  ): Promise<Opening> {
    const surroundings = hasAsyncContext() ? this.#surroundings.forSharedValue() : undefined
    const opening = await this.#bake(
      { of: this.cake.source, args, onTaskFailure },
      surroundings,
      ready,
    )
    if (this.openings.isClosed) return opening
    opening.lender.lend(opening.value)
    // The loan ends when the opening closes, so the opening is kept even if it has nothing else to
    // release.
    this.openings.add(opening.lifetime)
    return opening
  }

  run(effect: Effect.Effect<void, unknown>): Promise<void> {
    return Effect.runPromiseWith(this.cake.services)(effect)
  }
}

/**
 * `handOut` makes the function that is the cake's value, and may add a step for the start of the
 * release.
 */
export function onDemandKind<Source extends Template>(
  label: "factory" | "keyed" | "lazy",
  when: Deferral["when"],
  handOut: (producer: Producer, source: Source) => [call: unknown, onRelease?: () => void],
): Kind<Source> {
  const example =
    when === "at the first call" ? "Cake(fn, ...ingredients)" : "(id: Cake<string>) => Cake(fn, id)"
  return defineKind<Source>({
    label,
    services: "uses",
    defers: { when, branches: ({ source }) => [source.cake] },
    check: ({ source }) =>
      !isCake(source.cake) && `needs a cake to defer: Cake.${label}(${example}).`,
    acquire(cake) {
      const producer = new Producer(cake)
      const [call, onRelease] = handOut(producer, cake.source)
      return cake.keep(call, (outcome) => {
        onRelease?.()
        return producer.openings.closeAll(() => outcome)
      })
    },
  })
}
