import { logEvents } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { pino } from "pino"
import { OrdersService } from "./service.ts"

const logger = pino()
await run(OrdersService, { logger }, { onEvent: logEvents(logger), timeout: 60_000 })
