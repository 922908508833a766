import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import { after, type Cancel } from "../lifetime/fibers.ts"
import type { Lifetime } from "../lifetime/lifetime.ts"
import type { Blame } from "./blame.ts"
import type { Options } from "./options.ts"

interface Watched {
  readonly options: Options
  readonly lifetime: Lifetime
  readonly context: Context.Context<never>
  readonly blame: Blame
}

/** Lets the caller's signal and the deadline give an opening up, until the returned function is called. */
export function watch(opening: Watched): Cancel | undefined {
  const { signal, timeout, closeWithin } = opening.options
  if ((signal ?? timeout ?? closeWithin) === undefined) return undefined
  const { lifetime, context } = opening
  const { stop } = lifetime
  const abort = (): void => stop.giveUp(Cause.die(signal?.reason))
  const stopListening = stop.listen(() => stop.cause && lifetime.startClock())
  if (signal?.aborted) abort()
  signal?.addEventListener("abort", abort)
  const cancel =
    timeout === undefined ? undefined : after(timeout, context, () => opening.blame.expire(timeout))
  return () => {
    signal?.removeEventListener("abort", abort)
    stopListening()
    cancel?.()
  }
}
