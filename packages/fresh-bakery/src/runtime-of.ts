import { type Baked, type BakeryRuntime, runtimeOf as inCore } from "@fresh-bakery/core"
import type { NotOpening, Services } from "@fresh-bakery/core/internal"
import type { Opened } from "./types.ts"

/**
 * Lets Promise code run Effects with a bakery's services, logger and tracer. Their fibers are
 * interrupted when closing begins, and awaited before anything is released.
 *
 * @example
 * await runtimeOf(app).runPromise(Users.use((users) => users.all))
 */
export const runtimeOf: <B, Only extends keyof B & string = keyof B & string>(
  opened: (Opened<B, Only> | Baked<B, Only>) & NotOpening,
) => BakeryRuntime<Services<B, Only>> = inCore as never
