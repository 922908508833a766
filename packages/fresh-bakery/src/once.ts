import { type CloseError, InputError, type Options } from "@fresh-bakery/core"
import {
  type BakeryClass,
  type CheckedInputs,
  type CheckedOptions,
  type Declaration,
  Handle,
  type NeedsNoInputs,
  optionsOf,
  share,
  type ViewState,
  withdraw,
} from "@fresh-bakery/core/internal"
import { endOf } from "./shared.ts"
import type { Openable, Opened } from "./types.ts"
import { Visit } from "./visit.ts"

/** What every copy of this library in a process sees of one opening. */
interface Once {
  readonly handle: Pick<Handle, "opening">
  readonly opened: Promise<object>
  /**
   * The `withdraw` function of each copy of the library that has shared the opening under a class.
   */
  readonly withdrawals: Set<typeof withdraw>
  /** What a later call waits for, before it opens the bakery anew. */
  closing?: Promise<void>
}

/** How long a caller waits for the close after a failed task, before it opens anew, in ms. */
const patience = 500

const registryKey = Symbol.for("fresh-bakery/once")

/**
 * Opens a bakery once for each process and key, even if a bundler or a reload has evaluated the
 * module, the class or this library more than once. Use it in Next.js, where `App.open` would open
 * one bakery for each copy of the class. Each copy of the class that has called it can use the
 * opening as a `Cake.parent`.
 *
 * The inputs and options of later calls are ignored. An opening that has failed or closed is
 * forgotten, so the next call opens the bakery anew. If a task fails, the opening is closed for
 * that reason, and a call waits half a second at most for that close. All callers get the same object, so one `close()` closes the bakery for all of them.
 *
 * @category Bakeries
 *
 * @example
 * export const app = () => openOnce("app", App, { dsn })
 */
export function openOnce<B extends Declaration>(
  key: string | symbol,
  bakery: Openable<B> & NeedsNoInputs<B>,
): Promise<Opened<B>>
export function openOnce<
  B extends Declaration,
  Only extends keyof B & string = keyof B & string,
  Seen = {},
  Chosen = {},
>(
  key: string | symbol,
  bakery: Openable<B>,
  inputs: CheckedInputs<B, Seen>,
  options?: CheckedOptions<Only, Chosen>,
): Promise<Opened<B, Only>>
export async function openOnce(
  key: string | symbol,
  bakery: BakeryClass,
  inputs?: unknown,
  options?: Options,
): Promise<unknown> {
  if ((typeof key !== "string" && typeof key !== "symbol") || typeof bakery !== "function") {
    throw new InputError("openOnce", ['it takes a key and a bakery: openOnce("app", App)'])
  }
  const holder = globalThis as { [registryKey]?: Map<string | symbol, Once> }
  const registry = (holder[registryKey] ??= new Map<string | symbol, Once>())
  for (let old = registry.get(key); old?.closing; old = registry.get(key)) await endOf(old.closing)
  let once = registry.get(key)
  if (once === undefined) {
    const handle = new Handle(bakery, inputs, optionsOf(bakery, options))
    registry.set(key, (once = begin(handle, () => registry.delete(key))))
  }
  share(bakery, once.handle.opening)
  once.withdrawals.add(withdraw)
  return once.opened
}

function begin(handle: Handle, onForget: () => void): Once {
  let opening: Handle["opening"] | undefined = handle.opening
  const forget = (): void => {
    if (opening === undefined) return
    onForget()
    for (const each of once.withdrawals) each(opening)
    // An opened object that is kept around must not keep the values alive.
    opening = undefined
  }
  let closed: Promise<void> | undefined
  const close: Handle["close"] = (options) => {
    closed ??= handle.close(options).finally(forget)
    once.closing ??= closed
    return closed
  }
  const finish = (state: ViewState): object => {
    handle.onTaskFailure(({ cause }) => {
      const closing = close().catch((error: CloseError) => printRest(error, cause))
      // The close may be waiting for a request or a task that asks for the key again.
      once.closing = new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, patience)
        void closing.then(() => (clearTimeout(timer), resolve()))
      }).then(forget)
    })
    return new Visit(state, { close })
  }
  // The opening starts a turn later, so that a recipe which asks for this very key finds the entry.
  const opened = Promise.resolve().then(() => handle.open(finish))
  const once: Once = { handle, opened, withdrawals: new Set() }
  opened.catch(forget)
  return once
}

/**
 * Prints the other failures of a close after a failed task, since nobody awaits that close. The
 * task's failure has been reported already.
 */
function printRest({ errors, message }: CloseError, told: unknown): void {
  if (errors.some(({ cause }) => cause !== told)) console.error(message)
}
