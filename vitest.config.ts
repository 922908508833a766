import { transform } from "esbuild"
import { defineConfig, type Plugin } from "vitest/config"
import { projects } from "./vitest.workspace.ts"

/** Vitest's own transform leaves standard decorators in, and Node cannot run them yet. */
const decorators: Plugin = {
  name: "lower-decorators",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith(".ts") || !/^\s*@\w/m.test(code)) return undefined
    return transform(code, { loader: "ts", target: "es2022", sourcemap: true, sourcefile: id })
  },
}

export default defineConfig({
  plugins: [decorators],
  // Package names lead to the sources. Tests that start a process use the built packages.
  resolve: { tsconfigPaths: true },
  test: { projects, testTimeout: 120_000, hookTimeout: 120_000, execArgv: ["--expose-gc"] },
})
