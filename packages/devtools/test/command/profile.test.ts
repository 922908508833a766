import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { describe, expect, onTestFinished, test } from "vitest"
import { imports, nodes, project } from "./project.ts"

const prelude = `${imports}
  import { setTimeout as sleep } from "node:timers/promises"
  const never = () => new Promise(() => {})
  const held = (name) => Cake.resource(async function* () {
    try { yield name } catch { console.log("rolled back") } finally { console.log("-" + name) }
  })
`
const withApp = (fields: string, node?: string) =>
  project({ "app.ts": `${prelude}export class App extends Bakery { ${fields} }` }, node)

test("it shows both timelines and the critical path, and never runs main", async () => {
  const { command, read } = project({
    "main.ts": `${prelude}
      class Storage extends Bakery { pool = held("pool"); schema = Cake(() => sleep(20), this.pool) }
      class App extends Bakery {
        dsn = Cake.param()
        storage = Cake(Storage)
        server = handMade(Cake(() => "hunter2", this.storage, this.dsn), { release() {} })
      }
      const onEvent = ({ type }) => type === "opened" && console.log(type)
      await run(App, { dsn: "hunter2" }, { onEvent, main: () => console.log("main") })
      console.log("after")`,
  })
  const { code, stdout, stderr } = await command("profile", "main.ts", "-o", "profile.html")
  expect({ code, stderr }).toEqual({ code: 0, stderr: "opened\n-pool\nWrote profile.html\n" })
  const [start, close, leaks] = stdout.split("\n\n")
  expect(start).toMatch(
    /^App opened in .*\n {2}dsn .*\n {2}storage .*\n {4}pool .*\n {4}schema +\| *#/,
  )
  expect(start).toMatch(/\nCritical path .*storage\.pool > storage\.schema > server$/)
  expect(close).toMatch(/^App released its cakes in .*\n {2}server .*\n {2}storage [^]* {4}pool /)
  expect(leaks).toBe("No leak was found.\n")
  expect(stdout.match(/.*\|.*/g)!.filter((line) => line.length > 80)).toEqual([])
  expect(read("profile.html")).toMatch(/^<!doctype html>[^]*schema/i)
  expect(stdout + read("profile.html")).not.toContain("hunter2")
})

test("it opens the shared bakery, as run does", async () => {
  const { command } = withApp(`port = Cake(80)
    db = handMade(Cake(() => 1), { release: () => console.log(App.current().port) })`)
  expect(await command("profile", "app.ts")).toMatchObject({ code: 0, stderr: "80\n" })
})

test("it enters the bakery, as run does, so a Cake.provide gets no warning", async () => {
  const { command } = withApp("user = Cake.ambient(); admin = Cake.provide(this.user, Cake(1))")
  expect(await command("profile", "app.ts")).toMatchObject({ code: 0, stderr: "" })
})

test("it names a value that nothing releases, and a timer that is left", async () => {
  const { command, read } = withApp(`
    pool = Cake(() => ({ end() {} }))
    clock = Cake(() => void setInterval(() => {}, 1000))`)
  const { code, stdout } = await command("profile", "app.ts", "-o", "profile.json")
  expect(code).toBe(0)
  expect(stdout).toMatch(/Leak: "pool" has end\(\).*\nStill active after the close: Timeout\./)
  expect(JSON.parse(read("profile.json"))).toMatchObject({
    opened: { state: "open", cakes: { pool: { leaked: "end" } } },
    closed: { state: "closed" },
    lingering: ["Timeout"],
  })
})

test("a socket that is still closing when its release returns is no leak", async () => {
  const server = createServer({ allowHalfOpen: true }, (socket) =>
    socket.resume().on("end", () => setTimeout(() => socket.end(), 50)),
  )
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  const { port } = server.address() as AddressInfo
  const { command } = withApp(`socket = handMade(
    Cake(async () => (await import("node:net")).connect(${port}, "127.0.0.1")),
    { release: (socket) => void socket.end() },
  )`)
  expect((await command("profile", "app.ts")).stdout).toContain("No leak was found.")
})

test('a leak fails the profile of a bakery that has leaks: "error"', async () => {
  const { command } = withApp(`static options = { leaks: "error" }
    pool = Cake(() => ({ end() {} }))`)
  const { code, stderr } = await command("profile", "app.ts")
  expect(stderr).toMatch(/Error: .*"pool"/)
  expect(code).toBe(1)
})

describe("inputs", () => {
  const files = {
    "app.ts": `${prelude}export class App extends Bakery {
      a = Cake.param(); b = Cake.param()
      both = Cake((a, b) => console.log(JSON.stringify([a, b])), this.a, this.b)
    }`,
    "main.ts": `${imports}import { App } from "./app.ts"\nawait run(App, { a: "run", b: "run" })`,
    "inputs.json": '{ "a": 1, "b": [2] }',
    "windows.json": '\uFEFF{ "a": 5, "b": 6 }',
    "inputs.ts": `${imports}export default { a: Cake(() => 3), b: 4 as number }`,
    "broken.json": '{ "a": hunter2 }',
  }

  test.each([
    ["app.ts -i a=x=1 --input b:=2", '["x=1",2]'],
    ["app.ts --inputs inputs.json -i a=", '["",[2]]'],
    ["app.ts --inputs windows.json", "[5,6]"],
    ["app.ts --inputs inputs.ts", "[3,4]"],
    ["main.ts -i b=mine", '["run","mine"]'],
  ])("%s gives %s", async (line, seen) => {
    const result = await project(files).command("profile", ...line.split(" "))
    expect(result).toMatchObject({ code: 0, stderr: `${seen}\n` })
  })

  test.each([
    ["-i a=hunter2", 2, /^App cannot open, because inputs are missing: b\.\nGive .*--input b=/],
    ["--inputs broken.json", 2, /^broken\.json gives no inputs/],
    ["--inputs gone.json", 2, /^Cannot find the file gone\.json/],
    ["--inputs inputs.json -i bth=hunter2", 1, /unknown input "bth": did you mean "both"/],
  ])("%s is refused", async (line, code, message) => {
    const result = await project(files).command("profile", "app.ts", ...line.split(" "))
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) })
    expect(result.stderr).not.toContain("hunter2")
  })
})

test("a failed opening is rolled back, and shown as far as it came", async () => {
  const { command } = withApp(`db = held("db"); server = Cake(() => { throw new Error("in use") })`)
  const { code, stdout, stderr } = await command("profile", "app.ts")
  expect(code).toBe(1)
  expect(stdout).toMatch(/^App had not opened after .*\n {2}db .*\n {2}server .* failed\n/)
  expect(stderr).toMatch(/-db\n\nBakeError: App: cake "server" failed to bake: in use[^]*app\.ts:/)
})

test.each([
  ["a failed release", 'handMade(Cake(() => 1), { release() { throw new Error("oh") } })'],
  ["an uncaught error", 'Cake(() => (void Promise.reject(new Error("oh")), sleep(1)))'],
  ["a failed task", 'Cake.task(async () => { throw new Error("oh") })'],
])("after %s the rest is released, and the exit code is 1", async (_, cake) => {
  const { code, stderr } = await withApp(`db = held("db"); x = ${cake}`).command(
    "profile",
    "app.ts",
  )
  expect(stderr).toMatch(/-db\n[^]*: oh\n/)
  expect(code).toBe(1)
})

test("it shows each error behind a failure, and where it was thrown", async () => {
  const { stderr } = await withApp(`
    db = handMade(Cake(() => 1), { release: function endPool() { throw new Error("busy") } })
    replica = Cake(function connect() { return Promise.any([Promise.reject(new Error("refused"))]) })
  `).command("profile", "app.ts")
  expect(stderr).toMatch(/refused\n +at .*connect.*app\.ts:/)
  expect(stderr).toMatch(/busy\n +at .*endPool.*app\.ts:/)
})

test.each([
  ["an opening", "Cake(never)"],
  ["a close", "handMade(Cake(() => 1), { release: never })"],
])("--timeout gives up on %s", async (_, cake) => {
  const { command } = withApp(`db = held("db"); stuck = ${cake}`)
  const { code, stderr } = await command("profile", "app.ts", "--timeout", "1000")
  expect(stderr).toMatch(/-db\n[^]*cake "stuck".*timed out after 1000 ms/)
  expect(code).toBe(1)
})

describe.each(nodes)("on Node $version", ({ path: node }) => {
  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ] as const)("a hung opening names its cake, and %s releases the rest", async (signal, code) => {
    const { child, says, ended } = withApp(
      `db = held("db")
      inner = Cake(class extends Bakery {
        stuck = Cake((signal) => sleep(1e6, 0, { signal }), Cake.signal)
      })`,
      node,
    ).start("profile", "app.ts")
    await says('App is still opening. It is waiting for: "inner.stuck" (baking for')
    child.kill(signal)
    expect(await ended).toEqual({
      code,
      stdout: expect.stringMatching(/^App had not opened[^]*App released its cakes/),
      stderr: expect.stringMatching(/\nStopping\..*\n(rolled back\n)?-db\n$/),
    })
  })
})

test("Ctrl-C releases the rest although a recipe never ends", async () => {
  const { child, says, ended } = withApp(`static options = { closeTimeout: 100 }
    db = held("db"); stuck = Cake(() => (console.log("began"), never()))`).start(
    "profile",
    "app.ts",
  )
  await says("began")
  child.kill("SIGINT")
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining("-db\n") })
})

test("Ctrl-C releases the rest although the file has a handler that would exit", async () => {
  const { child, says, ended } = project({
    "app.ts": `${prelude}process.on("SIGINT", () => process.exit(0))
      export class App extends Bakery {
        db = held("db")
        slow = Cake((signal) => (console.log("began"), sleep(1e6, 0, { signal })), Cake.signal)
      }`,
  }).start("profile", "app.ts")
  await says("began")
  child.kill("SIGINT")
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining("-db\n") })
})

test("a hung close names what it waits for, and a second Ctrl-C exits at once", async () => {
  const { child, says, ended } = withApp(`static options = { closeTimeout: 1e6 }
    stuck = handMade(Cake(() => 1), { release: never })`).start("profile", "app.ts")
  await says('App is still closing. It is waiting for: "stuck" (releasing for')
  const pressing = setInterval(() => child.kill("SIGINT"), 100)
  const result = await ended.finally(() => clearInterval(pressing))
  expect(result).toMatchObject({ code: 130, stdout: "" })
})
