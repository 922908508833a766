import { mkdtempSync, rmSync } from "node:fs"
import { join } from "node:path"
import { setImmediate as turn } from "node:timers/promises"
import { pathToFileURL } from "node:url"
import * as host from "@fresh-bakery/inject"
import { build, transform } from "esbuild"
import ts from "typescript-5"
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest"

const { create, defaultInjector, inject, Injector, token } = host
const User = token<string>("user")
const withUser = () => new Injector().register("baker", { as: User })

describe("run", () => {
  test("follows a generator, sync or async, also one that a Promise gives", async () => {
    const scope = withUser().scope()
    function* sync() {
      yield inject(User)
    }
    const later = scope.run(async function* () {
      await turn()
      yield* sync()
    })
    const promised = await scope.run(async () => sync())
    expect([...scope.run(sync), (await later.next()).value, ...promised]).toEqual(
      Array(3).fill("baker"),
    )
  })

  test("starts no query builder, and keeps what a library has put on a Promise", () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const query = { then: vi.fn(), catch: vi.fn(), [Symbol.toStringTag]: "QueryPromise" }
    const process = Object.assign(Promise.resolve(), { kill() {} })
    expect(withUser().run(() => query)).toBe(query)
    expect(withUser().run(() => process)).toBe(process)
    expect(query.then).not.toHaveBeenCalled()
  })
})

describe("a wrapped class's private statics", () => {
  const body = `{
    static #count = 0
    static #step() { return 1 }
    user = inject(User)
    constructor() { this.number = new.target.#count += this.constructor.#step() }
    static get count() { return this.#count }
    static set count(value) { this.#count = value }
    static has() { return #count in this }
    static make() { return new this() }
    static restart() { this.#count = 0; return new this() }
  }`

  const esbuild = (target: string) => async (source: string) =>
    (await transform(source, { target })).code
  const tsc = async (source: string) =>
    ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 })
  // Here esbuild parts a private static method from the fields, whichever decorator replaces the class.
  const withMethod = body.replace("{", "{ @wrap ring() {};").replaceAll("#step", "step")

  test.each([
    ["called", esbuild("esnext"), `const Till = wrap(class ${body})`],
    ["called twice", esbuild("esnext"), `const Till = wrap(wrap(class ${body}))`],
    ["called, for an older engine", esbuild("es2020"), `const Till = wrap(class ${body})`],
    ["a decorator, with esbuild", esbuild("es2022"), `@wrap class Till ${body}`],
    ["a decorator of a method too", esbuild("es2022"), `@wrap class Till ${withMethod}`],
    ["a decorator, with tsc", tsc, `@wrap class Till ${body}`],
  ])("work when wrap is %s", async (_, compile, source) => {
    const code = await compile(source)
    const { default: define } = await import(
      `data:text/javascript,${encodeURIComponent(`export default (wrap, inject, User) => { ${code}; return Till }`)}`
    )
    const Till = define(withUser().wrap, inject, User)
    Till.count = 5
    expect([new Till().number, Till.count, Till.has(), Till.has === Till.has]).toEqual([
      6,
      6,
      true,
      true,
    ])
    expect([{ ...Till.make() }, { ...Till.restart() }]).toEqual([
      { user: "baker", number: 7 },
      { user: "baker", number: 1 },
    ])
  })

  test("work in its own factory, which asks the injector that builds it", () => {
    const Till = new Injector().wrap(
      class Till {
        static #prefix = "for "
        label = ""
        static [create](user = inject(User)) {
          return Object.assign(new Till(), { label: this.#prefix + user })
        }
      },
    )
    expect(withUser().add(Till).get(Till).label).toBe("for baker")
  })
})

describe("a second copy", () => {
  let plugin: typeof host
  beforeAll(async () => {
    vi.resetModules()
    plugin = await import("@fresh-bakery/inject")
    expect(plugin.Injector).not.toBe(Injector)
  })
  class Config {}
  const twoCopies = "Config: there are two copies of @fresh-bakery/inject"

  test("is named inside the first one's injector, however they nest", async () => {
    const injector = new Injector([Config])
    const ask = () => injector.run(() => plugin.inject(Config))
    expect(ask).toThrow(twoCopies)
    expect(() => new plugin.Injector([Config]).run(ask)).toThrow(twoCopies)
    await expect(injector.run(() => plugin.injectAsync(Config))).rejects.toThrow(twoCopies)
  })

  test("is named when the first one's default injector has the key", () => {
    onTestFinished(() => defaultInjector.clear())
    defaultInjector.register(new Config())
    expect(() => plugin.inject(Config)).toThrow(twoCopies)
    expect(() => plugin.inject(Config, { optional: true })).toThrow(twoCopies)
    expect(() => plugin.defaultInjector.scope().get(Config)).toThrow(twoCopies)
  })

  test("is named when it has marked a singleton", () => {
    const Marked = plugin.singleton(class Config {})
    expect(() => new Injector([], { auto: true }).get(Marked)).toThrow(twoCopies)
  })

  test("works where it keeps to itself", () => {
    class Till {
      config = plugin.inject(Config)
    }
    const own = new plugin.Injector([Till, Config])
    expect(withUser().run(() => own.get(Till).config)).toBe(own.get(Config))
    expect(plugin.inject(Config)).toBeInstanceOf(Config)
  })
})

test("it bundles for a worker that has only node:async_hooks", async () => {
  const folder = mkdtempSync(join(import.meta.dirname, ".scratch-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const outfile = join(folder, "worker.mjs")
  const contents = `import { inject, Injector } from "../src/index.ts"
    export default await new Injector().register(new URL("a:b")).use(() => inject(URL).href)`
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: "browser",
    format: "esm",
    external: ["node:async_hooks"],
    outfile,
  })
  expect((await import(pathToFileURL(outfile).href)).default).toBe("a:b")
})

describe("memory", () => {
  class Plain {}
  class Client {
    [Symbol.dispose] = vi.fn()
  }
  const replace = { replace: true }
  const ways: Record<string, (injector: host.Injector) => object> = {
    "a replaced instance": (injector) => injector.register(new Plain(), replace).get(Plain),
    "a replaced disposable": (injector) => {
      const instance = new (class extends Plain {
        [Symbol.dispose]() {}
      })()
      return injector.register(instance, { as: Plain, ...replace }).get(Plain)
    },
    "a replaced class's product": (injector) => injector.add(Plain, replace).get(Plain),
    "a replaced factory's product": (injector) =>
      injector.factory(Plain, () => new Plain(), replace).get(Plain),
    "a transient": (injector) =>
      injector.factory(Plain, () => new Plain(), { lifetime: "transient", ...replace }).get(Plain),
  }

  test.each(Object.keys(ways))("%s with nothing to release can be collected", async (way) => {
    const injector = new Injector()
    const made = [1, 2, 3].map(() => new WeakRef(ways[way]!(injector)))
    await turn()
    gc!()
    expect([made[0]!.deref(), made[1]!.deref(), injector.has(Plain)]).toEqual([
      undefined,
      undefined,
      true,
    ])
  })

  test("a replaced instance is still not a factory's to release", async () => {
    const old = new Client()
    const Alias = token<Client>("alias")
    const injector = new Injector().register(old).register(new Client(), replace)
    injector.factory(Alias, () => old).get(Alias)
    await injector.close()
    expect(old[Symbol.dispose]).not.toHaveBeenCalled()
  })
})

test("a factory says whether its base classes find it", () => {
  class Part {}
  class Bun extends Part {}
  class Grill extends Part {}
  const found = (options: object) =>
    new Injector([Bun]).factory(Grill, () => new Grill(), options).get(Part).constructor
  expect([found({}), found({ overwriteBases: true })]).toEqual([Bun, Grill])
  expect(new Injector().factory(Bun, () => new Bun(), { bases: false }).has(Part)).toBe(false)
})

describe("remedies", () => {
  test.each([
    [class Oven {}, "register: it takes an instance, and got a class. Use add(Oven)."],
    [() => 1, "register: it takes an instance, and got a function. Use factory(Key, fn), or pass"],
    [undefined, "register: it got undefined. Check for an import circle"],
  ])("for register (%#)", (given, message) => {
    expect(() => new Injector().register(given!)).toThrow(message)
  })

  test("for a sync lookup of what is async and never kept", () => {
    class Pool {
      static [create] = async () => new Pool()
    }
    const injector = new Injector([], { auto: true })
    const remedy = "runs anew at each lookup. Use getAsync() or injectAsync() in this place"
    expect(() => injector.get(Pool)).toThrow(remedy)
    expect(() => injector.run(() => inject(User, { provider: async () => "" }))).toThrow(remedy)
    injector.factory(User, () => Promise.resolve(""), { lifetime: "transient" })
    expect(() => injector.get(User)).toThrow(remedy)
  })
})
