import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { Outcome, Release, Step } from "../graph/step.ts"
import { CakeValue, cakeLayer } from "./cake-layer.ts"
import type { Host } from "./host.ts"
import { isAnnounced } from "./journal.ts"
import { type Begun, Made } from "./made.ts"
import { outcomeAfter } from "./outcome.ts"
import { BakeQueue, ReleaseQueue } from "./queues.ts"
import { runRecipe } from "./run-recipe.ts"
import type { Workload } from "./workload.ts"

/**
 * Merges the Layers of a plan's cakes in linear time. `Layer.provideMerge` copies its Context at
 * each link, and `Layer.mergeAll` knows no order. It ends when all is baked, or it is given up.
 */
export function bakeAll(host: Host, workload: Workload): Effect.Effect<void> {
  const queue = new BakeQueue(host.plan.steps)
  // Inputs come first, so that a recipe which returns one does not take it for its own.
  for (const step of host.plan.fields) {
    if (step.replaced) host.journal.tell("replaced", step, 0)
    if (step.recipe.kind === "given") bake(host, workload, queue, step)
  }
  return bakeReady(host, workload, queue)
}

function bakeReady(host: Host, workload: Workload, queue: BakeQueue): Effect.Effect<void> {
  while (host.alarm.cause === undefined && workload.hasRoom) {
    const step = queue.take()
    if (step === undefined) break
    bake(host, workload, queue, step)
  }
  if (host.alarm.cause !== undefined || workload.isIdle) return Effect.void
  return workload.afterChange(() => bakeReady(host, workload, queue))
}

/** The short cut: a recipe that settles at once needs no fiber, Scope or Context of its own. */
function bake(host: Host, workload: Workload, queue: BakeQueue, step: Step): void {
  const began = host.journal.now()
  if (step.lifecycles.length > 0 || (host.options.trace && isAnnounced(step))) {
    // Its recipe runs inside its Layer, too late to see whether it is an Effect.
    if (comesToWait(step)) return queue.putBack(step)
    return buildLayer(host, workload, queue, step, began)
  }
  workload.current = step
  try {
    const begun = queue.begun(step) ?? runRecipe(host, step, host.alarm)
    if (begun instanceof Made) baked(host, queue, step, began, begun.value, begun.release)
    else if ("effect" in begun && comesToWait(step)) queue.putBack(step, begun)
    else buildLayer(host, workload, queue, step, began, begun)
  } catch (error) {
    host.fail(step, Cause.die(error))
  }
  workload.current = undefined
  workload.wake()
}

/** An Effect may use the service before it, and can wait for that, since it has not been run yet. */
function comesToWait(step: Step): boolean {
  const { service, needs } = step
  if (service === undefined || needs.includes(service)) return false
  step.needs = [...needs, service]
  return service.phase !== "baked"
}

function buildLayer(
  host: Host,
  workload: Workload,
  queue: BakeQueue,
  step: Step,
  began: number,
  begun?: Begun,
): void {
  const scope = Scope.makeUnsafe()
  const build = Layer.buildWithMemoMap(cakeLayer(host, step, begun), host.memoMap, scope)
  workload.send(step)
  Effect.runForkWith(host.contextOf(step))(build).addObserver((exit) => {
    if (exit._tag === "Failure") {
      // The Layer has closed its Scope. It has told the opening too, unless the stack overflowed.
      if (host.alarm.cause === undefined) host.fail(step, exit.cause)
    } else {
      const value = Context.get(exit.value, CakeValue)
      baked(host, queue, step, began, value, (outcome) => Scope.close(scope, outcome))
    }
    workload.back(step)
  })
}

function baked(
  host: Host,
  queue: BakeQueue,
  step: Step,
  began: number,
  value: unknown,
  release: Release | undefined,
): void {
  step.value = value
  step.release = release
  step.phase = "baked"
  queue.done(step)
  const { journal, options } = host
  if (journal.listener === undefined) return
  const own = step.needs.filter((need) => !need.named && need.name === step.name)
  const add = (options.concurrency ?? 1) === 1 ? (a: number, b: number): number => a + b : Math.max
  step.ms = journal.now() - began + own.reduce((ms, need) => add(ms, need.ms), 0)
  if (isAnnounced(step)) journal.tell("baked", step, step.ms)
}

/** Releases what is baked, dependents first. A failed release is the outcome of those after it. */
export function releaseAll(
  host: Host,
  workload: Workload,
  outcome: Outcome,
  recorded: number,
): Effect.Effect<void> {
  const { journal } = host
  const queue = new ReleaseQueue(host.plan.steps)
  const released = (step: Step, began: number): void => {
    queue.done(step)
    if (isAnnounced(step)) journal.tell("released", step, journal.now() - began)
  }
  const releaseReady = (): Effect.Effect<void> => {
    while (workload.hasRoom) {
      const step = queue.take()
      if (step === undefined) break
      const began = journal.now()
      const work = step.release?.(outcomeAfter(outcome, journal.failures, recorded))
      if (work === undefined) {
        released(step, began)
        continue
      }
      queue.hold(step)
      workload.send(step)
      Effect.runForkWith(host.contextOf(step))(work).addObserver(() => {
        released(step, began)
        workload.back(step)
      })
    }
    return workload.isIdle ? Effect.void : workload.afterChange(releaseReady)
  }
  return releaseReady()
}
