import { execFileSync } from "node:child_process"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { median, node } from "./measure.mjs"

function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  // Without this, the workspace's `paths` would lead to the sources instead of the built packages.
  return build({ stdin, tsconfigRaw: {}, bundle: true, format: "esm", write: false, ...options })
}

/** The bytes of a bundle with Effect in it, minified and gzipped. */
export async function sizeOf(imports) {
  const { outputFiles } = await bundle(`export ${imports} from "fresh-bakery"`, { minify: true })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** The ms that a new process takes to import the facade, and just the Effect modules that it uses. */
export async function loadTimes(rounds) {
  const { metafile } = await bundle('export * from "fresh-bakery"', {
    external: ["effect"],
    metafile: true,
  })
  const used = new Set(Object.values(metafile.outputs)[0].imports.map(({ path }) => path))
  const time = (modules) => {
    const imports = modules.map((name) => `import(${JSON.stringify(name)})`).join()
    const code = `const began = performance.now(); await Promise.all([${imports}]); console.log(String(performance.now() - began))`
    return Number(
      execFileSync(node, ["--input-type=module", "-e", code], { cwd: import.meta.dirname }),
    )
  }
  const samples = Array.from({ length: rounds }, () => [time(["fresh-bakery"]), time([...used])])
  return { facade: median(samples.map(([ms]) => ms)), effect: median(samples.map(([, ms]) => ms)) }
}
