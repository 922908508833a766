import type * as Context from "effect/Context"
import * as Fiber from "effect/Fiber"
import type { Cancel } from "./fibers.ts"
import type { StopSignal } from "./stop-signal.ts"

/** Effect has no public way to tell a child fiber from a detached one. Without these, both are waited for. */
interface Family extends Fiber.Fiber<unknown, unknown> {
  readonly _parent?: Family | undefined
  readonly _children?: ReadonlySet<Family> | undefined
}

/**
 * A program's child fibers are interrupted when it ends, which is after its Layer has closed. So a
 * Layer that waited for the scope of one would wait for ever: it has to interrupt them itself.
 * `key` is the Layer's own, which a fiber has for as long as it runs under that Layer.
 */
export function interruptChildrenAtClose(
  holder: Family,
  key: Context.Key<unknown, unknown>,
  stop: StopSignal,
): Cancel {
  const isUnder = (fiber: Family): boolean => fiber.context.mapUnsafe.has(key.key)
  const ancestors: Family[] = []
  for (let each = holder._parent; each && isUnder(each); each = each._parent) ancestors.push(each)
  return stop.listen(() => {
    // `Layer.mergeAll` closes in a fiber of its own, so the program may be any that has left the Layer.
    const programs = [...ancestors, Fiber.getCurrent()].filter((each) => each && !isUnder(each))
    for (const program of programs as Family[]) {
      for (const child of program._children ?? []) if (isUnder(child)) child.interruptUnsafe()
    }
  })
}
