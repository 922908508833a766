// The stand-ins that the function of a `Cake.factory` or `Cake.keyed` gets for its parameters.
import { cakeOf, isCake, markOf } from "../declare/cake-proxy.ts"
import { type Callable, hasFurtherParameters, isConstructor } from "../declare/call-or-new.ts"
import { peek } from "../declare/probe.ts"
import { isPromise } from "../declare/values.ts"
import { defineKind, recipe } from "../kit/kind.ts"
import type { Template } from "../kit/on-demand.ts"
import type { Opening } from "../opening/opening.ts"
import { DeclarationError } from "../report/errors.ts"

/**
 * Takes a cake, or a function from cakes to a cake. The function is called now, so that the plan
 * can see the cake's edges.
 */
export function templateOf<Rest extends object>(source: unknown, rest: Rest): Template & Rest {
  let drops: boolean | undefined
  const dropsArguments = (): boolean =>
    (drops ??= !isCake(source) && hasFurtherParameters(source as Callable))
  const template = { ...rest, cake: source, parameters: 0, dropsArguments }
  if (typeof source !== "function" || markOf(source) !== undefined) return template
  // A class or an async function was probably given by mistake, and must not be run.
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
      const call = opening.inside?.call
      if (call?.of === template) return cake.borrow(call.args[at])
    }
    throw new DeclarationError(
      "It uses an argument of a Cake.factory or Cake.keyed. Use that only in the cake that is returned.",
    )
  },
})
