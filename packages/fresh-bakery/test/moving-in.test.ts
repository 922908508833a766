// What an application that was not written for a bakery runs into.
import { BakeError, Bakery, Cake, DeclarationError, NotOpenError } from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { rejection } from "./kitchen.ts"

const bakeryWith = (declare: () => unknown) =>
  class App extends Bakery {
    orm = declare() as Cake<unknown>
  }

describe("a method that is passed without its object", () => {
  class Orm {
    static defaults = { pool: 1 }
    static #count = 0
    static init(_: object) {
      return new this()
    }
    static async connect(_: object) {
      return this.defaults
    }
    static count() {
      return this.#count
    }
    static *managed() {
      yield new this()
    }
    static parse(options: { pool?: { max: number } }) {
      return { max: options.pool!.max, owner: () => this }
    }
  }

  /* oxlint-disable typescript/unbound-method -- that is the mistake */
  test.each<[string, () => unknown]>([
    ["init", () => Cake(Orm.init, {})],
    ["connect", () => Cake(Orm.connect, {})],
    ["count", () => Cake.call(Orm.count)],
    ["managed", () => Cake.resource(Orm.managed)],
    ["init", () => Cake.auto(Orm.init)],
    ["init", () => Cake(bakeryWith(() => Cake(Orm.init, {})))],
    ["resolve", () => Cake.call(Promise.resolve as () => unknown)],
  ])("%s fails with its own error, and the remedy", async (name, declare) => {
    const { message, cause } = await rejection(bakeryWith(declare).open(), BakeError)
    expect(cause).toBeInstanceOf(TypeError)
    expect(message).toContain((cause as Error).message)
    expect(message).toContain(`${name} uses "this", so keep it with its class or object`)
  })

  test("another TypeError gets no such remedy, and the remedy works", async () => {
    const { message } = await rejection(bakeryWith(() => Cake(Orm.parse, {})).open(), BakeError)
    expect(message).not.toContain("remedy")
    const Bound = bakeryWith(() => Cake(Orm.init.bind(Orm), {}))
    expect(await Bound.use({}, ({ orm }) => orm)).toBeInstanceOf(Orm)
  })
  /* oxlint-enable typescript/unbound-method */
})

describe.each(["keyed", "factory"] as const)("the function of Cake.%s", (kind) => {
  type Key = Cake<string>
  const call = (make: (...keys: never[]) => unknown, ...args: unknown[]) =>
    bakeryWith(() => Cake[kind as "keyed"](make as () => Key)).use({}, async ({ orm }) => {
      const { value } = await (orm as (...keys: unknown[]) => Promise<{ value: unknown }>)(...args)
      return value
    })

  test.each([
    ["a rest parameter", (org: Key, ...path: Key[]) => Cake([org, ...path])],
    ["a default", (org: Key, region = Cake("eu")) => Cake([org, region])],
    ["a default after a pattern", ({ length }: Key, region = Cake("eu")) => Cake([length, region])],
  ])("is refused an argument for %s", async (_, make) => {
    const { message, cake } = await rejection(call(make, "acme", "us"), DeclarationError)
    expect([cake, message]).toEqual(["orm", expect.stringContaining("a plain parameter")])
    expect(await call(make, "acme")).toBeInstanceOf(Array)
  })

  test("still ignores an argument that it does not name, such as the index from map", async () => {
    const make = (org: Key) => Cake((...all: string[]) => all, org)
    expect(await call(make, "acme", 0, ["acme"])).toEqual(["acme"])
  })
})

describe("a parent that was opened with only", () => {
  class App extends Bakery {
    db = Cake("db")
    optional = Cake(undefined)
    mailer = Cake("mailer")
  }
  class Scope extends Bakery {
    app = Cake.parent(App)
    db = this.app.db
    optional = this.app.optional
  }
  class Mailing extends Scope {
    mailer = this.app.mailer
  }
  class Deeper extends Bakery {
    scope = Cake.parent(Scope)
    mailer = this.scope.app.mailer
  }
  const only = ["db", "optional"] as const

  test("serves a scope that takes only what it has", async () => {
    await using app = await App.openIsolated({}, { only })
    class Outer extends Bakery {
      scope = Cake(Scope, { app })
    }
    expect(await Scope.use({ app }, ({ db, optional }) => [db, optional])).toEqual([
      "db",
      undefined,
    ])
    expect(await Outer.use({}, ({ scope }) => scope.db)).toBe("db")
    expect(await App.use({}, (each) => Scope.use({ app: each }, ({ db }) => db), { only })).toBe(
      "db",
    )
  })

  test("fails a scope that takes a piece of a cake which was left out, by name", async () => {
    await using app = await App.open({}, { only })
    await using scope = await Scope.openIsolated({ app })
    for (const open of [
      () => Mailing.open({ app }),
      () => Mailing.open(),
      () => Deeper.open({ scope }),
    ]) {
      const { cake, cause, message } = await rejection(open(), BakeError)
      expect([cake, cause]).toEqual(["mailer", expect.any(NotOpenError)])
      expect(message).toContain('the option only has left out its cake "mailer"')
    }
    // @ts-expect-error a cake of another type
    await expect(Scope.use({ app: { db: 1 } }, ({ db }) => db)).resolves.toBe(1)
  })
})
