import { controlsOf, type KeyedControls } from "../kinds/keyed.ts"
import { DeclarationError } from "../report/errors.ts"
import type { Product } from "../types/cake.ts"

type Keyed<Key extends unknown[]> = (...key: Key) => Promise<Product<unknown>>

/**
 * Replaces the value of one key of a `Cake.keyed` while the service runs, as after a password has
 * rotated. It bakes the next value while the present value serves, and resolves once new leases get
 * the next value. The old value is released after its last lease, so no request loses it halfway.
 * If the baking fails, the call rejects and nothing changes.
 *
 * Calls that come during a renewal share one further renewal, which begins after it, so that no
 * caller misses a newer secret. `onEvent` hears `renewed`, but never the key. Passing any other
 * function than that of a `Cake.keyed` rejects with a `DeclarationError`.
 *
 * Most pools only connect at their first query. Connect in the recipe or in a `start` hook, or a
 * wrong password renews without an error and replaces a pool that worked.
 *
 * @category Running a service
 *
 * @example
 * process.on("SIGHUP", () => renew(app.storage).catch(console.error))
 */
export async function renew<Key extends unknown[]>(
  keyed: Keyed<Key>,
  ...key: NoInfer<Key>
): Promise<void> {
  return controlsFor("renew", keyed).renew(key)
}

/**
 * Retires the value of one key of a `Cake.keyed`, and bakes nothing. Use it when a tenant has left
 * or its connection is broken. The next lease bakes a new value.
 *
 * The old value is released after its last lease. Neither this call nor the next lease waits for
 * that. A renewal that is under way, or is waiting for its turn, is dropped too. `onEvent` hears
 * `dropped`, but never the key.
 *
 * @category Running a service
 *
 * @example
 * await drop(app.pools, tenantId)
 */
export async function drop<Key extends unknown[]>(
  keyed: Keyed<Key>,
  ...key: NoInfer<Key>
): Promise<void> {
  controlsFor("drop", keyed).drop(key)
}

function controlsFor(verb: string, keyed: unknown): KeyedControls {
  const controls = controlsOf(keyed)
  if (controls !== undefined) return controls
  throw new DeclarationError(
    `${verb}() takes the function of a Cake.keyed, as in ${verb}(app.storage), and got something else. ` +
      "In a test, swap that cake for another Cake.keyed.",
  )
}
