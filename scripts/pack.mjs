// Writes each public package's tarball to artifacts/. pnpm packs, since it resolves `workspace:`.

import { execFileSync } from "node:child_process"
import { rmSync } from "node:fs"
import { join } from "node:path"
import { packages, root } from "./workspace.mjs"

const artifacts = join(root, "artifacts")
rmSync(artifacts, { recursive: true, force: true })
for (const { directory } of packages) {
  const pack = [process.env.npm_execpath, "pack", "--pack-destination", artifacts]
  const output = execFileSync(process.execPath, pack, { cwd: directory, encoding: "utf8" })
  console.log(output.trim().split("\n").at(-1))
}
