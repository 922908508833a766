import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, dirname, join } from "node:path"
import { onTestFinished } from "vitest"

export const root = join(import.meta.dirname, "../../../..")
export const bin = join(root, "packages/devtools/bin.js")

/**
 * The Node of these tests, and Node 20 if that is on the PATH too. The two load modules in
 * different ways. `npm run check:install` always runs the command on both.
 */
export const nodes = [process.execPath, findNode20() ?? []].flat().map((path) => ({
  version: versionOf(path),
  path,
}))

function versionOf(node: string) {
  return execFileSync(node, ["--version"], { encoding: "utf8" }).trim()
}

function findNode20() {
  return process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, "node"))
    .find((node) => fs.existsSync(node) && /^v20\.(19|[2-9]\d)/.test(versionOf(node)))
}

export const imports = `
import { Bakery, Cake, handMade } from "fresh-bakery"
import { run } from "fresh-bakery/node"
`

const installed = {
  "fresh-bakery": "packages/fresh-bakery",
  "@fresh-bakery/core": "packages/core",
  effect: "node_modules/effect",
}

/** A user's project outside the checkout, with the built packages linked into it. */
export function project(files: Record<string, string>, node = process.execPath) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fresh-bakery-command-")))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const place = (name: string) => {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
    return join(folder, name)
  }
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files }))
    fs.writeFileSync(place(name), text)
  for (const [name, path] of Object.entries(installed)) {
    const link = place(`node_modules/${name}`)
    if (!fs.existsSync(link)) fs.symlinkSync(join(root, path), link, "junction")
  }

  const start = (...args: string[]) => {
    const child = spawn(node, [bin, ...args], { cwd: folder })
    onTestFinished(() => void child.kill("SIGKILL"))
    const printed = { stdout: "", stderr: "" }
    child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text))
    child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text))
    const ended = once(child, "close").then(([code]) => ({ code, ...printed }))
    const says = async (text: string) => {
      const early = ended.then(({ stderr }) => stderr)
      while (!printed.stderr.includes(text)) {
        const next = await Promise.race([once(child.stderr, "data"), early])
        if (typeof next === "string") throw new Error(`It ended without "${text}":\n${next}`)
      }
    }
    return { child, ended, says }
  }
  return {
    folder,
    start,
    command: (...args: string[]) => start(...args).ended,
    read: (name: string) => fs.readFileSync(join(folder, name), "utf8"),
  }
}
