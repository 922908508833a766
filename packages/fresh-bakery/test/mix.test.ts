import { Context, Effect, Layer } from "effect"
import { Bakery, Cake, CycleError, InputError } from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"
import { kitchen, type Part, rejection } from "./kitchen.ts"

function parts() {
  const { log, part } = kitchen()
  class Clock extends Bakery {
    clock = part("clock")
    started = Cake(({ name }) => `by ${name}`, this.clock)
  }
  class Service extends Bakery {
    clock = Cake.param<Part>()
    name = Cake.param<string>()
    service = part("service", this.clock.name, this.name)
  }
  class Frozen extends Bakery {
    clock = part("frozen")
  }
  return { log, Clock, Service, Frozen }
}

test("a parameter is filled by the cake of its name, whatever the order, and others stay inputs", async () => {
  const { log, Clock, Service } = parts()
  for (const Mixed of [Bakery.mix(Clock, Service), Bakery.mix(Service, Clock) as never]) {
    expect(await Mixed.use({ name: "n" }, ({ service }) => service.uses)).toEqual(["clock", "n"])
    expect(log.splice(0)).toEqual(["+clock", "+service", "-service", "-clock"])
    expect((await rejection(Mixed.open({} as never), InputError)).missing).toEqual(["name"])
  }
})

test("the last cake of a name wins for everyone, and the replaced one never runs", async () => {
  const { log, Clock, Service, Frozen } = parts()
  await using app = await Bakery.mix(Clock, Frozen, Service).open({ name: "n" })
  expectTypeOf(app.clock).toEqualTypeOf<Part>()
  expect([app.started, app.service.uses[0], log]).toEqual([
    "by frozen",
    "frozen",
    ["+frozen", "+service"],
  ])
})

test("a mix can be mixed, extended and overridden", async () => {
  const { Clock, Service, Frozen } = parts()
  class App extends Bakery.mix(Bakery.mix(Service, Clock), Frozen) {
    override name = Cake("app")
    summary = Cake([this.started, this.service.uses])
  }
  for (const _ of [1, 2])
    expect(await App.use({}, ({ summary }) => summary)).toEqual(["by frozen", ["frozen", "app"]])
})

test("a cycle is a CycleError with its path", async () => {
  class Hen extends Bakery {
    egg = Cake.param<string>()
    hen = Cake(String, [this.egg])
  }
  class Egg extends Bakery {
    hen = Cake.param<string>()
    egg = Cake(String, this.hen.length)
  }
  const error = await rejection(Bakery.mix(Hen, Egg).open(), CycleError)
  expect([error.path, error.message]).toEqual([
    ["hen", "egg", "hen"],
    "mix(Hen, Egg): cycle: hen → egg → hen. Remove one of these dependencies.",
  ])
})

test("what is no bakery is refused", () => {
  expect(() => Bakery.mix(Map as never)).toThrow(
    "Argument 1 of Bakery.mix() is not a bakery. Pass classes that extend Bakery.",
  )
})

test("a mix's Layer has each part's keys for that part's cakes alone, so it grows linearly", async () => {
  const parts = Array.from({ length: 200 }, (_, at) => {
    return class Part extends Bakery {
      constructor() {
        super()
        Reflect.set(this, `c${at}`, Cake(at))
      }
    }
  })
  const built = await Effect.runPromise(
    Effect.scoped(Layer.build((Bakery.mix(...parts) as typeof Bakery).layer())),
  )
  expect(Context.getUnsafe(built, parts[7]!.service("c7" as never))).toBe(7)
  expect(built.mapUnsafe.size).toBeLessThan(parts.length * 10)
})

test("a mix does not search its parts for each field", async () => {
  let misses = 0
  // A name that a part does not have is looked up in the part's prototypes.
  const counting = new Proxy(Bakery.prototype, {
    get: (...read) => (misses++, Reflect.get(...read) as unknown),
  })
  const many = Array.from({ length: 200 }, (_, at) => {
    class Single extends Bakery {
      constructor() {
        super()
        Object.assign(this, { [`n${at}`]: Cake(() => at) })
      }
    }
    Object.setPrototypeOf(Single.prototype, counting)
    return Single
  })
  const Mixed = Bakery.mix(...(many as [typeof Bakery]))
  expect(await Mixed.use({}, (app) => Reflect.get(app, "n199"))).toBe(199)
  expect(misses).toBeLessThan(5 * many.length)
})
