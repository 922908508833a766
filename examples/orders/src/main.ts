import { Effect } from "effect"
import { logEvents } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { pino } from "pino"
import { OrdersService } from "./service.ts"
import { drainMs } from "./settings.ts"

const logger = pino()
const drain = Effect.runSync(drainMs)
await run(OrdersService, { logger }, { onEvent: logEvents(logger), timeout: 60_000, drain })
