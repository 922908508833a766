import { existsSync, readFileSync } from "node:fs"
import type { Options } from "@fresh-bakery/core"
import { type BakeryClass, listNames, nameOf } from "@fresh-bakery/core/internal"
import type { Request } from "./arguments.ts"
import { asRunCall, type Engine, engineNear, type RunCall } from "./engine.ts"
import { execute, type Executed, locate } from "./execute.ts"
import { CommandError } from "./failure.ts"
import { registerLoader } from "./loader.ts"
import { isBakery } from "./marks.ts"
import { tell } from "./terminal.ts"

/** The bakery that the command is about, and what it would be opened with. */
export interface Subject {
  readonly bakery: BakeryClass
  readonly name: string
  readonly inputs: Readonly<Record<string, unknown>>
  readonly options: Options
  readonly engine: Engine
  /** Whether the file passes the class to `run`, and so states all of its inputs. */
  readonly isRun: boolean
}

export async function loadSubject(request: Request): Promise<Subject> {
  const [name, wanted] = split(request.target)
  const file = await locate(name)
  await registerLoader(file, request.tsconfig)
  const near = await engineNear(file)
  const executed = await execute(name, file, (exports) => bakeriesIn(exports).length > 0)
  const chosen = wanted ? named(name, wanted, executed) : single(name, executed)
  const isRun = typeof chosen !== "function"
  const { bakery, inputs, options, engine } = isRun ? chosen : asRunCall(chosen, near)
  await closeIfOpen(request, name, bakery, engine)
  const given = { ...(await readInputs(request.inputsFile)), ...request.inputs }
  return {
    bakery,
    name: nameOf(bakery),
    inputs: { ...(inputs as object | undefined), ...given },
    options: options(),
    engine,
    isRun,
  }
}

/** The file may have opened the bakery itself, since only `run` can be intercepted. */
async function closeIfOpen(
  { verb }: Request,
  file: string,
  bakery: BakeryClass,
  engine: Engine,
): Promise<void> {
  const shared = engine.Shared.of?.(bakery)
  if (shared !== undefined) {
    tell(`${file} has opened ${nameOf(bakery)} while loading. Use run() to prevent that baking.`)
    return shared.close()
  }
  // An opening by `launch` or `openOnce` can be seen, but only its owner can close it.
  const other = engine.snapshotOf?.(bakery as never)
  if (other === undefined || other.state === "closed") return
  const problem =
    `${file} has opened ${other.bakery} while loading, and the command cannot close it. ` +
    "Name a file that only declares the bakery."
  // A second opening would take the same ports and run the same migrations.
  if (verb === "profile") throw new CommandError(problem)
  tell(problem)
}

/** A `#` may also be part of a path. */
function split(target: string): [file: string, exported: string | undefined] {
  const [, file, exported] = /^(.+)#([^#/\\]*)$/s.exec(target) ?? []
  return file === undefined || existsSync(target) ? [target, undefined] : [file, exported]
}

function single(file: string, { exports = {}, calls }: Executed): RunCall | BakeryClass {
  if (calls.some(({ bakery }) => !isBakery(bakery)))
    throw new CommandError(`${file} calls run() with something that does not extend Bakery.`)
  const found: [string, RunCall | BakeryClass][] =
    calls.length > 0 ? calls.map((call) => [nameOf(call.bakery), call]) : bakeriesIn(exports)
  const classes = new Set(found.map(([, each]) => ("engine" in each ? each.bakery : each)))
  if (classes.size === 1) return found[0]![1]
  if (classes.size === 0) {
    throw new CommandError(
      `${file} exports no bakery. Export a class that extends Bakery, or pass one to run().`,
    )
  }
  const names = found.map(([name]) => name)
  throw new CommandError(
    `${file} has several bakeries: ${listNames(names)}. Choose one, as in ${file}#${names[0]}.`,
  )
}

function named(file: string, name: string, { exports, calls }: Executed): RunCall | BakeryClass {
  const isExported = exports !== undefined && Object.hasOwn(exports, name)
  const value = isExported ? exports[name] : undefined
  const call = calls.find(
    ({ bakery }) => isBakery(bakery) && (isExported ? bakery === value : bakery.name === name),
  )
  if (call !== undefined) return call
  if (isBakery(value)) return value
  if (exports === undefined) {
    throw new CommandError(
      `${file} stops at its call of run(), so its export "${name}" cannot be read. ` +
        `Leave out #${name} to use the class that it runs, or name the file that declares ${name}.`,
    )
  }
  const names = bakeriesIn(exports).map(([each]) => each)
  const problem = isExported
    ? `The export "${name}" of ${file} is not a class that extends Bakery.`
    : `${file} has no export "${name}".`
  const remedy = names.length > 0 ? `Choose from: ${listNames(names)}.` : "Export the bakery."
  throw new CommandError(`${problem} ${remedy}`)
}

function bakeriesIn(exports: object): [name: string, bakery: BakeryClass][] {
  return Object.entries(exports).filter(([, value]) => isBakery(value))
}

async function readInputs(name: string | undefined): Promise<object> {
  if (name === undefined) return {}
  const file = await locate(name)
  const inputs = /\.[cm]?[jt]sx?$/.test(file)
    ? (await execute(name, file, () => true)).exports?.default
    : readJson(file)
  if (typeof inputs === "object" && inputs !== null && !Array.isArray(inputs)) return inputs
  throw new CommandError(
    `${name} gives no inputs. Make it a JSON object, or a module whose default export is an object.`,
  )
}

function readJson(file: string): unknown {
  try {
    // Some editors on Windows begin a file with a byte order mark.
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""))
  } catch {
    // The parser's message quotes the file, which may hold secrets.
    return undefined
  }
}
