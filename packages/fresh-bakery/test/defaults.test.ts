import { Bakery, Cake, DeclarationError } from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"
import { kitchen, type Part, rejection } from "./kitchen.ts"

class Server extends Bakery {
  port = Cake.param({ default: 8080 })
  label = Cake.param<string | undefined>()
}

test.each([
  [{}, 8080],
  [{ port: undefined }, 8080],
  [{ port: 0 }, 0],
  [{ port: Cake(() => 1) }, 1],
  [{ port: Cake.wrap<number>((port) => port + 1) }, 8081],
])(
  "with inputs (%#) a default gives way unless they are undefined, and any other undefined stays",
  async (inputs, port) => {
    await using server = await Server.openIsolated({ label: undefined, ...inputs })
    expect({ ...server }).toEqual({ port, label: undefined })
  },
)

test("a default that is a cake is baked and released only when it is used", async () => {
  const { log, make, part } = kitchen()
  class App extends Bakery {
    db = Cake.param({ default: part("real") })
  }
  await App.use({ db: make("given") }, () => {})
  await App.use({}, () => {})
  expect(log).toEqual(["+given", "+real", "-real"])
})

test("a default that is a function or a disposable is a value", async () => {
  const { log, make } = kitchen()
  const [onError, shared] = [() => "called", make("shared")]
  class App extends Bakery {
    onError = Cake.param({ default: onError })
    shared = Cake.param({ default: shared })
    both = Cake.param({ default: { shared: this.shared } })
  }
  expect([await App.use({}, (app) => ({ ...app })), log]).toEqual([
    { onError, shared, both: { shared } },
    ["+shared"],
  ])
})

test("a nested bakery's default is used if the cake given for it is undefined", async () => {
  const { log, make, part } = kitchen()
  class Inner extends Bakery {
    db = Cake.param({ default: part("real") })
  }
  class Outer extends Bakery {
    db = Cake.param<Part | undefined>()
    inner = Cake(Inner, { db: this.db })
    plain = Cake(Server, { port: undefined, label: "" })
  }
  const names = (db?: Part) => Outer.use({ db }, ({ inner, plain }) => [inner.db.name, plain.port])
  expect([await names(make("given")), await names()]).toEqual([
    ["given", 8080],
    ["real", 8080],
  ])
  expect(log).toEqual(["+given", "+real", "-real"])
})

test("in a mix, a cake fills a default, and a default fills a parameter, in any order", async () => {
  class Default extends Bakery {
    port = Cake.param({ default: 1 })
  }
  class Needs extends Bakery {
    port = Cake.param<number>()
    seen = Cake(this.port)
  }
  class Has extends Bakery {
    port = Cake(2)
  }
  const ports = await Promise.all([
    Bakery.mix(Needs, Default).use({}, (app) => app.seen),
    Bakery.mix(Default, Needs).use({}, (app) => app.seen),
    Bakery.mix(Has, Default, Needs).use({}, (app) => app.seen),
    Bakery.mix(Default, Needs, Has).use({}, (app) => app.seen),
    Bakery.mix(Default, Needs).use({ port: 3 }, (app) => app.seen),
  ])
  expect(ports).toEqual([1, 1, 2, 2, 3])
})

test.each([
  [8080, "needs its default as an option: Cake.param({ default: 8080 })."],
  [{ defualt: 1 }, 'has an unknown option "defualt": did you mean "default"?'],
])("Cake.param(%o) is refused", async (options, message) => {
  class App extends Bakery {
    port = Cake.param(options as never)
  }
  expect((await rejection(App.open(), DeclarationError)).message).toBe(
    `App: cake "port" ${message}`,
  )
})

test("types", async () => {
  expectTypeOf(await Server.use({ label: "" }, (server) => server.port)).toEqualTypeOf<number>()
  expectTypeOf(() => [
    // @ts-expect-error a wrong input
    Server.open({ label: "", port: "80" }),
    // @ts-expect-error a wrong default
    Cake.param<number>({ default: "80" }),
    // @ts-expect-error a wrong cake as a default
    Cake.param<number>({ default: Cake("80") }),
  ]).toBeFunction()
})
