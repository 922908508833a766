import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import type { Lifecycle } from "../declaring/recipe.ts"
import type { Release, Step } from "../graph/step.ts"
import { timedOut } from "../reporting/errors.ts"
import { Alarm, Overdue } from "./alarm.ts"
import { type Begun, Made } from "./made.ts"
import { failureOf, newsIn, thrownIn } from "./outcome.ts"
import type { Host } from "./host.ts"
import { runRecipe } from "./run-recipe.ts"
import { type AnyEffect, isEffect, workIn } from "./values.ts"
import { viewOf } from "./view.ts"
import { after, asRelease, supervise } from "./waiting.ts"

/** The one service of a cake's Layer. */
export const CakeValue = /* @__PURE__ */ Context.Service<unknown, unknown>("fresh-bakery/value")

/**
 * A cake as a Layer. All that it acquires belongs to the Layer's Scope, so whatever arrives after
 * that Scope has closed is released at once. `begun` is its recipe, if that is under way already.
 */
export function cakeLayer(host: Host, step: Step, begun?: Begun): Layer.Layer<unknown, unknown> {
  return Layer.fromBuild((_, scope) => {
    const retry = outermost(step, "retry")
    const baking = retry ? persist(host, step, scope, retry) : attempt(host, step, scope, begun)
    const traced = host.options.trace && step.named
    return Effect.matchCauseEffect(
      traced
        ? Effect.withSpan(baking, `${host.journal.bakery}.${host.journal.nameOf(step)}`)
        : baking,
      {
        onSuccess: (value) => Effect.succeed(Context.make(CakeValue, value)),
        onFailure: (cause) => {
          // Told before this cake's own clean-up, which may be slow, so that its siblings stop.
          host.fail(step, cause)
          return Effect.failCause(cause)
        },
      },
    )
  })
}

function outermost<Key extends keyof Lifecycle>(step: Step, key: Key): Lifecycle[Key] {
  return step.lifecycles.findLast((lifecycle) => lifecycle[key] !== undefined)?.[key]
}

/** Runs the recipe and then each `start`, within the cake's own deadline. */
function attempt(host: Host, step: Step, scope: Scope.Scope, begun?: Begun): AnyEffect {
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
    const hooks = step.lifecycles.flatMap(({ release: hook }) =>
      hook ? [asRelease(host, step, (outcome) => scoped(hook(value, failureOf(outcome))))] : [],
    )
    return Effect.as(addReleases(scope, release ? [release, ...hooks] : hooks), value)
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

/** The last is released first. Added as one, so that this holds in a Scope that has closed, too. */
function addReleases(scope: Scope.Scope, releases: readonly Release[]): Effect.Effect<void> {
  if (releases.length === 0) return Effect.void
  return Scope.addFinalizerExit(scope, (outcome) =>
    releases.reduceRight(
      (earlier: Effect.Effect<void>, release) =>
        Effect.flatMap(earlier, () => release(outcome) ?? Effect.void),
      Effect.void,
    ),
  )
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
  return Effect.flatMap(addReleases(scope, [release]), () =>
    supervise(host, step, alarm, work(own)),
  )
}

function scoped(result: unknown): unknown {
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
  const work = workIn(start(value))
  if (work === undefined) return Effect.succeed(value)
  return Effect.as(
    superviseScoped(host, step, alarm, scope, (own) => Scope.provide(work, own)),
    value,
  )
}

/** Makes attempts until one succeeds. Each has a Scope of its own, closed before the next. */
function persist(
  host: Host,
  step: Step,
  scope: Scope.Scope,
  retry: NonNullable<Lifecycle["retry"]>,
): AnyEffect {
  const { alarm, journal } = host
  return Effect.flatMap(pausesOf(retry), function tryAgain(pause): AnyEffect {
    const own = Scope.forkUnsafe(scope)
    const recorded = journal.failures.length
    step.culprit = undefined
    return Effect.catchCause(attempt(host, step, own), (cause) => {
      const error = Cause.squash(cause)
      const giveUp = Effect.failCause(cause)
      return Effect.flatMap(Scope.close(own, Exit.failCause(cause)), () => {
        // After a failed release the resource may still be there, so a second must not be made.
        if (alarm.cause !== undefined || journal.failures.length > recorded) return giveUp
        return Effect.matchCauseEffect(supervise(host, step, alarm, pause(error)), {
          onFailure: () => giveUp,
          onSuccess: () => {
            if (alarm.cause !== undefined) return giveUp
            if (step.culprit === undefined)
              for (const each of thrownIn(cause)) journal.tellFailure(step, each)
            return tryAgain(pause)
          },
        })
      })
    })
  })
}

/** A function that waits before the next attempt, and fails when there is to be none. */
function pausesOf(
  retry: NonNullable<Lifecycle["retry"]>,
): Effect.Effect<(error: unknown) => AnyEffect> {
  if (typeof retry !== "number") return Schedule.toStepWithSleep(retry)
  let made = 0
  return Effect.succeed((error) =>
    made < retry ? Effect.sleep(Math.min(100 * 2 ** made++, 10_000)) : Effect.fail(error),
  )
}
