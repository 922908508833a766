import { reasonOf } from "@fresh-bakery/core/internal"
import { InjectError } from "./error.ts"

const modules = /\.[cm]?[jt]sx?$/
const testsAndDeclarations = /\.(test|test-d|spec|d)\.[cm]?[jt]sx?$/
const skippedFolders = ["node_modules", "test", "tests", "__tests__"]

/**
 * Imports every module below a folder, so that the modules can add themselves to a `Collection`. It
 * imports them one by one in the order of their names, and gives their URLs.
 *
 * It skips test files, declaration files, hidden files, and the folders `node_modules`, `test`,
 * `tests` and `__tests__`. If a folder cannot be read or a module cannot be imported, it rejects
 * with an `InjectError` that names the path.
 *
 * @category Collections
 *
 * @example
 * await collect(new URL("./plugins/", import.meta.url))
 */
export async function collect(directory: URL | string): Promise<string[]> {
  // Not imported, so that a bundle for a runtime with no file system can leave this function out.
  const path = process.getBuiltinModule("node:path")
  const { fileURLToPath, pathToFileURL } = process.getBuiltinModule("node:url")
  const isUrl = directory instanceof URL || directory.startsWith("file:")
  const files = await modulesBelow(isUrl ? fileURLToPath(directory) : path.resolve(directory))
  const urls: string[] = []
  for (const file of files) {
    const { href } = pathToFileURL(file)
    await import(/* webpackIgnore: true */ /* @vite-ignore */ href).catch(
      failure(file, "could not be imported"),
    )
    urls.push(href)
  }
  return urls
}

async function modulesBelow(folder: string): Promise<string[]> {
  const { readdir } = process.getBuiltinModule("node:fs/promises")
  const path = process.getBuiltinModule("node:path")
  const entries = await readdir(folder, { withFileTypes: true }).catch(
    failure(folder, "could not be read"),
  )
  const files: string[] = []
  // By code unit, so that the order is the same in every locale.
  for (const entry of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry
    if (name.startsWith(".") || skippedFolders.includes(name)) continue
    if (entry.isDirectory()) files.push(...(await modulesBelow(path.join(folder, name))))
    else if (modules.test(name) && !testsAndDeclarations.test(name))
      files.push(path.join(folder, name))
  }
  return files
}

function failure(path: string, what: string): (cause: unknown) => never {
  return (cause) => {
    throw new InjectError([path], `${what}: ${reasonOf(cause)}`, { cause })
  }
}
