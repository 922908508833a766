import { setImmediate } from "node:timers/promises"
import { App, PerRequest } from "../../src/pino.ts"
import { strict } from "./report.ts"

await using app = await App.open({}, strict)
const { logger } = app
let announceClose!: () => void
const closed = new Promise<void>((resolve) => (announceClose = resolve))

async function handle({ id }: { id: string }) {
  await setImmediate()
  logger.info({ expected: id }, "during")
  void closed.then(() => logger.info({ expected: id }, "late"))
}

await Promise.all([PerRequest.use({}, handle, strict), PerRequest.use({}, handle, strict)])
announceClose()
await setImmediate()
logger.info("outside")
