import { setImmediate as turn } from "node:timers/promises"
import {
  collect,
  defaultInjector,
  inject,
  injectAsync,
  Injector,
  singleton,
  token,
} from "@fresh-bakery/inject"
import { afterEach, expect, test } from "vitest"
import { commands } from "./commands.ts"

// What each of eight other libraries is known for, done with this one.

afterEach(() => defaultInjector.clear())

test("Angular: a burger from a list of classes", () => {
  class Bun {}
  class Grill {}
  class Patty {
    grill = inject(Grill)
  }
  class Hamburger {
    constructor(
      readonly bun = inject(Bun),
      readonly patty = inject(Patty),
    ) {}
  }
  const injector = new Injector([Hamburger, Bun, Patty, Grill])
  expect(injector.get(Hamburger).patty.grill).toBe(injector.get(Grill))
})

test("diecast: a private registry, a persistent and a fresh component, and a placeholder", () => {
  const Till = token<number[]>("till")
  const Ticket = token<number>("ticket")
  let tickets = 0
  const shop = new Injector()
    .factory(Till, () => [])
    .factory(Ticket, () => ++tickets, { lifetime: "transient" })
  const sell = shop.wrap((till = inject(Till), price = 0, ticket = inject(Ticket)) => [
    till.push(price),
    ticket,
  ])
  expect([sell(undefined, 3), sell(undefined, 4)]).toEqual([
    [1, 1],
    [2, 2],
  ])
  expect([shop.get(Till), defaultInjector.has(Till)]).toEqual([[3, 4], false])
})

test("component_injector: base classes, scopes entered again and at once, and an async factory", async () => {
  abstract class Customer {
    abstract name: string
  }
  class Regular extends Customer {
    constructor(readonly name: string) {
      super()
    }
  }
  const Greeting = token<string>("greeting")
  const root = new Injector().factory(
    Greeting,
    async (customer = inject(Customer)) => `hello, ${customer.name}`,
    { lifetime: "scoped" },
  )
  const greet = root.wrap(async () => (await turn(), injectAsync(Greeting)))
  const scopes = ["first", "second"].map((name) => root.scope().register(new Regular(name)))
  expect(await Promise.all(scopes.map((scope) => scope.run(greet)))).toEqual([
    "hello, first",
    "hello, second",
  ])
  expect(scopes[0]!.run(() => inject(Greeting))).toBe("hello, first")
})

test("injectme: a class decorated before its dependency is registered, which is in a field", () => {
  class Mixer {
    constructor(readonly speed: number) {}
  }
  @defaultInjector.wrap
  class Cook {
    mixer = inject(Mixer)
  }
  defaultInjector.register(new Mixer(3))
  expect(new Cook().mixer.speed).toBe(3)
})

test("py3njection: no registration at all, and one singleton", () => {
  @singleton
  class Fridge {}
  class Whisk {}
  class Station {
    fridge = inject(Fridge)
    whisk = inject(Whisk)
  }
  const [one, other] = [new Station(), inject(Station)]
  expect([one.fridge === other.fridge, one.whisk === other.whisk]).toEqual([true, false])
})

test("smalldi: a singleton that needs another, and plug-ins found in a folder", async () => {
  const Settings = singleton(class Settings {})
  const Menu = singleton(
    class Menu {
      settings = inject(Settings)
    },
  )
  expect(inject(Menu).settings).toBe(inject(Settings))
  await collect(new URL("plugins/", import.meta.url))
  expect(commands.components.map(({ component, meta }) => [meta.name, component()])).toEqual([
    ["greet", "greet!"],
    ["bye", "bye!"],
  ])
})

test("tidi: an instance registered at run time, a caller's override, and a provider around one call", () => {
  const log: string[] = []
  class Ledger {
    constructor(readonly name: string) {}
  }
  function* borrow() {
    log.push("open")
    yield new Ledger("borrowed")
    log.push("close")
  }
  const book = defaultInjector.wrap((ledger = inject(Ledger, { provider: borrow })) =>
    log.push(ledger.name),
  )
  book()
  book(new Ledger("mine"))
  defaultInjector.register(new Ledger("registered"))
  book()
  expect(log).toEqual(["open", "borrowed", "close", "mine", "registered"])
})

test("ssdi: fixed arguments beside injected ones, and one line that changes every class's logger", () => {
  abstract class Logger {}
  class Quiet extends Logger {}
  class Loud extends Logger {}
  class Delivery {
    constructor(
      readonly town: string,
      readonly logger = inject(Logger),
    ) {}
  }
  class Billing {
    logger = inject(Logger)
  }
  for (const Chosen of [Quiet, Loud]) {
    const injector = new Injector([Billing]).add(Delivery, "Ghent").add(Chosen)
    expect(injector.get(Delivery)).toStrictEqual(new Delivery("Ghent", new Chosen()))
    expect(injector.get(Billing).logger).toBeInstanceOf(Chosen)
  }
})
