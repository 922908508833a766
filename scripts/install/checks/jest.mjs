import { check } from "../project.mjs"

/** One test file, with each of the two configurations that docs/setup.md gives. */
export async function checkJest(project, tarballs) {
  project.fillFrom("typescript")
  project.fillFrom("jest")
  const tools = ["jest@30", "ts-jest@29", "typescript@5.9", "@types/node@24", "esbuild@0.28"]
  await project.install(...tarballs, ...tools)
  for (const [type, config, NODE_OPTIONS] of [
    ["module", "jest.esm.config.mjs", "--experimental-vm-modules"],
    ["commonjs", "jest.cjs.config.mjs", ""],
  ]) {
    project.write("package.json", JSON.stringify({ private: true, type }))
    Object.assign(project.env, { KIND: type, NODE_OPTIONS })
    const flags = ["--config", config, "--cacheDirectory", `.cache-${type}`, "--no-watchman"]
    for (const [name, node] of Object.entries({ "Node 20": "node", "Node 24": process.execPath })) {
      const result = await project.run(node, "node_modules/jest/bin/jest.js", ...flags, "--json")
      check(`Jest on ${name}, in a package of type ${type}`, JSON.parse(result).numPassedTests, 4)
    }
  }
}
