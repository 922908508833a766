import { readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { compilers, root, scratch } from "./scratch.ts"

const { folder, write, node, compile } = scratch()
const imports = 'import { Bakery, Cake } from "fresh-bakery"\n'
const declarations = {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: ".",
  outDir: "out",
}
const emitted = (name: string) => readFileSync(join(folder, "out", name), "utf8")
const range = (length: number) => Array.from({ length }, (_, at) => at)

describe.each(Object.entries(compilers))("TypeScript %s", (_, compiler) => {
  test("the tests and examples check, with their pinned types and what they expect to be refused", () => {
    expect(node(join(root, "node_modules", compiler, "bin/tsc"), "-p", root)).toEqual({
      status: 0,
      output: "",
    })
  })

  test.each([
    [
      "a wrong ingredient says which type was wanted",
      "class App extends Bakery { port = Cake(80); url = Cake((text: string) => text, this.port) }",
      /Ingredient<string>/,
    ],
    [
      "a missing dependency of a mix is named",
      "class Service extends Bakery { clock = Cake.param<Date>() }\nvoid Bakery.mix(Service).open()",
      /"missing input": "clock"/,
    ],
    [
      "a mismatch in a mix has the cake, the expected type and the actual one",
      "class Service extends Bakery { clock = Cake.param<Date>() }\nclass Clock extends Bakery { clock = Cake(0) }\nBakery.mix(Service, Clock)",
      /cake: "clock"; expected: Date; actual: number/,
    ],
    [
      "an unmet requirement is named",
      'import { Context } from "effect"\nclass Db extends Context.Service<Db, 1>()("Db") {}\nclass App extends Bakery { db = Cake(Db) }\nvoid App.open({})',
      /"unmet requirement": Db/,
    ],
  ])("%s", (_title, code, message) => {
    write("mistake.ts", imports + code)
    const { output } = compile(compiler, ["mistake.ts"], { noUnusedLocals: false })
    expect(output).toMatch(message)
    expect(output.match(/error TS/g)).toHaveLength(1)
  })

  test("500 chained cakes check and emit declarations in under 500,000 instantiations", () => {
    const fields = range(499).map((at) =>
      at % 2
        ? `c${at + 1} = Cake((previous) => ({ n: previous.n + 1 }), this.c${at})`
        : `c${at + 1} = Cake(Link, this.c${at})`,
    )
    const link = "export class Link { n = 0; constructor(readonly previous: { n: number }) {} }"
    const use =
      "export const last = (await Chain.open()).c499.n\nexport const layer = Chain.layer()"
    write(
      "chain.ts",
      `${imports}${link}\nexport class Chain extends Bakery {\nc0 = Cake({ n: 0 })\n${fields.join("\n")}\n}\n${use}`,
    )
    const { status, output } = compile(compiler, ["chain.ts"], {
      ...declarations,
      extendedDiagnostics: true,
    })
    expect([status, output.match(/error TS.*/g)]).toEqual([0, null])
    expect(Number(/Instantiations:\s+(\d+)/.exec(output)![1])).toBeLessThan(500_000)
    expect(emitted("chain.d.ts")).toContain("last: number")
  })

  test("5,000 classes with three dependencies check in under 2,035,000 instantiations", () => {
    const before = (at: number) => (at < 3 ? [] : [at - 1, at - 2, at - 3])
    const classes = range(5000).map((at) => {
      const parameters = before(at).map((each) => `readonly s${each}: S${each}`)
      return `class S${at} { id${at} = 0; constructor(${parameters.join()}) {} }`
    })
    const fields = range(5000).map((at) => {
      const ingredients = before(at).map((each) => `, this.c${each}`)
      return `c${at} = Cake(S${at}${ingredients.join("")})`
    })
    const use = "export const last = (await App.open()).c4999\nexport const layer = App.layer()"
    write(
      "large.ts",
      `${imports}${classes.join("\n")}\nclass App extends Bakery {\n${fields.join("\n")}\n}\n${use}`,
    )
    const { status, output } = compile(compiler, ["large.ts"], { extendedDiagnostics: true })
    expect([status, output.match(/error TS.*/g)]).toEqual([0, null])
    expect(Number(/Instantiations:\s+(\d+)/.exec(output)![1])).toBeLessThan(2_035_000)
  })

  test.each([
    ["an interface", (services: string) => `interface All { ${services} }`],
    ["the bakery", () => "type All = Baked<App>"],
  ])("1,000 services that take %s by name check in under 300,000 instantiations", (_, all) => {
    const classes = range(1000).map(
      (at) => `export class S${at} { id${at} = 0; constructor(readonly all: All) {} }`,
    )
    write(
      "by-name.ts",
      `${imports}import type { Baked } from "fresh-bakery"
      export ${all(
        range(1000)
          .map((at) => `c${at}: S${at}`)
          .join("; "),
      )}
      ${classes.join("\n")}
      export class App extends Bakery {
        ${range(1000)
          .map((at) => `c${at} = Cake.auto(S${at})`)
          .join("\n")}
      }
      export const app: Baked<App> = await App.open({ c0: Cake.auto(S0) })
      export const layer = App.layer()`,
    )
    const { status, output } = compile(compiler, ["by-name.ts"], {
      ...declarations,
      extendedDiagnostics: true,
    })
    expect([status, output.match(/error TS.*/g)]).toEqual([0, null])
    expect(Number(/Instantiations:\s+(\d+)/.exec(output)![1])).toBeLessThan(300_000)
    expect(emitted("by-name.d.ts")).not.toMatch(/\bany\b|internal|dist\//)
  })

  test("generic helpers, and functions that give a bakery, emit declarations that others can use", () => {
    write(
      "helpers.ts",
      `${imports}import { type CakeRef, handMade, type MixedBakery } from "fresh-bakery"
      export const made = <A>(make: () => A) => Cake(make)
      export const built = <A>(make: new () => A) => Cake.new(make)
      export const listed = <C extends CakeRef<unknown>>(cake: C) => Cake((value) => [value], cake)
      export const ended = <A extends { end(): void }, E, R>(cake: Cake<A, E, R>) =>
        handMade(cake, { release: (value) => value.end() })
      export const either = <A>(key: Cake<boolean>, yes: Cake<A>, no: Cake<A>) =>
        Cake.select(key, { true: yes, false: no })
      export const optional = <A>(value: A) => Cake.param({ default: value })
      export const wired = <D extends object, A>(make: new (all: D) => A) => handMade(Cake.auto(make), {})
      export const kept = <A, E, R, Role>(cake: Cake<A, E, R, Role>) => Cake.lazy(handMade(cake, {}))
      export const later = async () => Cake({ port: 80 })
      export class Box<A> extends Bakery { item = Cake.param<A>(); items = Cake((item) => [item], this.item) }
      export class Port extends Bakery { port = Cake(80) }
      export const mixed = () => Bakery.mix(Port)
      export const named = (name: string): MixedBakery<typeof Bakery, [{ name: Cake<string> }]> =>
        class extends Bakery { name = Cake(name) }`,
    )
    expect(compile(compiler, ["helpers.ts"], declarations)).toEqual({ status: 0, output: "" })
    expect(emitted("helpers.d.ts")).not.toMatch(/\bany\b|internal|dist\//)
    write(
      "user.ts",
      `import { made, mixed, named } from "./out/helpers.js"
      class App extends named("").mix(mixed()) { total = made(async () => 1) }
      const app = await App.open()
      export const values: [string, number, number] = [app.name, app.port, app.total]`,
    )
    expect(compile(compiler, ["user.ts"], { skipLibCheck: false })).toEqual({
      status: 0,
      output: "",
    })
  })

  test("a mix of 30 bakeries can be exported with declarations on", () => {
    const parts = range(30).map(
      (at) =>
        `export class P${at} extends Bakery { v${at} = Cake.param<number>(); v${at + 1} = Cake((n) => n + 1, this.v${at}) }`,
    )
    const mix = `Bakery.mix(${range(30)
      .map((at) => `P${at}`)
      .toReversed()
      .join()})`
    const use = "export const last = (await App.open({ v0: 0 })).v30"
    write(
      "mix.ts",
      `${imports}${parts.join("\n")}\nexport const Mixed = ${mix}\nexport class App extends ${mix} {}\n${use}`,
    )
    expect(compile(compiler, ["mix.ts"], declarations)).toEqual({ status: 0, output: "" })
    expect(emitted("mix.d.ts")).toContain("last: number")
    expect(emitted("mix.d.ts")).not.toMatch(/\bany\b|internal|dist\//)
  })
})

test("the linter sees ?? on a cake, which the compiler cannot", () => {
  write(
    "fallback.ts",
    `${imports}export class App extends Bakery {
      given = Cake.param<number | undefined>()
      wrong = Cake(this.given ?? 80)
      right = Cake((given) => given ?? 80, this.given)
    }`,
  )
  expect(compile(compilers[7], ["fallback.ts"])).toEqual({ status: 0, output: "" })
  write("lint.json", JSON.stringify({ rules: { "typescript/no-unnecessary-condition": "error" } }))
  const oxlint = join(root, "node_modules/oxlint/bin/oxlint")
  const { output } = node(oxlint, "--type-aware", "-c", "lint.json", "-f", "unix", "fallback.ts")
  expect(output.match(/^fallback.*/gm)).toEqual([
    expect.stringMatching(/^fallback.ts:4:.*no-unnecessary-condition/),
  ])
})
