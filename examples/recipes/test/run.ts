import { once } from "node:events"
import type { AddressInfo, Server } from "node:net"
import { onTestFinished } from "vitest"
import { start } from "../../test/process.ts"

/** Waits until a program exits by itself: none of them calls `process.exit`. */
export async function run(program: string, env: Record<string, string> = {}) {
  const { ended, child } = start(`recipes/test/programs/${program}.ts`, env)
  let printed = ""
  child.stdout.on("data", (chunk) => (printed += chunk))
  const { code, output } = await ended
  if (code !== 0) throw new Error(`It exited with ${code}:\n${output}`)
  return printed.trimEnd().split("\n")
}

/** Listens until the test ends, and gives the address. */
export async function serve(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}
