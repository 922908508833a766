// How a `handMade` cake is acquired: its recipe and its starts, with a deadline and retries.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import type { Failure, Kind } from "../declare/recipe.ts"
import { type AnyEffect, isEffect, isObject } from "../declare/values.ts"
import { Baking, holding, type Pause } from "../layer/baking.ts"
import { acquire } from "../layer/cake-layer.ts"
import { runScoped } from "../layer/results.ts"
import { asRelease, awaitRecipe, workIn } from "../layer/waits.ts"
import { after } from "../lifetime/fibers.ts"
import { failureOf, type Release, thrownIn } from "../lifetime/outcome.ts"
import { StopSignal } from "../lifetime/stop-signal.ts"
import { Cell } from "../plan/cell.ts"
import { timedOut } from "../report/errors.ts"
import { offerCheck } from "./check.ts"

/** The options of `handMade`, without their types. */
export interface Lifecycle {
  readonly start?: ((value: unknown) => unknown) | undefined
  readonly release?: ((value: unknown, failure: Failure | undefined) => unknown) | false | undefined
  readonly check?: ((value: unknown) => unknown) | undefined
  readonly after?: readonly unknown[] | undefined
  readonly timeout?: number | undefined
  readonly retry?: number | Schedule.Schedule<unknown> | undefined
}

export function lifecyclesOf(cell: Cell): readonly Lifecycle[] {
  return cell.lifecycles as readonly Lifecycle[]
}

function outermost<Key extends keyof Lifecycle>({ cell }: Baking, key: Key): Lifecycle[Key] {
  return lifecyclesOf(cell).findLast((lifecycle) => lifecycle[key] !== undefined)?.[key]
}

/**
 * Makes attempts until one succeeds. Each attempt has a separate Scope, which is closed before the
 * next attempt.
 */
export function attempts(cake: Baking, kind: Kind): AnyEffect {
  const retry = outermost(cake, "retry")
  if (!retry || kind.retriesItself) return attempt(cake, kind, cake.isolate())
  const { stop, slot, cell } = cake
  const { journal, failures } = cake.opening.lifetime
  return Effect.flatMap(pausesOf(cake, retry), function tryAgain(pause): AnyEffect {
    const scope = Scope.forkUnsafe(cake.isolate())
    const recorded = failures.count
    return Effect.catchCause(attempt(cake, kind, scope), (cause) => {
      const failed = Exit.failCause(cause)
      return Effect.flatMap(cake.opening.pauseFor(Scope.close(scope, failed)), () => {
        stop.heedRequest("a retry")
        // There is no retry during a close, which may be waiting for this cake. Nor is there a
        // retry after a failed release, since the first resource may still exist.
        if (stop.isClosing || failures.count > recorded) return failed
        const paused = awaitRecipe(cake, pause(Cause.squash(cause)), Effect.succeed, true)
        return Effect.matchCauseEffect(paused, {
          onFailure: () => failed,
          onSuccess: () => {
            if (stop.cause !== undefined) return failed
            // If a nested cake has failed, that cake has reported the failure already.
            if (!cell.innerFailure)
              for (const each of thrownIn(cause)) journal.tellFailure(slot, each)
            return tryAgain(pause)
          },
        })
      })
    })
  })
}

function pausesOf(cake: Baking, retry: NonNullable<Lifecycle["retry"]>): Effect.Effect<Pause> {
  if (typeof retry === "number") {
    let made = 0
    return Effect.succeed((error, onRetry) => {
      if (made >= retry) return Effect.fail(error)
      onRetry?.()
      return Effect.sleep(Math.min(100 * 2 ** made++, 10_000))
    })
  }
  const pauses = Effect.map(
    Schedule.toStep(retry),
    (step): Pause =>
      (error, onRetry) =>
        Effect.flatMap(
          Effect.clockWith((clock) => step(clock.currentTimeMillisUnsafe(), error)),
          ([, delay]) => (onRetry?.(), Effect.sleep(delay)),
        ),
  )
  return Effect.setContext(pauses, cake.services)
}

/** Runs the recipe and then each `start`, within the cake's own deadline. */
function attempt(whole: Baking, kind: Kind, scope: Scope.Scope): AnyEffect {
  const stop = new StopSignal(whole.stop)
  const cake = new Attempt(whole.opening, whole.slot, scope, stop)
  cake.traced = whole.traced
  const retry = outermost(cake, "retry")
  cake.mayRetry = Boolean(retry)
  if (retry && kind.retriesItself) cake.pauses = pausesOf(cake, retry)
  const ms = outermost(cake, "timeout")
  const cancel =
    ms === undefined
      ? undefined
      : after(ms, cake.services, () => stop.expire(Cause.die(timedOut("it", ms))))
  const started = lifecyclesOf(cake.cell).reduce(
    (made: AnyEffect, { start }) =>
      start ? Effect.flatMap(made, (value) => runStart(cake, start, value)) : made,
    acquire(cake, kind),
  )
  return cancel ? Effect.onExit(started, () => Effect.sync(cancel)) : started
}

function runStart(cake: Baking, start: (value: unknown) => unknown, value: unknown): AnyEffect {
  if (cake.stop.cause !== undefined) return Effect.failCause(cake.stop.cause)
  const started = Effect.succeed(value)
  const work = cake.enter(() => workIn(besides(value, start(value))))
  if (work === undefined) return started
  return isEffect(work)
    ? runScoped(cake, work, () => started)
    : awaitRecipe(cake, work, () => started)
}

/** A hook that returns the value it was given, as a fluent call does, has nothing to wait for. */
function besides(value: unknown, result: unknown): unknown {
  return result === value ? undefined : result
}

/** Adds the `release` and `check` hooks to whatever the inner kind keeps. */
class Attempt extends Baking {
  override keep(value: unknown, own?: Release): AnyEffect {
    const releases = own ? [own] : []
    const checks: Release[] = []
    for (const { release, check } of lifecyclesOf(this.cell)) {
      if (check)
        checks.push(
          offerCheck(this, () => (isObject(value) ? besides(value, check(value)) : check(value))),
        )
      if (release !== undefined) takeOverDisposal(this.cell, value)
      if (!release) continue
      releases.push(
        asRelease(this, (outcome) => {
          const result = besides(value, release(value, failureOf(outcome)))
          return isEffect(result) ? Effect.scoped(result) : result
        }),
      )
    }
    releases.push(...checks)
    if (releases.length === 0) return super.keep(value)
    // The value is marked as held, so that a recipe which hands it on is not taken for its maker.
    if (isObject(value)) releases.push(holding(value))
    // The last release in the list runs first. They form a single finalizer, so that order also
    // holds in a Scope that has closed.
    return super.keep(value, (outcome) => {
      const { failures } = this.opening.lifetime
      return releases.reduceRight(
        (earlier: Effect.Effect<void>, release) =>
          Effect.flatMap(earlier, () => release(failures.outcome(outcome))),
        Effect.void,
      )
    })
  }
}

/** A `release` replaces disposal, also when this cake only repeats the value of another cake. */
function takeOverDisposal(cell: Cell, value: unknown): void {
  let holder: unknown = cell
  while (holder instanceof Cell && (holder === cell || holder.value === value)) {
    holder.disposes = false
    holder = holder.recipe.kind.repeats && holder.args[0]
  }
}
