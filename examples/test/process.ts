import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { onTestFinished, vi } from "vitest"

/** Runs an example as a user would: in its own process, on the built packages. */
export function start(file: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [join(import.meta.dirname, "..", file)], {
    env: { ...process.env, ...env },
  })
  onTestFinished(() => void child.kill("SIGKILL"))
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  return {
    child,
    ended: once(child, "close").then(([code]) => ({ code, output })),
    /** The first group of the pattern, once it has been printed. */
    printed: async (pattern: RegExp) =>
      (await vi.waitUntil(() => pattern.exec(output), { timeout: 60_000 }))[1]!,
  }
}
