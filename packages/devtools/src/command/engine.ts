// A class can only be read by the copy of the library that it extends, which need not be the
// command's copy. So the user's own `run` hands its engine over, in place of running anything.
import { createRequire } from "node:module"
import { pathToFileURL } from "node:url"
import { Bakery, type Options, snapshotOf } from "@fresh-bakery/core"
import {
  type BakeryClass,
  Handle,
  optionsOf,
  readFields,
  share,
  snapshotOfClass,
  snapshotOfOpening,
  View,
} from "@fresh-bakery/core/internal"
import { CommandError } from "./failure.ts"

/** The opening of a class that `Cake.parent` and `App.current` find. */
export interface Shared {
  readonly handle: Handle
  /** Begins the baking, and gives the opened bakery. */
  visit(): Promise<object>
  close(options?: Parameters<Handle["close"]>[0]): Promise<void>
}

export interface Engine {
  readonly Bakery: typeof Bakery
  readonly Handle: typeof Handle
  readonly Shared: {
    new (bakery: BakeryClass, inputs: unknown, options: Options): Shared
    of?(bakery: BakeryClass): Shared | undefined
  }
  readonly readFields: typeof readFields
  /** The engine that `run` hands over has none. */
  readonly snapshotOf?: (bakery: never) => { readonly bakery: string; readonly state: string }
  readonly snapshotOfClass: typeof snapshotOfClass
  readonly snapshotOfOpening: typeof snapshotOfOpening
}

/** What `run` in `fresh-bakery/node` tells about a call. */
export interface RunCall {
  readonly bakery: BakeryClass
  readonly inputs: unknown
  /** Gives the options of the opening, and throws if they are wrong. */
  readonly options: () => Options
  readonly engine: Engine
}

/** Takes the place of `run` in every copy of the library. A call of `run` then never ends. */
export function interceptRun(listener: (call: RunCall) => void): void {
  Reflect.set(globalThis, Symbol.for("fresh-bakery/inspector"), (call: RunCall) => {
    listener(call)
    return new Promise(() => {})
  })
}

/** The engine of the `fresh-bakery` that a file would import, if there is such a package. */
export async function engineNear(file: string): Promise<Engine | undefined> {
  const main = await importNear<Pick<Engine, "snapshotOf">>(file, "fresh-bakery")
  if (main === undefined) return undefined
  // The `run` of a release without snapshots cannot be intercepted, and would start the program.
  if (main.snapshotOf === undefined)
    throw new CommandError("The project's fresh-bakery is older than this command. Update it.")
  const node = await importNear<{ run(): unknown }>(file, "fresh-bakery/node")
  let engine: Engine | undefined
  interceptRun((call) => (engine = call.engine))
  node?.run()
  return engine && { ...engine, snapshotOf: main.snapshotOf }
}

async function importNear<Exports>(file: string, name: string): Promise<Exports | undefined> {
  let path: string
  try {
    path = createRequire(file).resolve(name)
  } catch {
    return undefined
  }
  return (await import(pathToFileURL(path).href)) as Exports
}

/** A program that is written with Effect may have installed only the core, which has no `Shared`. */
class SharedByCore implements Shared {
  readonly handle: Handle

  constructor(bakery: BakeryClass, inputs: unknown, options: Options) {
    this.handle = new Handle(bakery, inputs, options)
    share(bakery, this.handle.opening)
  }

  visit(): Promise<object> {
    return this.handle.open((state) => View.of(state))
  }

  close(options?: Parameters<Handle["close"]>[0]): Promise<void> {
    return this.handle.close(options)
  }
}

const ownEngine: Engine = {
  Bakery,
  Handle,
  Shared: SharedByCore,
  readFields,
  snapshotOf,
  snapshotOfClass,
  snapshotOfOpening,
}

/** Stands in for a call of `run`, for a class that a file only exports. */
export function asRunCall(bakery: BakeryClass, near: Engine | undefined): RunCall {
  const engine = [near, ownEngine].find((each) => each && bakery.prototype instanceof each.Bakery)
  if (engine === undefined) {
    throw new CommandError(
      `${bakery.name} extends a copy of the library that the command cannot reach. ` +
        "Name the file that declares the class, and install the command in that project.",
    )
  }
  return { bakery, inputs: undefined, options: () => optionsOf(bakery, undefined), engine }
}
