// Makes `import` and `require` read TypeScript. tsx does that file by file and in place, so each
// module keeps its own address, and the tsconfig decides what class fields and decorators mean.
import { existsSync, readFileSync } from "node:fs"
import nodeModule, { type ResolveFnOutput } from "node:module"
import { dirname, join, resolve } from "node:path"
import process from "node:process"
import { pathToFileURL } from "node:url"
import { CommandError } from "./failure.ts"

export async function registerLoader(file: string, tsconfig: string | undefined): Promise<void> {
  const [esm, cjs] = await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")]).catch(
    (error: Error) => {
      throw new CommandError(
        "The command reads files with tsx, which did not load. " +
          `Run "npm install --save-dev tsx".\n${error.message}`,
      )
    },
  )
  const config = tsconfig === undefined ? nearest("tsconfig.json", file) : resolve(tsconfig)
  // The CommonJS half of tsx has no option for this.
  if (config !== undefined) process.env.TSX_TSCONFIG_PATH = config
  const { extensions } = nodeModule.createRequire(file)
  const native = extensions[".js"]
  try {
    cjs.register()
    esm.register()
  } catch (error) {
    const remedy = "Mend it, or name another with --tsconfig."
    throw new CommandError(`Cannot read ${config}. ${remedy}\n${(error as Error).message}`)
  }
  // tsx would compile a required ES module to CommonJS, which makes a second copy of the library
  // and of Effect. Node can require such a module as it is.
  const compile = extensions[".js"]
  extensions[".mjs"] = native
  extensions[".js"] = (module, path): unknown => (isPackaged(path) ? native : compile)(module, path)
}

/** The templates of Vite and Nx keep the settings in a tsconfig that the nearest one refers to. */
export function adviceOnReferences(): string {
  const config = process.env.TSX_TSCONFIG_PATH
  if (config === undefined || !readFileSync(config, "utf8").includes('"references"')) return ""
  return (
    `\n${config} has references, which the command does not follow. ` +
    "If the settings for your file are in one of them, name that one with --tsconfig."
  )
}

/** Whether a JavaScript file is installed, or is an ES module by its package.json. */
function isPackaged(file: string): boolean {
  if (/[\\/]node_modules[\\/]/.test(file)) return true
  const manifest = nearest("package.json", file)
  if (manifest === undefined) return false
  return (JSON.parse(readFileSync(manifest, "utf8")) as { type?: string }).type === "module"
}

/** The file of that name in the closest folder above `path`. */
function nearest(name: string, path: string): string | undefined {
  const folder = dirname(path)
  if (folder === path) return undefined
  return existsSync(join(folder, name)) ? join(folder, name) : nearest(name, folder)
}

/** The exports of a file, whether it is an ES module or CommonJS. */
export async function importFile(file: string): Promise<Record<string, unknown>> {
  const require = nodeModule.createRequire(file)
  // On Node 20, a .cts file that is imported cannot require an ES module, such as the library.
  if (file.endsWith(".cts")) return exportsOf(require(file))
  const url = pathToFileURL(file).href
  const load = (address: string): Promise<Record<string, unknown>> => import(address)
  const namespace = await load(url).catch((error: unknown) => {
    if (!(error instanceof Error && /top-level await/i.test(error.message))) throw error
    // Only an ES module can await there, although the package.json does not say that it is one.
    readAsModules()
    // Node remembers that the address has failed. A query would make tsx rewrite the path.
    return load(`${url}#module`)
  })
  const common: unknown = require.cache[file]?.exports
  return common !== undefined && common === namespace.default ? exportsOf(common) : namespace
}

/** Node only finds some of the names in a `module.exports`, so they are read from the object. */
function exportsOf(common: unknown): Record<string, unknown> {
  return { default: common, ...(typeof common === "object" && common) }
}

/** From now on, the user's TypeScript files count as ES modules, and Node judges the JavaScript. */
function readAsModules(): void {
  if ("registerHooks" in nodeModule) {
    nodeModule.registerHooks({ resolve: (name, context, next) => asModule(next(name, context)) })
    return
  }
  // Node 20 runs hooks on another thread, so they have to be a module of their own.
  const hooks = `export const resolve = async (name, context, next) =>
    (${asModule.toString()})(await next(name, context))`
  ;(nodeModule as typeof import("node:module")).register(
    `data:text/javascript,${encodeURIComponent(hooks)}`,
  )
}

function asModule(found: ResolveFnOutput): ResolveFnOutput {
  const extension = /^file:(?!.*\/node_modules\/).*\.(tsx?|js)([?#]|$)/.exec(found.url)?.[1]
  if (extension === undefined) return found
  return { ...found, format: extension === "js" ? undefined : "module" }
}
