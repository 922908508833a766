import { constructorOf } from "../declare/cake-proxy.ts"
import { defineKind } from "../kit/kind.ts"
import { type Cell, cellsIn } from "../plan/cell.ts"

const misplaced =
  "uses Cake.stop, which only a task can take, among its own ingredients. " +
  "Write Cake.task(fn, Cake.stop), or use Cake.signal."

const controllers = new WeakMap<Cell, AbortController>()

/**
 * A signal that fires at its task's turn. Any other cake that waited for this signal would never be
 * released.
 */
const stop = defineKind({
  label: "value",
  isPerUse: true,
  describe: () => "Cake.stop",
  check: (_, isField) => isField && misplaced,
  checkUser: ({ kind }) => kind.label !== "task" && misplaced,
  acquire(cake) {
    const controller = new AbortController()
    controllers.set(cake.cell, controller)
    return cake.keep(controller.signal)
  },
})

export const stopCake: never = constructorOf(stop)()

/** The controllers of each `Cake.stop` among a task's ingredients. */
export function stopsOf(task: Cell): AbortController[] {
  return cellsIn(task.args).flatMap((cell) => controllers.get(cell) ?? [])
}
