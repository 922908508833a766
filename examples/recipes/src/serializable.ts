import { type Baked, Cake, CloseError } from "fresh-bakery"
import pg from "pg"
import { type App, PerRequest } from "./singletons.ts"

class Serializable extends PerRequest {
  isolation = Cake((tx) => tx.query("set transaction isolation level serializable"), this.tx)
}

/** A statement's error arrives as it is, and the commit's error inside a `CloseError`. */
function isConflict(error: unknown): boolean {
  if (error instanceof CloseError) return error.errors.some(({ cause }) => isConflict(cause))
  // These are the codes of a serialization failure and of a deadlock.
  return error instanceof pg.DatabaseError && (error.code === "40001" || error.code === "40P01")
}

export async function serializable<T>(app: Baked<App>, work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await Serializable.use({ app }, work)
    } catch (error) {
      if (attempt === 5 || !isConflict(error)) throw error
    }
  }
}
