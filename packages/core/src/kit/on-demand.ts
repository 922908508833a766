// What the kinds share whose value is a function that bakes a cake.
import * as Effect from "effect/Effect"
import { isCake } from "../declare/cake-proxy.ts"
import type { Deferral } from "../declare/recipe.ts"
import { open, openingInside } from "../layer/open.ts"
import { OpeningSet } from "../lifetime/owned.ts"
import type { Opening } from "../opening/opening.ts"
import { NotOpenError } from "../report/errors.ts"
import { type Baking, defineKind, type Kind } from "./kind.ts"

/** A cake to defer, and the stand-ins in it for the arguments of each call. */
export interface Template {
  readonly cake: unknown
  readonly parameters: number
}

/** Makes the openings of one cake, which closes those that are left. */
export class Producer {
  readonly openings = new OpeningSet()

  constructor(readonly cake: Baking<Template>) {}

  assertOpen(): void {
    if (!this.openings.isClosed) return
    const { journal } = this.cake.opening
    const name = journal.nameOf(this.cake.slot)
    const detail = `cake "${name}" was called after the close. Open it again.`
    throw new NotOpenError(journal.bakery, detail)
  }

  async produce(args: readonly unknown[] = []): Promise<Opening> {
    this.assertOpen()
    const { cake } = this
    const opening = openingInside(cake, cake.cell.inner!(), true)
    opening.call = { of: cake.source, args }
    await this.run(this.openings.add(opening, open(opening)))
    return opening
  }

  run(effect: Effect.Effect<void, unknown>): Promise<void> {
    return Effect.runPromiseWith(this.cake.services)(effect)
  }
}

/** `handOut` makes the function, and may say what to do when the cake's release begins. */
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
      const { failures } = cake.opening.journal
      return cake.keep(call, (outcome) => {
        onRelease?.()
        return producer.openings.close(outcome, failures)
      })
    },
  })
}
