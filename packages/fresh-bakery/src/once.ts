import { InputError, type Options } from "@fresh-bakery/core"
import {
  type BakeryClass,
  type CheckedInputs,
  type CheckedOptions,
  type Declaration,
  foreignViews,
  Handle,
  type NeedsNoInputs,
  optionsOf,
  share,
  View,
  type ViewState,
} from "@fresh-bakery/core/internal"
import { endOf } from "./shared.ts"
import type { Openable, Opened } from "./types.ts"
import { Visit } from "./visit.ts"

/** What every copy of this library in a process sees of one opening. */
interface Once {
  readonly handle: Pick<Handle, "opening">
  readonly opened: Promise<{ visit: object; state: ViewState }>
  /** For each class that has asked, how to stop offering the opening under it. */
  readonly askers: Map<BakeryClass, () => void>
  closing?: Promise<void>
}

const registryKey = Symbol.for("fresh-bakery/once")

/**
 * One opening for each process and key, also when a bundler or a reload has evaluated the module,
 * the class or this library more than once. Later inputs are ignored. A failed or closed opening
 * is forgotten.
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
  if (!once.askers.has(bakery)) once.askers.set(bakery, share(bakery, once.handle.opening))
  const { visit, state } = await once.opened
  // This copy of the library may not be the one that made them.
  for (const view of [visit, state.view!]) foreignViews.set(view, state)
  return visit
}

function begin(handle: Handle, onForget: () => void): Once {
  const forget = (): void => {
    onForget()
    for (const withdraw of once.askers.values()) withdraw()
    once.askers.clear()
  }
  const close: Handle["close"] = (options) =>
    (once.closing ??= handle.close(options).finally(forget))
  const finish = (state: ViewState): { visit: object; state: ViewState } => {
    View.of(state)
    return { visit: new Visit(state, { close }), state }
  }
  // A turn later, so that a recipe which asks for this very key finds it.
  const opened = Promise.resolve().then(() => handle.open(finish))
  const once: Once = { handle, opened, askers: new Map() }
  opened.catch(forget)
  return once
}
