// What the kinds share whose value is a function that bakes a cake.
import * as Effect from "effect/Effect"
import { cakeOf, isCake, markOf } from "../declare/cake-proxy.ts"
import { peek } from "../declare/probe.ts"
import type { Deferral } from "../declare/recipe.ts"
import { isPromise } from "../declare/values.ts"
import { open, openingInside } from "../layer/open.ts"
import { OpeningSet } from "../lifetime/opening-set.ts"
import type { Opening } from "../lifetime/opening.ts"
import { DeclarationError, NotOpenError } from "../report/errors.ts"
import { type Callable, isConstructor } from "./call-or-new.ts"
import { type Baking, borrow, defineKind, type Kind, recipe } from "./kind.ts"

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
    label === "lazy" ? "Cake(fn, ...ingredients)" : "(id: Cake<string>) => Cake(fn, id)"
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

/** Takes a cake, or a function from cakes to a cake, which is called now so that its edges show. */
export function templateOf<Rest extends object>(source: unknown, rest: Rest): Template & Rest {
  const template = { ...rest, cake: source, parameters: 0 }
  if (typeof source !== "function" || markOf(source) !== undefined) return template
  // A recipe that is given by mistake must not run, where that can be told.
  if (isConstructor(source as Callable) || Symbol.toStringTag in source) return template
  template.parameters = Number(peek(source, "length"))
  const standIns = Array.from({ length: template.parameters }, (_, at) =>
    cakeOf(recipe(argument, { template, at })),
  )
  template.cake = (source as Callable)(...standIns)
  if (isPromise(template.cake)) template.cake.catch(() => {})
  return template
}

/** One argument of the call that is being baked. It stays the caller's to release. */
const argument = defineKind<{ template: Template; at: number }>({
  label: "value",
  isPerUse: true,
  describe: () => "argument",
  acquire(cake) {
    const { template, at } = cake.source
    for (let opening: Opening | undefined = cake.opening; opening; opening = opening.outer) {
      const { call } = opening
      if (call?.of === template) return borrow(cake, call.args[at])
    }
    throw new DeclarationError(
      "It uses an argument of a Cake.factory or Cake.keyed. Use that only in the cake that is returned.",
    )
  },
})
