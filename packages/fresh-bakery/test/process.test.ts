import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { expect, onTestFinished, test, vi } from "vitest"

/** Runs a program of the fixture, and sends the signals, 30 ms apart, once it has started. */
function start(program: string, ...signals: NodeJS.Signals[]) {
  const child = spawn(process.execPath, [
    join(import.meta.dirname, "fixtures/process.mjs"),
    program,
  ])
  onTestFinished(() => void child.kill("SIGKILL"))
  const seen = { output: [] as string[], errors: "" }
  child.stderr.on("data", (chunk) => (seen.errors += chunk))
  createInterface(child.stdout).on("line", (line) => {
    if (line !== "started") seen.output.push(line)
    else signals.forEach((signal, at) => setTimeout(() => child.kill(signal), at * 30))
  })
  const ended = once(child, "close").then(([code]) => [code, seen.output.join(), seen.errors])
  return { child, seen, ended }
}

const printedOnce = expect.toSatisfy(
  (errors: string) => errors.match(/^Error: boom\n +at /gm)?.length === 1,
)

test.each<[string, NodeJS.Signals[], number, string, unknown]>([
  ["plain", ["SIGINT", "SIGINT"], 0, "commit,ended", ""],
  ["throws", [], 1, "rollback,ended", printedOnce],
  ["rejects", [], 1, "rollback,ended", printedOnce],
  ["throws while opening", [], 1, "rollback,ended", printedOnce],
  ["own exception listener", [], 0, "mine,commit,ended", ""],
  ["own rejection listener", [], 0, "mine,commit,ended", ""],
  ["task", [], 1, "rollback,ended", expect.stringContaining('cake "extra": boom')],
  ["closes with a failure", [], 1, "rollback,ended", printedOnce],
  ["closes while opening", [], 0, "rollback,ended", ""],
  ["fails while opening", [], 1, "rollback,ended", printedOnce],
  ["twice", [], 0, "commit,ended", ""],
  ["twice, while opening", [], 0, "rollback,ended", ""],
  ["goes on", [], 0, "commit,ended", ""],
  ["job", [], 0, "used db,commit,ended", ""],
  ["job fails", [], 1, "rollback,ended", printedOnce],
  ["job is cut short", ["SIGTERM"], 0, "rollback,ended", ""],
  ["job winds down", ["SIGTERM"], 0, "done,commit,ended", ""],
  [
    "job is stuck",
    ["SIGTERM"],
    1,
    "rollback,ended",
    expect.stringContaining("the wait for main timed out"),
  ],
  ["job is an Effect", [], 0, "db,commit,ended", ""],
  ["Effect fails", [], 1, "rollback,ended", printedOnce],
  ["Effect is cut short", ["SIGTERM"], 0, "done,rollback,ended", ""],
  ["throws beside another", [], 1, "rollback,slow,ended", expect.stringContaining("boom")],
  ["fails beside another", [], 1, "rollback,slow,ended", expect.stringContaining("boom")],
  ["closes before the echo", [], 0, "ended", ""],
  ["hangup", ["SIGHUP"], 0, "commit,ended", ""],
  ["bad signals", [], 1, "ended", expect.stringContaining('option "signals" must be')],
  ["drains", ["SIGTERM"], 0, "closing false,commit,ended", ""],
])("%s, with the signals %j, exits with %i", async (program, signals, ...expected) => {
  expect(await start(program, ...signals).ended).toEqual(expected)
})

test.each([
  ["secret", /BakeError.*caused by TypeError \[ERR_INVALID_URL]: Invalid URL\n +at /s],
  [
    "secret in a release",
    /CloseError.*caused by AggregateError: many.*caused by Error \[E_DEEP]: deep/s,
  ],
])("%s is not printed, though the whole chain is", async (program, chain) => {
  const [code, , errors] = await start(program).ended
  expect([code, errors]).toEqual([1, expect.stringMatching(chain)])
  expect(errors).not.toContain("hunter2")
})

test("a line of a message is not printed again as a frame of its stack", async () => {
  const [code, , errors] = await start("message like a stack").ended
  const count = (text: string) => errors.split(text).length - 1
  expect([code, count("Expected string"), count("at [URL]")]).toEqual([1, 2, 2])
})

test("a handle that outlives a clean close is named, and the process is left running", async () => {
  const { child, seen } = start("lingers")
  const note =
    'Service has closed, but the process is kept up by: TCPServerWrap. Cakes that nothing released: "extra" has close().'
  await vi.waitFor(() => expect(seen.errors).toContain(note), 20_000)
  expect([seen.output, child.exitCode]).toEqual([["commit", "ended"], null])
})
