import type { Request } from "./arguments.ts"
import { exitCodes } from "./failure.ts"
import { parametersOf } from "./parameters.ts"
import { loadSubject, type Subject } from "./subject.ts"
import { asLine, count, print } from "./terminal.ts"

/** What this file reads of the engine's plan of one bakery, or of one deferred cake. */
interface Reading {
  readonly bakery: unknown
  readonly cells: readonly {
    readonly recipe: { readonly kind: { readonly defers?: { branches(recipe: never): unknown[] } } }
    readonly inner: ((branch: number) => Reading) | undefined
  }[]
}

export async function check(request: Request): Promise<number> {
  const subject = await loadSubject(request)
  const { bakery, name, inputs, engine } = subject
  const { required, optional, absent } = parametersOf(subject)
  // Whoever opens an exported class will give its parameters, so here they get stand-ins.
  readWhole(subject, subject.isRun ? [] : absent)
  const cakes = Object.values(engine.snapshotOfClass(bakery, inputs).cakes)
  const nested = cakes.filter(({ inside }) => inside !== undefined).length
  const where = nested > 0 ? `, with ${nested} in nested bakeries` : ""
  const list = (names: readonly string[]): string =>
    names.map((each) => asLine(each) + (Object.hasOwn(inputs, each) ? " (given)" : "")).join(", ")
  print(`${asLine(name)} has no mistakes. It has ${count(cakes.length, "cake")}${where}.`)
  print(`Required inputs: ${list(required) || "none"}`)
  if (optional.length > 0) print(`Optional inputs: ${list(optional)}`)
  return exitCodes.done
}

/** Reads the bakery as an opening does, which throws on a mistake. The opening never begins. */
function readWhole({ bakery, inputs, options, engine }: Subject, absent: readonly string[]): void {
  const standIns = Object.fromEntries(absent.map((name) => [name, {}]))
  const { opening } = new engine.Handle(bakery, { ...inputs, ...standIns }, options)
  readInside((opening as unknown as { reading: Reading }).reading, [])
}

/** An opening only reads a lazy cake, a factory or a branch when it is used, so this reads all. */
function readInside({ bakery, cells }: Reading, around: readonly unknown[]): void {
  // A factory may make further copies of the bakery that it is in.
  if (bakery !== undefined && around.includes(bakery)) return
  for (const { recipe, inner } of cells) {
    const branches = inner ? (recipe.kind.defers?.branches(recipe as never).length ?? 1) : 0
    for (let at = 0; at < branches; at++) readInside(inner!(at), [...around, bakery])
  }
}
