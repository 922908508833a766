import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { transformSync } from "esbuild"
import { expect, test } from "vitest"
import { brokenLinksOf } from "./links.ts"
import { compilers, root, scratch } from "./scratch.ts"

// A `ts` block is a whole program, whose `// prints:` comments are its output. A block after
// `<!-- from path -->` is an excerpt of that file instead.

const read = (path: string) => readFileSync(join(root, path), "utf8")
const pages = globSync(["README.md", "docs/*.md", "packages/*/README.md", "examples/*/README.md"], {
  cwd: root,
})
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/(?:<!-- from (\S+) -->\s+)?```(\w*)\n(.*?)```/gs)].map(
    ([, from, language, code], at) => ({
      name: `${page.replaceAll(/\W/g, "-")}-${at + 1}`,
      page,
      from,
      language: language!,
      code: code!,
    }),
  ),
)
const standing = (language: string) =>
  blocks.filter((block) => !block.from && block.language === language)
const { write, node, compile } = scratch()

test.each(Object.entries(compilers))("the programs check under TypeScript %s", (_, compiler) => {
  for (const { name, code } of standing("ts")) write(`${name}.ts`, code)
  const files = standing("ts").map(({ name }) => `${name}.ts`)
  expect(compile(compiler, files, { noUnusedLocals: false })).toEqual({ status: 0, output: "" })
})

test.each(standing("ts"))("$name runs, and prints what it says", ({ name, code }) => {
  write(`${name}.js`, transformSync(code, { loader: "ts", target: "es2022" }).code)
  const output = [...code.matchAll(/\/\/ prints: (.*)/g)].map(([, line]) => `${line}\n`).join("")
  expect(node(`${name}.js`)).toEqual({ status: 0, output })
})

test.each(blocks.filter(({ from }) => from))("$name is an excerpt of $from", ({ from, code }) => {
  const source = read(from!)
  let position = 0
  const strays = code
    .split("\n")
    .filter((line) => (position = source.indexOf(line.trim(), position)) < 0)
  expect(strays).toEqual([])
})

test("the shell blocks name scripts that exist, and no block escapes these tests", () => {
  const named = standing("sh").flatMap(
    ({ code }) => code.match(/(?<=npm run )[\w:]+|(?<=npm )(start|test)/g) ?? [],
  )
  expect(Object.keys(JSON.parse(read("package.json")).scripts)).toEqual(
    expect.arrayContaining(named),
  )
  // A diagram is not code, and the tutorial's own test keeps its output current.
  const others = blocks.filter(
    ({ from, language }) => !from && language !== "ts" && language !== "sh",
  )
  expect(others.map(({ page, language }) => `${language} in ${page}`).toSorted()).toEqual([
    "console in docs/getting-started.md",
    "console in docs/getting-started.md",
    "mermaid in docs/graphs.md",
    "mermaid in docs/lifecycle.md",
    "mermaid in docs/scopes.md",
  ])
})

test.each(pages)("the links of %s lead somewhere", (page) => {
  expect(brokenLinksOf(page)).toEqual([])
})

test("each heading of the errors page is made of a message's own words", () => {
  const source = globSync("packages/*/src/**/*.ts", { cwd: root }).map(read).join()
  const phrases = read("docs/errors.md")
    .match(/(?<=^### ).*/gm)!
    .flatMap((heading) => heading.replaceAll("`", "").split("…"))
  expect(phrases.filter((phrase) => !source.includes(phrase.trim()))).toEqual([])
})
