import { spawn } from "node:child_process"
import { once } from "node:events"
import { createInterface } from "node:readline"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished, test } from "vitest"

/** Runs the service, and sends each signal when its line is printed. */
async function runService(mode: string, signals: Record<string, NodeJS.Signals> = {}) {
  const child = spawn(process.execPath, [
    fileURLToPath(new URL("fixtures/service.mjs", import.meta.url)),
    mode,
  ])
  onTestFinished(() => void child.kill("SIGKILL"))
  const lines: string[] = []
  createInterface(child.stdout).on("line", (line) => {
    lines.push(line)
    const signal = signals[line]
    // The same signal within 500 ms would count once.
    const isRepeated = line !== "opened" && signal === signals.opened
    if (signal) setTimeout(() => child.kill(signal), isRepeated ? 700 : 0)
  })
  const [errors, [code]] = await Promise.all([text(child.stderr), once(child, "close")])
  return { code, output: lines.join(), errors }
}

const clean = { code: 0, output: "+db,+server,opened,-server,-db,listeners: 0", errors: "" }

test.each(["SIGTERM", "SIGINT"] as const)(
  "%s closes it, and leaves no listener",
  async (signal) => {
    expect(await runService("normal", { opened: signal })).toEqual(clean)
  },
)

test("a visitor that never left does not keep it open", async () => {
  expect(await runService("has a visitor", { opened: "SIGTERM" })).toEqual(clean)
})

test("it ends when the application closes the bakery", async () => {
  expect(await runService("closes itself")).toEqual(clean)
})

test("a signal during the opening rolls it back", async () => {
  expect(await runService("slow start", { "+server": "SIGTERM" })).toEqual({
    ...clean,
    output: "+db,+server,-server,-db,listeners: 0",
  })
})

test("a failed start is printed, and exits with 1", async () => {
  expect(await runService("failed start")).toEqual({
    code: 1,
    output: "+db,+server,-db,listeners: 0",
    errors: expect.stringContaining('App: cake "server" failed to bake: port taken'),
  })
})

test("a release that hangs is reported, the rest goes on, and the process ends", async () => {
  expect(await runService("stuck briefly", { opened: "SIGTERM" })).toEqual({
    code: 1,
    output: clean.output,
    errors: expect.stringContaining('cake "server": its release timed out after 50 ms'),
  })
})

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("a second signal, %s, exits at once with %i", async (signal, code) => {
  expect(await runService("stuck", { opened: "SIGTERM", "-server": signal })).toEqual({
    code,
    output: "+db,+server,opened,-server",
    errors: "",
  })
})

test("the closeTimeout is 10 s by default", async () => {
  const { code, errors } = await runService("stuck", { opened: "SIGTERM" })
  expect([code, errors]).toEqual([
    1,
    expect.stringContaining("its release timed out after 10000 ms"),
  ])
})

test("options.signal stops it too", async () => {
  expect(await runService("aborts")).toEqual(clean)
})
