import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { Scheduler } from "effect/Scheduler"
import * as Scope from "effect/Scope"
import { ParentSpan } from "effect/Tracer"
import { Origin } from "../lifetime/holders.ts"
import type { Cell, Reading } from "../plan/cell.ts"

type AnyContext = Context.Context<never>

/** The Effect services of an open bakery, as its child scopes and `runtimeOf` get them. */
export class Services {
  /** The services that a mock provides in the place of a cake's services. */
  readonly #mocked = new Map<Cell, AnyContext>()
  #all: AnyContext | undefined
  #lendable: AnyContext | undefined

  constructor(
    private readonly opening: { readonly reading: Reading; readonly context: AnyContext },
  ) {}

  /**
   * The services that a cake after the last field would see. It is a new object after each change
   * by a mock.
   */
  get all(): AnyContext {
    if (this.#all !== undefined) return this.#all
    const { reading, context } = this.opening
    // The caller's span and origin are left out, or all later work would count as part of them.
    const all = new Map(Context.omit(ParentSpan, Origin)(context).mapUnsafe)
    for (const { index } of reading.plan.order) {
      this.addedBy(reading.cells[index]!)?.mapUnsafe.forEach((each, key) => all.set(key, each))
    }
    return (this.#all = Context.makeUnsafe(all))
  }

  addedBy(cell: Cell): AnyContext | undefined {
    return this.#mocked.get(cell) ?? cell.services?.added
  }

  mock(cell: Cell, added: AnyContext | undefined): void {
    if (added === undefined) this.#mocked.delete(cell)
    else this.#mocked.set(cell, added)
    this.#all = this.#lendable = undefined
  }

  /**
   * Adds these services to the context of a child scope. The child's services take precedence,
   * unless the child has the very service that this bakery has overridden.
   */
  lendTo(child: AnyContext): AnyContext {
    this.#lendable ??= Context.omit(Scheduler, Layer.CurrentMemoMap, Scope.Scope)(this.all)
    if (this.#lendable.mapUnsafe.size === 0) return child
    const callers = this.opening.context.mapUnsafe
    const all = new Map(child.mapUnsafe)
    for (const [key, service] of this.#lendable.mapUnsafe) {
      if (!all.has(key) || all.get(key) === callers.get(key)) all.set(key, service)
    }
    return Context.makeUnsafe(all)
  }
}
