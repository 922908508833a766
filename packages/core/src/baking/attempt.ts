import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { Lifecycle } from "../declaring/recipe.ts"
import { type Release, Step } from "../graph/step.ts"
import { timedOut } from "../reporting/errors.ts"
import { Alarm, Overdue } from "./alarm.ts"
import type { Host } from "./host.ts"
import { type Begun, Made } from "./made.ts"
import { failureOf, newsIn, outcomeAfter } from "./outcome.ts"
import { runRecipe } from "./run-recipe.ts"
import { type AnyEffect, isEffect, workIn } from "./values.ts"
import { viewOf } from "./view.ts"
import { after, asRelease, supervise } from "./waiting.ts"

export function outermost<Key extends keyof Lifecycle>(step: Step, key: Key): Lifecycle[Key] {
  return step.lifecycles.findLast((lifecycle) => lifecycle[key] !== undefined)?.[key]
}

/** Runs the recipe and then each `start`, within the cake's own deadline. */
export function attempt(host: Host, step: Step, scope: Scope.Scope, begun?: Begun): AnyEffect {
  const within = (alarm: Alarm): AnyEffect =>
    step.lifecycles.reduce(
      (made: AnyEffect, { start }) =>
        start
          ? Effect.flatMap(made, (value) => runStart(host, step, alarm, scope, start, value))
          : made,
      Effect.suspend(() =>
        acquire(host, step, alarm, scope, begun ?? runRecipe(host, step, alarm)),
      ),
    )
  const timeout = outermost(step, "timeout")
  if (timeout === undefined) return within(host.alarm)
  return Effect.suspend(() => {
    const alarm = new Alarm(host.alarm)
    const cancel = after(timeout, host.contextOf(step), () =>
      alarm.raise(Overdue, Cause.die(timedOut("it", timeout))),
    )
    return Effect.onExit(within(alarm), () => Effect.sync(cancel))
  })
}

function acquire(
  host: Host,
  step: Step,
  alarm: Alarm,
  scope: Scope.Scope,
  begun: Begun,
): AnyEffect {
  const keep = ({ value, release }: Made): AnyEffect => {
    const releases = release ? [release] : []
    for (const { release: hook } of step.lifecycles) {
      if (hook !== undefined) takeOverDisposal(step, value)
      if (!hook) continue
      releases.push(
        asRelease(host, step, (outcome) => hookWork(hook(value, failureOf(outcome)), value)),
      )
    }
    return Effect.as(addReleases(host, scope, releases), value)
  }
  if (begun instanceof Made) return keep(begun)
  if (begun instanceof Promise) {
    const arrival = Effect.flatMap(
      Effect.promise(() => begun),
      keep,
    )
    return supervise(host, step, alarm, Effect.uninterruptible(arrival))
  }
  if ("effect" in begun) {
    const running = superviseScoped(host, step, alarm, scope, (own) =>
      Effect.uninterruptibleMask((restore) =>
        Effect.flatMap(restore(Scope.provide(begun.effect, own)), (value) =>
          keep(begun.finish(value, own.state._tag !== "Empty")),
        ),
      ),
    )
    return Effect.catchCause(running, (cause) => {
      if (alarm.cause === undefined || Cause.hasFails(cause)) return Effect.failCause(cause)
      // An Effect cleans up as it is interrupted, so a defect now is a release that failed.
      for (const error of newsIn(cause, alarm.cause)) host.journal.record(step, error)
      return Effect.failCause(alarm.cause)
    })
  }
  const { inner } = begun
  return Effect.flatMap(inner.open(), () => {
    const value = inner.plan.bakery ? viewOf(inner.readout) : inner.plan.fields[0]!.value
    return keep(new Made(value, (outcome) => inner.close(outcome)))
  })
}

/** A `release` replaces disposal, also when the value comes from the cake that this one repeats. */
function takeOverDisposal(step: Step, value: unknown): void {
  for (let holder: unknown = step; holder instanceof Step; holder = holder.source) {
    if (holder !== step && holder.value !== value) return
    holder.disposes = false
  }
}

/** The last is released first. Added as one, so that this holds in a Scope that has closed, too. */
function addReleases(
  host: Host,
  scope: Scope.Scope,
  releases: readonly Release[],
): Effect.Effect<void> {
  if (releases.length === 0) return Effect.void
  return Scope.addFinalizerExit(scope, (outcome) => {
    const { failures } = host.journal
    const recorded = failures.length
    return releases.reduceRight(
      (earlier: Effect.Effect<void>, release) =>
        Effect.flatMap(
          earlier,
          () => release(outcomeAfter(outcome, failures, recorded)) ?? Effect.void,
        ),
      Effect.void,
    )
  })
}

/** Gives a user's Effect a Scope whose close is recorded and limited like any other release. */
function superviseScoped(
  host: Host,
  step: Step,
  alarm: Alarm,
  scope: Scope.Scope,
  work: (own: Scope.Scope) => AnyEffect,
): AnyEffect {
  const own = Scope.makeUnsafe()
  const release = asRelease(host, step, (outcome) => Scope.close(own, outcome))
  return Effect.flatMap(addReleases(host, scope, [release]), () =>
    supervise(host, step, alarm, work(own)),
  )
}

/** A hook that returns the value it was given, as a fluent call does, has nothing to wait for. */
function hookWork(result: unknown, value: unknown): unknown {
  if (result === value) return undefined
  return isEffect(result) ? Effect.scoped(result) : result
}

function runStart(
  host: Host,
  step: Step,
  alarm: Alarm,
  scope: Scope.Scope,
  start: (value: unknown) => unknown,
  value: unknown,
): AnyEffect {
  if (alarm.cause !== undefined) return Effect.failCause(alarm.cause)
  const result = start(value)
  const work = result === value ? undefined : workIn(result)
  if (work === undefined) return Effect.succeed(value)
  return Effect.as(
    superviseScoped(host, step, alarm, scope, (own) => Scope.provide(work, own)),
    value,
  )
}
