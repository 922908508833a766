import { createServer } from "node:net"
import { Redis } from "ioredis"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { DATABASE_URL } from "../../orders/test/postgres.ts"
import { start } from "../../test/process.ts"
import { run, serve } from "./run.ts"
import { createShop } from "./shop.ts"

const { REDIS_URL } = process.env
if (!REDIS_URL)
  process.stderr.write("Skipped the tests on a real Redis server: REDIS_URL is not set.\n")

const clients = ["ioredis", "node-redis"]

describe.skipIf(!REDIS_URL)("recipes on Redis", () => {
  test.each(clients)("%s finishes a command that is under way, and exits", async (CLIENT) => {
    expect(await run("redis", { CLIENT })).toEqual(['value: "loaf"'])
  })

  test("BullMQ finishes a job that is under way, and exits", async () => {
    expect(await run("bullmq")).toEqual(["sent to baker", "close: done", "completed: 1"])
  })

  test.runIf(DATABASE_URL)("each job of a queue has its own transaction", async () => {
    const { address, items } = await createShop()
    expect(await run("jobs", { DATABASE_URL: address })).toEqual([
      "close: done",
      'jobs: {"completed":2,"failed":2}',
    ])
    expect(await items()).toEqual(["bun", "loaf", "pie", "tart"])
  })

  test("a consumer saves every order that its server acknowledged, over 20 SIGTERMs under load", async () => {
    const redis = new Redis(REDIS_URL!)
    onTestFinished(() => redis.disconnect())
    await redis.del("saved")
    const acknowledged: string[] = []
    let orders = 0
    for (let round = 0; round < 20; round++) {
      const { child, ended, printed } = start("recipes/test/programs/consumer.ts")
      const origin = `http://127.0.0.1:${await printed(/port (\d+)/)}`
      const client = async () => {
        for (let sent = 0; sent < 1000; sent++) {
          const order = `/${orders++}`
          const response = await fetch(origin + order, { method: "POST" }).catch(() => undefined)
          if (response?.status !== 202) return
          acknowledged.push(order)
        }
      }
      const enough = acknowledged.length + 50
      const clients = Promise.all(Array.from({ length: 16 }, client))
      await vi.waitUntil(() => acknowledged.length > enough, { timeout: 60_000, interval: 5 })
      child.kill("SIGTERM")
      expect((await Promise.all([ended, clients]))[0].code).toBe(0)
    }
    const saved = new Set(await redis.lrange("saved", 0, -1))
    expect(acknowledged.filter((order) => !saved.has(order))).toEqual([])
  })
})

const hangingUp = async () => `redis://${await serve(createServer((socket) => socket.destroy()))}`

test("BullMQ gives one error and exits if the server hangs up", async () => {
  expect(await run("bullmq-down", { REDIS_URL: await hangingUp() })).toEqual(["open: BakeError"])
})

test.each(clients)("%s gives one error and exits if the server hangs up", async (CLIENT) => {
  expect(await run("redis", { CLIENT, REDIS_URL: await hangingUp() })).toEqual(["value: BakeError"])
})
