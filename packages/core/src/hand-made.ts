import type * as Schedule from "effect/Schedule"
import type { Cake } from "./cake.ts"
import type { Failure } from "./declare/recipe.ts"
import { handMadeCake } from "./kinds/hand-made.ts"
import type { AutoIn } from "./types/auto.ts"
import type { AnyCake, CakeRef, ErrorOf, FailsWith, Needs, RequiresOf } from "./types/cake.ts"

/** The hooks of a service see that service, so they do not need it from outside. */
type HookNeeds<R, Role> = Exclude<R, Extract<Role, { provides: unknown }>["provides"]>

/** The errors that a Schedule is given. A cake with no typed error may throw anything. */
type Retried<E> = [E] extends [never] ? unknown : E

/**
 * Adds a lifecycle to a cake or a piece: a start, a release, a health check, an order, a deadline
 * or retries. The value stays the same. Use it for a client that has methods such as `connect` and
 * `end`, which a bakery never calls by itself.
 *
 * Each hook may be synchronous, or return a Promise or an Effect.
 *
 * @category Cakes
 *
 * @example
 * client = handMade(Cake(Client, this.url), {
 *   start: (client) => client.connect(),
 *   release: (client) => client.end(),
 *   retry: 3,
 * })
 */
export const handMade: <
  A,
  E,
  R,
  Role = never,
  Started = void,
  Released = void,
  After extends AnyCake = never,
  Checked = void,
>(
  cake: CakeRef<A, E, R, Role>,
  options: {
    /**
     * Runs after the recipe, and before any dependent is baked. If it fails, the value is released,
     * and the cake has failed.
     */
    readonly start?: (value: A) => Started
    /**
     * Releases the value when the bakery closes, in the place of `Symbol.dispose` or
     * `Symbol.asyncDispose`. `failure` is `undefined` after success, and `{ cause }` after a
     * failure.
     *
     * Pass `false` if the value is someone else's. It is then not disposed, and not reported as a
     * leak.
     */
    readonly release?: ((value: A, failure: Failure | undefined) => Released) | false
    /**
     * A health check, which `health` runs. It fails if it throws, rejects, takes too long, or gives
     * `false` or `{ ok: false }`. Give its query a deadline: calls of `health` share a check that
     * is under way, so a Promise that never settles keeps the check failing for ever.
     */
    readonly check?: (value: A) => Checked
    /**
     * Cakes to bake before this cake and to release after it, although they are not its
     * ingredients. Use it for a dependency with no value to pass, such as a migration.
     */
    readonly after?: readonly After[]
    /**
     * The deadline of each attempt, in ms. When it passes, the attempt fails with an error named
     * `TimeoutError`. A recipe that overruns is not waited for, so a retry may overlap it. If the
     * cake is another field or a piece, the deadline applies to `start` alone.
     *
     * A value that arrives after the deadline is released at once. If that release fails, `onEvent`
     * gets the error. If a retry has succeeded and the bakery is still open, its close will also
     * roll back and reject. That does not apply to an Effect that acquires after the deadline,
     * because the error of its finalizer looks the same as a late failure of the attempt.
     */
    readonly timeout?: number
    /**
     * How often to try again after a failure. The pauses double from 100 ms up to 10 s. For other
     * pauses, pass a `Schedule` from `effect`. A Schedule may be typed by the cake's error, but it
     * also gets anything else that is thrown.
     *
     * A retry runs the recipe and `start` again, once the failed attempt has been released cleanly.
     * If the cake is another field or a piece, only `start` is tried again.
     *
     * On a `Cake.task`, it restarts the task after a failure. A number counts for the task's whole
     * life, and never resets. For a worker that should always be restarted, pass a Schedule such as
     * `Schedule.spaced("1 second")`.
     */
    readonly retry?: number | Schedule.Schedule<unknown, NoInfer<Retried<E | FailsWith<Started>>>>
  },
) => Cake<
  A,
  E | FailsWith<Started> | ErrorOf<After>,
  R | HookNeeds<Needs<Started> | Needs<Released> | Needs<Checked>, Role> | RequiresOf<After>,
  // A service stays a service, and a `Cake.auto` is still checked.
  Extract<Role, { provides: unknown }> | AutoIn<Role>
> = handMadeCake
