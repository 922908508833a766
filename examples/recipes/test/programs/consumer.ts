import type { AddressInfo } from "node:net"
import type { BakeryEvent } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { Service } from "../../src/consumer.ts"

function announce({ type }: BakeryEvent) {
  if (type !== "opened") return
  setImmediate(() =>
    console.log(`port ${(Service.current().web.server.address() as AddressInfo).port}`),
  )
}

await run(Service, { url: process.env.REDIS_URL!, port: 0 }, { onEvent: announce, leaks: "error" })
