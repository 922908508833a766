import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { Scheduler } from "effect/Scheduler"
import * as Scope from "effect/Scope"
import { ParentSpan } from "effect/Tracer"
import type { Opening } from "./opening.ts"

/**
 * The services of an open bakery: those that a cake after its last would see. The span that it was
 * opened in is left out, or all later work would be one trace.
 */
export function servicesAtEnd({
  reading: { plan, cells },
  context,
}: Opening): Context.Context<never> {
  const last = plan.order.findLast(({ index }) => cells[index]!.services)
  const all = last ? cells[last.index]!.services!.all : context
  const isCallers = all.mapUnsafe.get(ParentSpan.key) === context.mapUnsafe.get(ParentSpan.key)
  return isCallers ? Context.omit(ParentSpan)(all) : all
}

const inheritable = new WeakMap<Opening, Context.Context<never>>()

/**
 * Gives a child scope the services of its parent. Those that it has take precedence, except the
 * very ones that this parent has overridden.
 */
export function inherit(child: Opening, parent: Opening): void {
  let services = inheritable.get(parent)
  if (services === undefined) {
    services = Context.omit(Scheduler, Layer.CurrentMemoMap, Scope.Scope)(servicesAtEnd(parent))
    inheritable.set(parent, services)
  }
  if (services.mapUnsafe.size === 0) return
  const all = new Map(child.context.mapUnsafe)
  for (const [key, service] of services.mapUnsafe) {
    if (!all.has(key) || all.get(key) === parent.context.mapUnsafe.get(key)) all.set(key, service)
  }
  child.context = Context.makeUnsafe(all)
}
