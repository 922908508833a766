import { createServer } from "node:net"
import { describe, expect, test } from "vitest"
import { run, serve } from "./run.ts"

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
})

const hangingUp = async () => `redis://${await serve(createServer((socket) => socket.destroy()))}`

test("BullMQ gives one error and exits if the server hangs up", async () => {
  expect(await run("bullmq-down", { REDIS_URL: await hangingUp() })).toEqual(["open: BakeError"])
})

test.each(clients)("%s gives one error and exits if the server hangs up", async (CLIENT) => {
  expect(await run("redis", { CLIENT, REDIS_URL: await hangingUp() })).toEqual(["value: BakeError"])
})
