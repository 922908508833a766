import { accessSync, constants, existsSync, statSync, writeFileSync } from "node:fs"
import { dirname, extname } from "node:path"
import { CommandError } from "./failure.ts"
import { tell } from "./terminal.ts"

/** How to turn a result into the text of a file, by the file's extension. */
export type Formats<Result> = Readonly<Record<string, (result: Result) => string>>

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
}

/**
 * Gives the function that writes a result to `path`. It checks the path now, so that a mistake in
 * it shows before any of the user's code has run.
 */
export function writerOf<Result>(path: string, formats: Formats<Result>): (result: Result) => void {
  const format = formats[extname(path).toLowerCase()]
  if (format === undefined) {
    const known = Object.keys(formats).join(", ")
    throw new CommandError(`The extension of ${path} names no format. Use one of: ${known}.`)
  }
  const attempt = (action: () => void): void => {
    try {
      action()
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException
      const reason = reasons[code] ?? message
      throw new CommandError(`Cannot write ${path}: ${reason}. Give -o another path.`)
    }
  }
  attempt(() => {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error(reasons.EISDIR)
    accessSync(existsSync(path) ? path : `${dirname(path)}/`, constants.W_OK)
  })
  return (result) => {
    const text = format(result)
    attempt(() => writeFileSync(path, text))
    tell(`Wrote ${path}`)
  }
}

export function toJson(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`
}
