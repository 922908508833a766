import { readFileSync } from "node:fs"
import { toMermaid } from "fresh-bakery"
import { expect, test } from "vitest"
import { OrdersService } from "../src/service.ts"

test("the graph in the docs is the service's", () => {
  const page = readFileSync(new URL("../../../docs/graphs.md", import.meta.url), "utf8")
  expect(/```mermaid\n(.*?)\n```/s.exec(page)?.[1]).toBe(toMermaid(OrdersService.graph()))
})
