import { drop, type Product, renew } from "fresh-bakery"
import type { Held } from "./ways.ts"
import type { Life, World } from "./world.ts"

type Keyed = (key: number) => Promise<Product<{ life: Life }>>

/** What the model knows of one key. */
interface Known {
  /** The values that a renewal or a drop has retired, which no later lease may get. */
  readonly retired: Set<Life>
  /** The values that leases have got. */
  readonly seen: Set<Life>
  /** Counts the drops and the renewals that have begun, and those that have succeeded. */
  changes: number
}

/** Leases, renews and drops keyed values, and checks what the leases get. */
export class Leases {
  readonly #known = new Map<Keyed, Known[]>()

  constructor(
    private readonly world: World,
    private readonly keep: (held: Held) => void,
  ) {}

  lease(keyed: Keyed, key: number, check?: (life: Life) => void) {
    const { retired, seen } = this.#of(keyed, key)
    const gone = [...retired]
    this.world.track(keyed(key), (lease) => {
      const { life } = lease.value
      this.world.require(!gone.includes(life), "a lease got a retired value")
      check?.(life)
      seen.add(life)
      life.leases++
      this.keep({ values: {}, leave: () => (life.leases--, this.world.track(lease.close())) })
    })
  }

  renew(keyed: Keyed, key: number) {
    const known = this.#of(keyed, key)
    const before = [...known.seen]
    const serving = before.findLast((life) => life.leases > 0 && !known.retired.has(life))
    const changes = ++known.changes
    const renewal = renew(keyed, key)
    this.world.track(renewal, () => {
      known.changes++
      for (const life of before) known.retired.add(life)
    })
    renewal.catch(() => {
      const isUndisturbed = known.changes === changes && serving?.leases && !serving.isStopping
      if (!isUndisturbed || serving !== [...known.seen].at(-1) || changes > 1) return
      this.lease(keyed, key, (life) =>
        this.world.require(life === serving, "a failed renewal changed the value"),
      )
    })
  }

  drop(keyed: Keyed, key: number) {
    const known = this.#of(keyed, key)
    known.changes++
    for (const life of known.seen) known.retired.add(life)
    this.world.track(drop(keyed, key))
  }

  #of(keyed: Keyed, key: number) {
    const keys = this.#known.get(keyed) ?? []
    this.#known.set(keyed, keys)
    return (keys[key] ??= { retired: new Set(), seen: new Set(), changes: 0 })
  }
}
