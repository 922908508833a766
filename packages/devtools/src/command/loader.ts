// Makes `import` and `require` read TypeScript. tsx does that file by file and in place, so each
// module keeps its own address, and the tsconfig decides what class fields and decorators mean.
import { existsSync } from "node:fs"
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
  const config = tsconfig === undefined ? nearestConfig(dirname(file)) : resolve(tsconfig)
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
  extensions[".js"] = extensions[".mjs"] = native
}

function nearestConfig(folder: string): string | undefined {
  const config = join(folder, "tsconfig.json")
  if (existsSync(config)) return config
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder))
}

/** The exports of a file, whether it is an ES module or CommonJS. */
export async function importFile(file: string): Promise<Record<string, unknown>> {
  const url = pathToFileURL(file).href
  const load = (address: string): Promise<Record<string, unknown>> => import(address)
  const namespace = await load(url).catch((error: unknown) => {
    if (!(error instanceof Error && /top-level await/i.test(error.message))) throw error
    // Only an ES module can await there, although the package.json does not say that it is one.
    readAsModules()
    return load(`${url}?module`)
  })
  const common = nodeModule.createRequire(file).cache[file]?.exports as unknown
  const hasNames = typeof common === "object" && common !== null && common === namespace.default
  return hasNames ? { default: common, ...common } : namespace
}

/** From now on, the user's TypeScript files count as ES modules. */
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
  const isOwn = /^file:(?!.*\/node_modules\/).*\.(tsx?(\?|$)|js\?module)/.test(found.url)
  return isOwn ? { ...found, format: "module" } : found
}
