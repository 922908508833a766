import { statSync } from "node:fs"
import { realpath } from "node:fs/promises"
import process from "node:process"
import { setImmediate } from "node:timers/promises"
import { interceptRun, type RunCall } from "./engine.ts"
import { CommandError, describeError, exitCodes, isMistake } from "./failure.ts"
import { adviceOnReferences, importFile } from "./loader.ts"
import { tell } from "./terminal.ts"

type Exports = Readonly<Record<string, unknown>>

/** What the top level of a file has done. */
export interface Executed {
  /** They are absent if the file is waiting for `run`, which never ends here. */
  readonly exports: Exports | undefined
  readonly calls: readonly RunCall[]
}

/** After this many ms, the command says that the file is still loading. */
const patience = 10_000
/** How many ms a file that keeps the process busy gets for a late call of `run`. */
const lateRun = 3000

/** The real path of a file that the user has named. */
export function locate(name: string): Promise<string> {
  let isFolder: boolean
  try {
    isFolder = statSync(name).isDirectory()
  } catch {
    throw new CommandError(`Cannot find the file ${name}. Give its path from ${process.cwd()}.`)
  }
  if (isFolder) throw new CommandError(`${name} is a folder. Name a file in it.`)
  return realpath(name)
}

/**
 * Executes a file until it calls `run` or reaches its end. If the exports are not `enough`, it
 * waits a little longer, since a function such as `main()` may be on its way to `run`.
 */
export async function execute(
  name: string,
  file: string,
  isEnough: (exports: Exports) => boolean,
): Promise<Executed> {
  const calls: RunCall[] = []
  let exports: Exports | undefined
  let end!: () => void
  let fail!: (error: unknown) => void
  const ended = new Promise<void>((resolve, reject) => ([end, fail] = [resolve, reject]))
  const slow = `${name} is still loading. Its top level may be waiting for something.`
  let timer = setTimeout(() => tell(slow), patience).unref()
  interceptRun((call) => {
    calls.push(call)
    // One more turn lets a file that does not await `run` reach its end.
    void setImmediate().then(end)
  })
  process.on("beforeExit", end).on("uncaughtException", fail)
  importFile(file)
    .then((found) => {
      exports = found
      clearTimeout(timer)
      if (isEnough(found)) void setImmediate().then(end)
      else timer = setTimeout(end, lateRun).unref()
    })
    .catch(fail)
  try {
    await ended
  } catch (error) {
    if (isMistake(error)) throw new CommandError(describeError(error), exitCodes.bakery)
    throw new CommandError(
      `${name} threw an error while it was loading. The command has to execute the file, so mend ` +
        `this, or name a file that only declares the bakery.\n${describeError(error)}` +
        adviceOnReferences(),
    )
  } finally {
    clearTimeout(timer)
    process.off("beforeExit", end).off("uncaughtException", fail)
  }
  if (exports !== undefined || calls.length > 0) return { exports, calls }
  throw new CommandError(
    `${name} never finished loading, because its top level awaits something that cannot happen. ` +
      "Name a file that only declares the bakery.",
  )
}
