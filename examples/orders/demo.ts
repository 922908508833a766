// Starts the service on a free port, makes a few requests, and shuts it down.
import { type BakeryEvent, Cake, formatTimeline } from "fresh-bakery"
import { pino } from "pino"
import { OrdersService } from "./src/service.ts"

const events: BakeryEvent[] = []
const service = await OrdersService.open(
  {
    logger: pino({ level: "warn" }),
    // A demonstration writes to nobody's real database or webhook.
    settings: Cake.wrap((settings) => ({
      ...settings,
      host: "127.0.0.1",
      port: 0,
      driver: "pglite",
      webhookUrl: undefined,
    })),
  },
  { onEvent: (event) => events.push(event) },
)
console.log(`${formatTimeline(events, OrdersService.graph())}\n`)

async function request(path: string, body?: object): Promise<void> {
  const post = body && {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "content-type": "application/json" },
  }
  const response = await fetch(service.url + path, post)
  console.log(
    `${post ? "POST" : "GET"} ${path} -> ${response.status}\n  ${(await response.text()).trim()}`,
  )
}

await request("/orders", { reference: "a1", lines: [{ product: "brioche", quantity: 2 }] })
await request("/orders", { reference: "a1", lines: [{ product: "baguette", quantity: 1 }] })
await request("/orders", { reference: "a2", lines: [{ product: "pretzel", quantity: 1 }] })
await request("/orders", { reference: "a3" })
await request("/orders/1")
await request("/orders")
console.log(`GET /ready\n  ${await (await fetch(`${service.url}/ready`)).text()}`)

await service.close()
const released = events.filter(({ type }) => type === "released").map(({ cake }) => cake)
const lines = released.join(", ").match(/\S.{0,75}(,|$)/g)!
console.log(`\nShut down, in this order:\n  ${lines.join("\n  ")}`)
