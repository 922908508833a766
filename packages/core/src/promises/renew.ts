import { controlsOf, type KeyedControls } from "../kinds/keyed.ts"
import { DeclarationError } from "../report/errors.ts"
import type { Product } from "../types/cake.ts"

type Keyed<Key extends unknown[]> = (...key: Key) => Promise<Product<unknown>>

/**
 * Replaces the value of one key of a `Cake.keyed` while the service runs. It bakes the next value
 * while the present one serves, and resolves when new leases get the next. The old value is released
 * after its last lease. If the baking fails, it rejects and nothing changes.
 *
 * Calls that come during a renewal share one further renewal, which begins after it, so that no
 * caller misses a newer secret.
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
 * Retires the value of one key of a `Cake.keyed`, and bakes nothing. The next lease bakes anew, and
 * the old value is released after its last lease, which this does not wait for. A value that a
 * renewal is baking at that moment is dropped too.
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
