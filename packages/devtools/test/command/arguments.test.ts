import { expect, test } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { project } from "./project.ts"

test("--version and --help print to stdout", async () => {
  const { command } = project({})
  const version = { code: 0, stdout: `${manifest.version}\n`, stderr: "" }
  expect(await command("--version")).toEqual(version)
  expect(await command("graph", "-h")).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Usage: [^]*graph[^]*check[^]*profile[^]*Exit codes/),
    stderr: "",
  })
})

test.each([
  ["", /^Usage:/],
  ["draw app.ts", /no verb "draw"/],
  ["app.ts", /The verb is missing/],
  ["graph", /Name the bakery's file/],
  ["graph app.ts --ouput=hunter2", /^Unknown option '--ouput'\.\nSee/],
  ["graph app.ts -o", /'-o, --output <value>' argument missing/],
  ["graph app.ts -o a.png", /a\.png names no format\. Use one of: \.svg, \.html/],
  ["profile app.ts -o a.svg", /Use one of: \.html, \.json\./],
  ["graph app.ts -o gone/a.svg", /^Cannot write gone\/a\.svg: its folder does not exist/],
  ["profile app.ts -o app.ts/a.html", /^Cannot write .*: a part of its path is not a folder/],
  ["graph app.ts -o folder.svg", /^Cannot write folder\.svg: it is a folder/],
  ["check app.ts -o a.svg", /check writes no file/],
  ["check app.ts --timeout 5", /Use --timeout with profile/],
  ["profile app.ts --timeout 5s", /--timeout takes a number of ms/],
  ["profile app.ts -i hunter2", /--input takes name=text/],
  ["profile app.ts -i password hunter2", /takes one file/],
  ["profile app.ts -i password:=hunter2", /"password" is not JSON/],
  ["check app.ts --tsconfig gone.json", /^Cannot read .*gone\.json/],
])('"%s" is refused before the file runs', async (line, message) => {
  const { command } = project({ "app.ts": 'console.log("has run")', "folder.svg/file": "" })
  const { code, stdout, stderr } = await command(...line.split(" ").filter(Boolean))
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/hunter2|has run/)
})
