import { randomUUID } from "node:crypto"
import { report, strict } from "./report.ts"

const inputs = { url: process.env.REDIS_URL! }
const key = randomUUID()

async function storeAndTake(redis: {
  set(key: string, value: string): Promise<unknown>
  getdel?(key: string): Promise<unknown>
  getDel?(key: string): Promise<unknown>
}) {
  await redis.set(key, "loaf")
  // It is still under way when the close begins.
  return { taken: redis.getdel?.(key) ?? redis.getDel?.(key) }
}

const used =
  process.env.CLIENT === "ioredis"
    ? (await import("../../src/ioredis.ts")).App.use(
        inputs,
        (app) => storeAndTake(app.redis),
        strict,
      )
    : (await import("../../src/node-redis.ts")).App.use(
        inputs,
        (app) => storeAndTake(app.redis),
        strict,
      )
await report(
  "value",
  used.then(({ taken }) => taken),
)
