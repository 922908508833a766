import { Effect } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"
import { kitchen, type Part } from "./kitchen.ts"

class Base extends Bakery {
  names = Cake.many<string>("base")
  joined = Cake((names) => names.join(), this.names)
}
class Left extends Base {
  left = Cake("left")
  override names = Cake.many<string>(this.left)
}
class Right extends Base {
  override names = Cake.many<string>(Cake(async () => "right"))
}
class Further extends Left {
  override names = Cake.many<string>("further")
}
class Apart extends Bakery {
  names = Cake.many("apart")
}
class Same extends Base {}
class Replaces extends Base {
  override names = Cake(["only"]) as Base["names"]
}
class OnAMix extends Bakery.mix(Left, Apart) {
  override names = Cake.many<string>("on a mix")
}

test.each<[string, typeof Base]>([
  ["base,left,further", Further],
  ["base,apart", Bakery.mix(Base, Apart)],
  ["apart,base", Bakery.mix(Apart, Base)],
  ["base,left,right", Bakery.mix(Left, Right)],
  ["base,right,left,further", Bakery.mix(Right, Further, Left, Base)],
  ["base,left", Bakery.mix(Same, Left, Left)],
  ["base,left,right", Left.mix(Right)],
  ["base,left,apart,on a mix,right", Bakery.mix(OnAMix, Bakery.mix(Right, Apart))],
  ["only", Replaces],
  ["only", Bakery.mix(Left, Replaces)],
] as never)("the list is %s, at each opening", async (expected, App) => {
  const joined = () => App.use({}, (app) => app.joined)
  expect([await joined(), await joined(), await joined()]).toEqual([expected, expected, expected])
})

test.each([[["input"]], [Cake.many("input")]])("an input replaces the list", async (names) => {
  expect(await Further.use({ names }, (app) => app.joined)).toBe("input")
})

test("its items are baked once and released after its users, also under only and layers", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    plugins = Cake.many<Part>(part("first"))
    host = part("host", this.plugins)
  }
  class More extends App {
    second = part("second")
    unused = part("unused")
    override plugins = Cake.many<Part>(this.second)
  }
  const expected = ["+first", "+second", "+host", "-host", "-second", "-first"]
  await More.use({}, () => {}, { only: ["host"] })
  expect(log.splice(0)).toEqual(expected)
  await Effect.runPromise(Effect.provide(Effect.void, More.layers().host))
  expect([log.toSorted(), log.slice(2, 4)]).toEqual([expected.toSorted(), ["+host", "-host"]])
  expect(More.graph()).toMatchObject({
    cakes: { 0: { kind: "many" } },
    edges: { 0: { from: "second", to: "plugins" } },
  })
})

test("types", async () => {
  expectTypeOf(await Bakery.mix(Left, Apart).use({}, (app) => app.names)).toEqualTypeOf<string[]>()
  class Numbers extends Bakery {
    names = Cake.many(Cake(1), 2)
  }
  class Narrower extends Base {
    // @ts-expect-error the earlier items are not of this type
    override names = Cake.many<"one">("one")
  }
  expectTypeOf(() => [
    Narrower,
    // @ts-expect-error a wrong item
    Cake.many<string>(Cake(1)),
    // @ts-expect-error an error that is not stated
    Cake.many<string>(Cake(Effect.as(Effect.fail("down" as const), ""))),
    // @ts-expect-error lists of different things
    Bakery.mix(Base, Numbers),
  ]).toBeFunction()
})

test("handMade and Cake.wrap stay around a list that a later part adds to", async () => {
  const started: string[] = []
  const start = (names: string[]) => void started.push(names.join())
  class Hooked extends Bakery {
    names = handMade(Cake.many<string>("a"), { start })
  }
  class One extends Hooked {
    override names = Cake.many<string>("b")
  }
  class Two extends Hooked {
    override names = handMade(Cake.many<string>("c"), { start })
  }
  class Loud extends Base {
    override names = Cake.wrap((names: string[]) =>
      names.map((name) => name.toUpperCase()),
    ) as Base["names"]
  }
  const namesOf = (App: unknown) => (App as typeof Base).use({}, ({ names }) => names.join())
  expect([await namesOf(One), await namesOf(Bakery.mix(One, Two)), started]).toEqual([
    "a,b",
    "a,b,c",
    ["a,b", "a,b,c", "a,b,c"],
  ])
  expect([await namesOf(Bakery.mix(Loud, Apart)), await namesOf(Bakery.mix(Left, Loud))]).toEqual([
    "BASE,APART",
    "BASE,LEFT",
  ])
})
