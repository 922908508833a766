import type * as Schedule from "effect/Schedule"
import type { Cake } from "./cake.ts"
import type { Failure } from "./declare/recipe.ts"
import { handMadeCake } from "./kinds/hand-made.ts"
import type { AutoIn } from "./types/auto.ts"
import type { AnyCake, CakeRef, ErrorOf, FailsWith, Needs, RequiresOf } from "./types/cake.ts"

/** The hooks of a service see that service. */
type HookNeeds<R, Role> = Exclude<R, Extract<Role, { provides: unknown }>["provides"]>

/** What a Schedule is given. A cake with no typed error may throw anything. */
type Retried<E> = [E] extends [never] ? unknown : E

/**
 * Adds a lifecycle to a cake or a piece: a start, a release, a check, an order, a deadline or retries.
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
    /** Runs once the value is made. If it fails, the value is released. */
    readonly start?: (value: A) => Started
    /** Takes the place of disposal. With `false`, the value is not disposed. */
    readonly release?: ((value: A, failure: Failure | undefined) => Released) | false
    /** Probes the value for `health`. It fails by throwing, by rejecting, or by giving `false` or `{ ok: false }`. */
    readonly check?: (value: A) => Checked
    /** Cakes to bake before this one and release after it, though they are no ingredients. */
    readonly after?: readonly After[]
    /** The deadline of each attempt, in ms. */
    readonly timeout?: number
    /** How often to try again, waiting 100 ms and then twice as long each time. Or a Schedule. */
    readonly retry?: number | Schedule.Schedule<unknown, NoInfer<Retried<E | FailsWith<Started>>>>
  },
) => Cake<
  A,
  E | FailsWith<Started> | ErrorOf<After>,
  R | HookNeeds<Needs<Started> | Needs<Released> | Needs<Checked>, Role> | RequiresOf<After>,
  // A service stays a service, and a `Cake.auto` is still checked.
  Extract<Role, { provides: unknown }> | AutoIn<Role>
> = handMadeCake
