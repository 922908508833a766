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
