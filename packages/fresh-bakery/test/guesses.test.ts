import { once } from "node:events"
import { createRequire } from "node:module"
import type { AddressInfo } from "node:net"
import { runInNewContext } from "node:vm"
import { createTRPCClient, httpLink } from "@trpc/client"
import { initTRPC } from "@trpc/server"
import { createHTTPServer } from "@trpc/server/adapters/standalone"
import { Bakery, Cake, handMade, type Resource } from "fresh-bakery"
import { Hono } from "hono"
import { hc } from "hono/client"
import { expect, onTestFinished, test, vi } from "vitest"
import { kitchen, settle } from "./kitchen.ts"

function valueOf(declare: () => unknown) {
  class App extends Bakery {
    value = declare() as Cake<unknown>
  }
  return App.use({}, (app) => app.value, { leaks: "error" })
}

test("a piece of a tRPC client works", async () => {
  const t = initTRPC.create()
  const router = t.router({ user: { name: t.procedure.query(() => "ada") } })
  await using server = createHTTPServer({ router }).listen(0, "127.0.0.1")
  await once(server, "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  class App extends Bakery {
    api = Cake(() => createTRPCClient<typeof router>({ links: [httpLink({ url })] }))
    users = this.api.user
    name = Cake(this.api.user.name.query, undefined)
  }
  expect(await App.use({}, async (app) => [await app.users.name.query(), app.name])).toEqual([
    "ada",
    "ada",
  ])
})

test("a piece of Hono's client gives a Response", async () => {
  const routes = new Hono().get("/user", (c) => c.text("ada"))
  class App extends Bakery {
    api = Cake(() => hc<typeof routes>("http://localhost", { fetch: routes.request }))
    get = this.api.user.$get
  }
  expect(await App.use({}, async (app) => (await app.get()).text())).toBe("ada")
})

test.each([
  ["an arrow function", () => {}, false],
  ["a function", function Target() {}, false],
  ["an object", {}, false],
  ["a function that has everything", function target() {}, true],
])(
  "looking at a Proxy of %s neither calls it nor reads a name of it",
  async (_, target, hasAll) => {
    const seen: string[] = []
    const client: never = new Proxy(target, {
      get: (_, key) => (
        typeof key === "string" && seen.push(key),
        key === "prototype" ? Reflect.get(target, key) : client
      ),
      has: (_, key) => (hasAll ? typeof key === "string" : key in target),
      apply: () => seen.push("()"),
    }) as never
    class App extends Bakery {
      given = Cake.param<object>()
      made = handMade(
        Cake(() => client),
        { start: (value) => value },
      )
      held = Cake({ client })
      piece = this.held.client
      user = Cake((..._) => 1, this.given, this.made, [client])
      service = Cake.many(client)
    }
    await App.use({ given: client }, () => {}, {
      onEvent() {},
      trace: true,
      only: ["piece", "user", "service"],
    })
    expect(seen).toEqual([])
  },
)

test("a resource and a Promise from another realm", async () => {
  const log: string[] = []
  const generator = runInNewContext(
    "(async function* (log) { yield 1; await 0; log.push('end') })",
  ) as (log: string[]) => Resource<number>
  expect([await valueOf(() => Cake.resource(generator, log)), log]).toEqual([1, ["end"]])
  const late = (_: unknown, value: unknown) => value
  const rejected = () => Cake(runInNewContext("Promise.reject('no')") as Promise<never>)
  await expect(valueOf(() => Cake(late, Cake(settle), rejected()))).rejects.toThrow("no")
})

test("a resource with Bluebird as the global Promise", async () => {
  vi.stubGlobal("Promise", createRequire(import.meta.url)("bluebird"))
  onTestFinished(() => void vi.unstubAllGlobals())
  const log: string[] = []
  const value = await valueOf(() =>
    Cake.resource(async function* () {
      yield 1
      await settle()
      log.push("end")
    }),
  )
  expect([value, log]).toEqual([1, ["end"]])
})

// As text, since a compiler may drop the comments.
test.each([
  ['/* keep this short */ return "pg://" + host', "pg://h"],
  ["// this is a comment\n return", undefined],
  ["console.assert(host, 'this is needed', `and this`, /this/)", undefined],
  ["return [host].map(function (each) { return this + each }, 'pg://').join()", "pg://h"],
  ["return { this: host }", { this: "h" }],
  ['var quote = /"/; this.host = host + ""', { host: "h" }],
  ["`${(this.host = host)}`", { host: "h" }],
  ["if (!new.target) throw 1; this.host = host", { host: "h" }],
])("function Url(host) { %s }", async (body, expected) => {
  const recipe = runInNewContext(`(function Url(host) { ${body} })`) as (host: string) => unknown
  expect(await valueOf(() => Cake(recipe, "h"))).toEqual(expected)
})

test("what inherits its disposer from a parent's client is not disposed, unless it has its own", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    db = part("db")
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    view = Cake((db) => Object.create(Object.create(db) as object) as object, this.app.db)
    own = Cake((db) => ({ __proto__: db, [Symbol.dispose]: () => log.push("-own") }), this.app.db)
  }
  const app = await App.open()
  for (const _ of [1, 2]) await PerRequest.use({}, () => {})
  await app.close()
  expect(log).toEqual(["+db", "-own", "-own", "-db"])
})

test.each(["stdout", "stderr", "stdin"] as const)("process.%s is left alone", async (name) => {
  await valueOf(() => Cake(() => process[name]))
  await valueOf(() => Cake(process[name]))
  expect([process[name].destroyed, process[name].errored]).toEqual([false, null])
})
