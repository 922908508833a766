// The recipes that need no database.
import { createServer } from "node:http"
import { devNull } from "node:os"
import { expect, test } from "vitest"
import { run, serve } from "./run.ts"

test("node:http gives one error for a port in use, finishes a request, and exits", async () => {
  expect(await run("http")).toEqual([
    "same port: EADDRINUSE, and 0 more",
    'body: "hello, and goodbye"',
    "close: done",
  ])
})

test("ws says goodbye to a client that is still there, and exits", async () => {
  expect(await run("ws")).toEqual(['message: "hello"', "close: done", "code: 1001"])
})

const origin = async () =>
  `http://${await serve(createServer(({ url }, response) => response.end(url!.split("?")[0])))}`

test("undici closes its connections, and exits", async () => {
  expect(await run("undici", { ORIGIN: await origin() })).toEqual([
    'body: "/menu"',
    "close: done",
    "afterwards: ClientDestroyedError",
  ])
})

test("the AWS client closes its connections, and exits", async () => {
  const env = {
    ORIGIN: await origin(),
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
  }
  expect(await run("s3", env)).toEqual([
    'body: "/shop/menu"',
    "open sockets: 1",
    "close: done",
    "open sockets: 0",
  ])
})

test.each([
  [{ DATABASE_URL: "db", PORT: "" }, /^db 8080 127\.0\.0\.1$/],
  [{ DATABASE_URL: "db", PORT: "81" }, /^db 81 127\.0\.0\.1$/],
  [{ DATABASE_URL: "db", PORT: "eighty" }, /cake "port" failed to bake.*PORT/],
  [{ DATABASE_URL: "", PORT: "81" }, /cake "url" failed to bake.*DATABASE_URL/],
])("settings come from %o, unless inputs replace them", async (env, fromEnvironment) => {
  expect(await run("settings", env)).toEqual([
    expect.stringMatching(fromEnvironment),
    "given 1 ::1",
  ])
})

test("each part of a mix adds its plug-ins, which are released in reverse", async () => {
  expect(await run("plugins")).toEqual([
    "audit: loaf",
    "mail: loaf",
    "mailer closed",
    "audit closed",
  ])
})

test("one pino logger adds the id of each request, also after its end", async () => {
  const lines = (await run("pino")).map((line) => JSON.parse(line))
  const requests = lines.slice(0, -1)
  expect(lines.map(({ msg }) => msg)).toEqual(["during", "during", "late", "late", "outside"])
  expect(lines.map(({ requestId }) => requestId)).toEqual(lines.map(({ expected }) => expected))
  expect(new Set(requests.map(({ requestId }) => requestId)).size).toBe(2)
})

test("a scope's span is the parent of its recipes, work and releases", async () => {
  expect((await run("opentelemetry")).toSorted()).toEqual([
    "bad begin: UNSET in bad",
    "bad end: UNSET in bad",
    "bad work: UNSET in bad",
    "bad: ERROR in nothing, with sold out",
    "good begin: UNSET in good",
    "good end: UNSET in good",
    "good work: UNSET in good",
    "good: UNSET in nothing",
    "outside: UNSET in nothing",
    "rejection: RangeError",
  ])
})
