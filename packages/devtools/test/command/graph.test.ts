import { expect, test } from "vitest"
import { imports, project } from "./project.ts"

const files = {
  "main.ts": `${imports}
    console.log("a banner")
    class Storage extends Bakery { dsn = Cake.param(); pool = Cake(String, this.dsn) }
    class App extends Bakery {
      dsn = Cake.param()
      token = Cake("hunter2")
      storage = Cake(Storage, { dsn: this.dsn })
      users = Cake(String, this.storage.pool)
      admin = Cake(String, this.storage)
    }
    await run(App, { dsn: "hunter2" })`,
}

const mermaid = `flowchart LR
  c0(["dsn (input)"])
  c1["token"]
  subgraph c2["storage#58; Storage"]
    c2_0_0(["dsn (input)"])
    c2_0_1["pool"]
  end
  c3["users"]
  c4["admin"]
  c0 --> c2_0_0
  c2_0_0 --> c2_0_1
  c2_0_1 --> c3
  c2 --> c4
`

test("it prints only Mermaid to stdout, with arrows from the very cake that is used", async () => {
  expect(await project(files).command("graph", "main.ts")).toEqual({
    code: 0,
    stdout: mermaid,
    stderr: "a banner\n",
  })
})

test.each([
  ["a.svg", /<svg[^]*pool[^]*<\/svg>\s*$/],
  ["a.HTML", /^<!doctype html>[^]*pool/i],
  ["a.mmd", mermaid],
  ["a.md", `\`\`\`mermaid\n${mermaid}\`\`\`\n`],
  ["a.json", /"users": \{[^}]*"needs": \[\s*"storage\.pool"/],
])("-o %s chooses the format, which holds no value", async (name, content) => {
  const { command, read } = project(files)
  expect(await command("graph", "main.ts", "-o", name)).toEqual({
    code: 0,
    stdout: "",
    stderr: `a banner\nWrote ${name}\n`,
  })
  expect(read(name)).toMatch(content)
  expect(read(name)).not.toContain("hunter2")
})

test.each(["App", "Outer"])(
  "it says that the arrow of a Cake.auto in %s is only the order",
  async (name) => {
    const { command } = project({
      "app.ts": `${imports}
      export class App extends Bakery {
        port = Cake(1)
        server = handMade(Cake.auto(({ port }) => port), { release() {} })
      }
      export class Outer extends Bakery { app = Cake(App) }`,
    })
    const { code, stderr } = await command("graph", `app.ts#${name}`)
    expect(code).toBe(0)
    expect(stderr).toMatch(/^What a Cake\.auto needs .* only shows the order/)
    expect(stderr).toContain(`"fresh-bakery profile app.ts#${name} -o bakery.html"`)
  },
)

test("a graph that is larger than a pipe's buffer arrives whole", async () => {
  const { command } = project({
    "app.ts": `${imports}export class App extends Bakery {
      constructor() {
        super()
        for (let at = 0; at < 5000; at++) this["cake" + at] = Cake(String, this["cake" + (at - 1)])
      }
    }`,
  })
  const { stdout } = await command("graph", "app.ts")
  expect(stdout.slice(-18)).toBe("  c4998 --> c4999\n")
})

test.each(["graph", "check", "profile"])("%s lets no name steer the terminal", async (verb) => {
  const { command } = project({
    "app.ts": `${imports}export class App extends Bakery {
      static name = "App\\x1b[2J";
      "in\\x1b]0;\\x07" = Cake.param({ default: 1 });
      "leak\\x9b\\u202e\\r" = Cake(() => ({ close() {} }));
      "bad\\x1b[31m" = Cake(() => { throw new Error("\\x1b[0m") })
    }`,
  })
  const { stdout, stderr } = await command(verb, "app.ts")
  expect(stdout).toMatch(/in[?#]/)
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{C}/u)
})
