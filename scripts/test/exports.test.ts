import { expect, test } from "vitest"

const shared =
  "AlreadyOpenError BakeError Bakery Cake CloseError CycleError DeclarationError InputError NotOpenError " +
  "drop enter formatTimeline handMade health isCake launch logEvents renew runtimeOf snapshotOf toMermaid within"

// Every export is a promise, so adding one has to be a decision.
test.each([
  ["@fresh-bakery/core", shared],
  ["fresh-bakery", `${shared} bake openOnce`],
  ["fresh-bakery/node", "run"],
  ["@fresh-bakery/testing", "TestLayer bakeryMock"],
  ["@fresh-bakery/testing/vitest", "bakeryTest"],
  ["@fresh-bakery/web/hono", "requestBakery"],
  ["@fresh-bakery/web/fastify", "appBakery requestBakery"],
  ["@fresh-bakery/web/express", "requestBakery"],
  ["@fresh-bakery/web/fetch", "withBakery"],
  ["@fresh-bakery/web/trpc", "requestBakery"],
  ["@fresh-bakery/devtools", "dashboard"],
  [
    "@fresh-bakery/inject",
    "Collection InjectError Injector collect create defaultInjector inject injectAsync singleton token",
  ],
])("%s exports just its API", async (name, expected) => {
  expect(Object.keys(await import(name)).toSorted()).toEqual(expected.split(" ").toSorted())
})
