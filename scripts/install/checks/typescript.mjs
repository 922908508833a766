import { compilers } from "../../workspace.mjs"
import { check } from "../project.mjs"

const bundler = { module: "esnext", moduleResolution: "bundler" }
const dom = { lib: ["es2022", "esnext.disposable", "dom"], types: [] }

/** Compiles `file` with the settings that docs/setup.md gives, but for `changes`. */
function compile(project, version, file, changes) {
  project.fillFrom("typescript")
  const compilerOptions = { outDir: "out", ...changes }
  const config = { extends: "./tsconfig.json", compilerOptions, files: [file] }
  project.write("tsconfig.check.json", JSON.stringify(config))
  return project.run(process.execPath, compilers[version], "-p", "tsconfig.check.json")
}

/** Every entry point has types, and a user's declarations can name them. */
export async function checkTypes(source, project) {
  project.add("browser.ts")
  for (const version of Object.keys(compilers)) {
    const errors = await compile(project, version, "browser.ts", { ...bundler, ...dom })
    check(`${source}: TypeScript ${version}, dom`, errors, "")
    for (const [name, changes] of Object.entries({ nodenext: {}, bundler })) {
      const strict = { ...changes, verbatimModuleSyntax: true, declaration: true }
      const errors = await compile(project, version, "every-package.ts", strict)
      check(`${source}: TypeScript ${version}, ${name}`, errors, "")
    }
  }
}

/** The settings that a CommonJS project can use, and the errors of those that it cannot. */
export async function checkCommonJs(project) {
  for (const version of Object.keys(compilers)) {
    for (const module of ["nodenext", "node20"]) {
      const outDir = `out-${version}-${module}`
      await compile(project, version, "commonjs.cts", { module, outDir })
      const printed = await project.run("node", `${outDir}/commonjs.cjs`)
      check(`CommonJS: TypeScript ${version}, ${module}`, printed, "object 42")
    }
  }
  for (const [version, module, code] of [
    [5.9, "commonjs", "TS2307"],
    [5.9, "node16", "TS1479"],
    [7, "node16", "TS1479"],
  ]) {
    const errors = await compile(project, version, "commonjs.cts", { module }).catch(String)
    check(`CommonJS: TypeScript ${version} refuses ${module}`, /TS\d+/.exec(errors)?.[0], code)
  }
}
