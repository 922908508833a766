import { cpSync, rmSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { imports, nodes, project, root } from "./project.ts"

const passes = (name: string, stderr = "") => ({
  code: 0,
  stdout: expect.stringContaining(`${name} has no mistakes`),
  stderr,
})

const ordinary = {
  "api/tsconfig.json": `{
    // Comments are allowed here.
    "compilerOptions": { "target": "es2022", "paths": { "~/*": ["./src/*"] } },
  }`,
  "api/src/level.ts": "export enum Level { Low = 1, High }",
  "api/src/base/index.ts": "export class Base { kept = 1; reset = 1 }",
  "api/src/db.ts": `
    import { Base } from "./base"
    const kinds: string[] = []
    const note = (_: unknown, { kind }: DecoratorContext) => void kinds.push(kind)
    export class Db extends Base {
      declare kept: number
      reset: number
      @note kinds = kinds
      constructor(private readonly dsn: string) { super() }
    }`,
}

const program = (where: string) => `${imports}
  import { Db } from "~/db"
  import { Level } from "./level.js"
  class App extends Bakery { db = Cake(Db, "dsn") }
  async function* open() {}
  async function main() {
    await using _ = { async [Symbol.asyncDispose]() {} }
    const { dsn, kept, reset, kinds } = new Db("dsn")
    console.log(dsn, kept, reset, kinds.join(), Level.High, ${where})
    await run(App)
  }`

describe.each(nodes)("on Node $version", ({ path: node }) => {
  test("it reads ordinary TypeScript in an ES module project", async () => {
    const main = `${program("new URL(import.meta.url).pathname")}\nawait main()`
    const { command, folder } = project({ ...ordinary, "api/src/main.ts": main }, node)
    expect(await command("check", "api/src/main.ts")).toEqual(
      passes("App", `dsn 1 undefined field 2 ${folder}/api/src/main.ts\n`),
    )
  })

  test.each(['{"type":"commonjs"}', "{}"])("and in the project %s", async (manifest) => {
    const main = `${program("__dirname")}\nvoid main()`
    const files = { ...ordinary, "package.json": manifest, "api/src/main.ts": main }
    const { command, folder } = project(files, node)
    expect(await command("check", "api/src/main.ts")).toEqual(
      passes("App", `dsn 1 undefined field 2 ${folder}/api/src\n`),
    )
  })

  test.each(["ts", "js"])("a .%s file may await without a type in package.json", async (type) => {
    const { command } = project(
      {
        "package.json": "{}",
        [`app.${type}`]: `${imports}export class App extends Bakery { port = Cake(1) }`,
        [`main.${type}`]: `${imports}import { App } from "./app.${type}"\nawait run(App)`,
      },
      node,
    )
    const { stderr, ...result } = await command("check", `main.${type}`)
    // `node main.js` gives this warning too.
    const rest = stderr.replace(/^.*MODULE_TYPELESS_PACKAGE_JSON(.*\n){4}/, "")
    expect({ ...result, stderr: rest }).toEqual(passes("App"))
  })

  const esm = `${imports}export class App extends Bakery { port = Cake(1) }`
  const cjs = `const { Bakery, Cake } = require("fresh-bakery")
    class App extends Bakery { port = Cake(1) }\n`
  test.each([
    ["app.mjs", esm],
    ["app.mts", esm],
    ["app.cts", esm],
    ["app.js", esm],
    ["app.ts", esm],
    ["app.ts#App", esm],
    ["app.ts#default", esm.replace("export", "export default")],
    ["app.ts", esm.replace("export", "export default")],
    ["app.cjs", `${cjs}module.exports = App`],
    ["app.js#App", `${cjs}Object.assign(module.exports, { App })`],
  ])("it finds the export of %s", async (target, text) => {
    const { command } = project({ "package.json": "{}", [target.split("#")[0]!]: text }, node)
    expect(await command("check", target)).toEqual(passes("App"))
  })

  test("CommonJS and ES modules share one copy of the library", async () => {
    const { command } = project(
      {
        "old/package.json": '{"type":"commonjs"}',
        "old/part.ts": `${imports}export class Part extends Bakery { port = Cake(1) }`,
        "app.ts": `${imports}import { Part } from "./old/part.ts"
          export class App extends Bakery { part = Cake(Part) }`,
      },
      node,
    )
    expect(await command("check", "app.ts")).toEqual(passes("App"))
  })

  test("the project may have another copy of the library than the command", async () => {
    const { command, folder } = project(
      { "app.ts": esm, "main.ts": `${imports}import { App } from "./app.ts"\nawait run(App)` },
      node,
    )
    for (const [name, from] of [
      ["fresh-bakery", "fresh-bakery"],
      ["@fresh-bakery/core", "core"],
    ] as const) {
      const copy = join(folder, "node_modules", name)
      rmSync(copy)
      for (const part of ["package.json", "dist"])
        cpSync(join(root, "packages", from, part), join(copy, part), { recursive: true })
    }
    expect(await command("check", "app.ts")).toEqual(passes("App"))
    expect(await command("profile", "main.ts")).toMatchObject({ code: 0, stderr: "" })
  })

  test("a file that throws is shown with its own line", async () => {
    const text = `type A = 1\n\nthrow Object.assign(new Error("no settings"), { url: "hunter2" })`
    const { code, stderr } = await project({ "app.ts": text }, node).command("check", "app.ts")
    expect(code).toBe(2)
    expect(stderr).toMatch(/^app\.ts threw .*\nError: no settings\n +at .*app\.ts:3:\d+\)?\n$/)
  })
})

test("a program that has only the core is read and opened", async () => {
  const { command, folder } = project({
    "app.ts": `import { Bakery, Cake } from "@fresh-bakery/core"
      import { Effect } from "effect"
      export class App extends Bakery {
        db = Cake(Effect.acquireRelease(Effect.void, () => Effect.sync(() => console.log("-db"))))
      }`,
  })
  rmSync(join(folder, "node_modules/fresh-bakery"))
  expect(await command("check", "app.ts")).toEqual(passes("App"))
  expect(await command("profile", "app.ts")).toMatchObject({ code: 0, stderr: "-db\n" })
})

test("a release of the library that would really run the file is refused", async () => {
  const { command } = project({
    "node_modules/fresh-bakery/index.js": "exports.Bakery = class {}",
    "main.ts": 'console.log("started")',
  })
  expect(await command("check", "main.ts")).toEqual({
    code: 2,
    stdout: "",
    stderr: "The project's fresh-bakery is older than this command. Update it.\n",
  })
})

test("--tsconfig names the file with the path aliases", async () => {
  const { command } = project({
    "tsconfig.json": "{}",
    "tsconfig.app.json": '{ "compilerOptions": { "paths": { "@app": ["./app.ts"] } } }',
    "app.ts": `${imports}export class App extends Bakery {}`,
    "main.ts": 'export { App } from "@app"',
  })
  expect((await command("check", "main.ts")).code).toBe(2)
  expect(await command("check", "main.ts", "--tsconfig", "tsconfig.app.json")).toEqual(
    passes("App"),
  )
})

test.each([
  ["a path alias", 'import "@app"'],
  ["a decorator", "class Db { constructor(@Object url: string) {} }"],
])("if %s fails under a tsconfig with references, it points to --tsconfig", async (_, text) => {
  const { command } = project({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": JSON.stringify({
      compilerOptions: { experimentalDecorators: true, paths: { "@app": ["./app.ts"] } },
    }),
    "app.ts": "",
    "main.ts": `${imports}${text}\nexport class App extends Bakery {}`,
  })
  expect(await command("check", "main.ts")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/threw an error[^]*tsconfig\.json has references.*--tsconfig/),
  })
  expect(await command("check", "main.ts", "--tsconfig", "tsconfig.app.json")).toEqual(
    passes("App"),
  )
})

const two = `${imports}
  export class App extends Bakery { db = Cake(() => console.log("baked")) }
  export class Other extends Bakery {}
`

test.each(["check", "graph"])("%s stops at run, bakes nothing and exits", async (verb) => {
  const { command } = project({
    "main.ts": `${two}
      setInterval(() => {}, 1000)
      try { await run(App, {}, { main: () => console.log("main") }) }
      finally { console.log("after", process.argv.slice(2)) }`,
  })
  const { code, stdout, stderr } = await command(verb, "main.ts")
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  expect(stdout).toMatch(/^App has|"db"/)
})

test.each([
  ["run is not awaited", "void run(App)", "main.ts", "App"],
  ["the name is that of the class that runs", "await run(App)", "main.ts#App", "App"],
  ["the name is another export", "void run(App)", "main.ts#Other", "Other"],
  ["two classes run", "await Promise.all([run(App), run(Other)])", "main.ts#Other", "Other"],
])("it finds the bakery if %s", async (_, text, target, name) => {
  expect(await project({ "main.ts": two + text }).command("check", target)).toEqual(passes(name))
})

test("it waits for a call of run that comes after the top level has ended", async () => {
  const text = `${imports}class App extends Bakery {}
    void import("node:fs/promises").then((fs) => fs.readFile("main.ts")).then(() => run(App))`
  expect(await project({ "main.ts": text }).command("check", "main.ts")).toEqual(passes("App"))
})

test("one class under two names is one bakery, and a base class or a cake is none", async () => {
  const text = `${imports}export { Bakery }
    export const cake = Cake(1)
    export class App extends Bakery {}
    export default App
    console.log(process.argv.length)`
  const { command } = project({ "a#b/app.ts": text })
  expect(await command("check", "a#b/app.ts")).toEqual(passes("App", "2\n"))
})

test("a bakery that the file opens itself is closed", async () => {
  const text = `${imports}
    export class App extends Bakery { db = handMade(Cake(() => 1), { release: () => console.log("-db") }) }
    await App.open()`
  expect(await project({ "app.ts": text }).command("check", "app.ts")).toEqual(
    passes("App", "app.ts has opened App while loading. Use run() to prevent that baking.\n-db\n"),
  )
})

test("a bakery that is still opening when the file ends is closed too", async () => {
  const text = `${imports}
    export class App extends Bakery {
      db = handMade(Cake(() => 1), { release: () => console.log("-db") })
      slow = Cake((signal) => new Promise((end) => signal.addEventListener("abort", end)), Cake.signal)
    }
    App.open().then(() => console.log("listening"))`
  expect(await project({ "app.ts": text }).command("check", "app.ts")).toEqual(
    passes("App", "app.ts has opened App while loading. Use run() to prevent that baking.\n-db\n"),
  )
})

test.each([
  ["launch", "Effect.runFork(launch(App))"],
  ["openOnce", 'await openOnce("app", App)'],
])("a bakery that %s has opened is pointed out, and never opened twice", async (_, opening) => {
  const { command } = project({
    "app.ts": `import { Bakery, Cake, launch, openOnce } from "fresh-bakery"
      import { Effect } from "effect"
      export class App extends Bakery { db = Cake(() => console.log("baked")) }
      ${opening}`,
  })
  const note =
    /^baked\napp\.ts has opened App while loading, and the command cannot close it\..*\n$/
  const stderr = expect.stringMatching(note)
  expect(await command("check", "app.ts")).toMatchObject({ code: 0, stderr })
  expect(await command("profile", "app.ts")).toEqual({ code: 2, stdout: "", stderr })
})

test.each([
  ["a missing file", "", "nothing.ts", /^Cannot find the file nothing\.ts\. Give its path from/],
  ["a folder", "", ".", /^\. is a folder/],
  ["bad syntax", "class {", "app.ts", /threw an error[^]*app\.ts:1:6/],
  ["a missing import", 'import "./gone.ts"', "app.ts", /threw an error[^]*gone\.ts/],
  ["a thrown string", 'throw "oh"', "app.ts", /threw an error.*\noh\n$/],
  ["a rejection", 'void Promise.reject(new Error("late"))', "app.ts", /threw an error.*\n.*late/],
  ["an exit", "process.exit(0)", "app.ts", /called process\.exit\(\) before/],
  ["an endless await", "await new Promise(() => {})", "app.ts", /never finished loading/],
  ["no bakery", "export const a = 1", "app.ts", /^app\.ts exports no bakery\. Export a class/],
  ["no bakery in a busy file", "setInterval(() => {}, 99)", "app.ts", /exports no bakery/],
  ["several bakeries", two, "app.ts", /several bakeries: App, Other\. .* app\.ts#App\./],
  ["several runs", `${two}run(App); run(Other)`, "app.ts", /several bakeries: App, Other/],
  ["a run of no bakery", `${imports}await run(undefined)`, "app.ts", /does not extend Bakery/],
  ["an unknown export", two, "app.ts#Ap", /no export "Ap"\. Choose from: App, Other\./],
  ["another kind of export", "export const a = 1", "app.ts#a", /"a" of app\.ts is not a class/],
  ["an export behind run", `${two}await run(App)`, "app.ts#Other", /Leave out #Other/],
])("%s is explained, with exit code 2", async (_, text, target, message) => {
  expect(await project({ "app.ts": text }).command("check", target)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  })
})
