import { exec, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { promisify } from "node:util"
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
  ["job is closed halfway", [], 0, "rollback,closed,ended", ""],
  ["Effect is closed halfway", [], 0, "rollback,ended", ""],
  ["job closes its bakery", [], 0, "commit,ended", ""],
  ["Effect closes its bakery", [], 0, "commit,ended", ""],
  ["job awaits a lazy cake", ["SIGTERM"], 0, "rollback,ended", ""],
  [
    "job calls a lazy cake after the signal",
    ["SIGTERM"],
    1,
    "rollback,ended",
    expect.stringContaining("a baking that began during the shutdown timed out"),
  ],
  ["job uses runPromise", ["SIGTERM"], 0, "rollback,ended", ""],
  ["job uses axios", ["SIGTERM"], 0, "rollback,ended", ""],
  ["Effect and its finalizer fail", [], 1, "rollback,ended", "one\ntwo\n"],
  ["opens beside another", ["SIGTERM"], 0, "rollback,ended", ""],
  ["throws while opening beside another", [], 1, "rollback,ended", printedOnce],
  ["throws while closing", [], 1, "rollback,ended", printedOnce],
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

test("a printed stack has the program's frames, and not those of Effect", async () => {
  const [, , errors] = await start("secret in a release").ended
  expect(errors).toMatch(/\n +at .*[/\\]test[/\\]/)
  expect(errors).not.toMatch(/node_modules[/\\]effect/)
})

test("a timeout is printed once", async () => {
  const [code, , errors] = await start("release is stuck").ended
  expect([code, errors.match(/timed out/g)]).toEqual([1, ["timed out"]])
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

/** Runs a program of the fixture with its output in a pipe, and gives what comes out, and its code. */
async function piped(args: string, reader: string) {
  const program = `"${process.execPath}" "${join(import.meta.dirname, "fixtures/process.mjs")}"`
  const line = `${program} ${args} | ${reader}; echo "\${PIPESTATUS[0]}"`
  const { stdout } = await promisify(exec)(line, { shell: "bash", timeout: 60_000 })
  return stdout.trim().split(/\s+/)
}

test("a reader that goes away makes it release, and exit with 1", async () => {
  const folder = mkdtempSync(join(tmpdir(), "fresh-bakery-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, "outcome")
  expect([await piped(`chatters "${file}" 2>&1`, "head -1"), readFileSync(file, "utf8")]).toEqual([
    ["line", "1"],
    "rollback",
  ])
})

test("a slow reader gets all the output, and the program's own exit code is kept", async () => {
  expect(await piped('"prints and fails" 2>/dev/null', "(sleep 2; wc -c)")).toEqual([
    "300006",
    "75",
  ])
})
