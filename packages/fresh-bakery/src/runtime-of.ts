import { type Baked, type BakeryRuntime, runtimeOf as inCore } from "@fresh-bakery/core"
import type { NotOpening, Services } from "@fresh-bakery/core/internal"
import type { Opened } from "./types.ts"

/**
 * Lets Promise code run Effects with an open bakery's services, logger and tracer. The Effects are
 * interrupted when closing begins, and the close waits for them before it releases anything. An
 * Effect that is started after that fails with a `NotOpenError`.
 *
 * @category Effect
 *
 * @example
 * await runtimeOf(app).runPromise(Users.use((users) => users.all))
 */
export const runtimeOf: <B, Only extends keyof B & string = keyof B & string>(
  opened: (Opened<B, Only> | Baked<B, Only>) & NotOpening,
) => BakeryRuntime<Services<B, Only>> = inCore as never
