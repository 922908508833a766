import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { Scheduler } from "effect/Scheduler"
import * as Scope from "effect/Scope"
import type { Opening } from "./opening.ts"

/** The services of an open bakery: those that a cake after its last would see. */
export function servicesAtEnd({
  reading: { plan, cells },
  context,
}: Opening): Context.Context<never> {
  const last = plan.order.findLast(({ index }) => cells[index]!.services)
  return last ? cells[last.index]!.services!.all : context
}

const inheritable = new WeakMap<Opening, Context.Context<never>>()

/** Gives a child scope the services of its parent. Those of its own caller take precedence. */
export function inherit(child: Opening, parent: Opening): void {
  let services = inheritable.get(parent)
  if (services === undefined) {
    services = Context.omit(Scheduler, Layer.CurrentMemoMap, Scope.Scope)(servicesAtEnd(parent))
    inheritable.set(parent, services)
  }
  if (services.mapUnsafe.size > 0) child.context = Context.merge(services, child.context)
}
