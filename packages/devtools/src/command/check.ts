import type { Request } from "./arguments.ts"
import { CommandError, describeError, exitCodes } from "./failure.ts"
import { parametersOf } from "./parameters.ts"
import { loadSubject, type Subject } from "./subject.ts"
import { asLine, count, print } from "./terminal.ts"

/** What this file reads of the engine's plan of one bakery, or of one deferred cake. */
interface Reading {
  readonly bakery: unknown
  readonly cells: readonly {
    readonly name: string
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
function readWhole(subject: Subject, absent: readonly string[]): void {
  const { bakery, name, inputs, options, engine } = subject
  const standIns = Object.fromEntries(absent.map((each) => [each, {}]))
  const { opening } = new engine.Handle(bakery, { ...inputs, ...standIns }, options)
  readInside(name, (opening as unknown as { reading: Reading }).reading, [], [])
}

/** An opening only reads a lazy cake, a factory or a branch when it is used, so this reads all. */
function readInside(
  outermost: string,
  { bakery, cells }: Reading,
  around: readonly unknown[],
  outerPath: readonly string[],
): void {
  // A factory may make further copies of the bakery that it is in.
  if (bakery !== undefined && around.includes(bakery)) return
  for (const { name, recipe, inner } of cells) {
    const path = bakery === undefined ? outerPath : [...outerPath, name]
    const branches = inner ? (recipe.kind.defers?.branches(recipe as never).length ?? 1) : 0
    for (let at = 0; at < branches; at++) {
      try {
        readInside(outermost, inner!(at), [...around, bakery], path)
      } catch (error) {
        if (error instanceof CommandError) throw error
        // The error only names the inner class, which many cakes may open.
        const place = asLine(`${outermost} has a mistake in the cake "${path.join(".")}".`)
        throw new CommandError(`${place}\n${describeError(error)}`, exitCodes.bakery)
      }
    }
  }
}
