import { subscribe, unsubscribe } from "node:diagnostics_channel"
import type { Server } from "node:net"
import { expect, onTestFinished, test } from "vitest"

test("reloads, even overlapping ones, leave one live server at any time", async () => {
  const servers: Server[] = []
  const liveAtEachStart: number[] = []
  const countLive = () => servers.filter(({ listening }) => listening).length
  const onListen = (message: unknown) => {
    servers.push((message as { server: Server }).server)
    liveAtEachStart.push(countLive())
  }
  subscribe("tracing:net.server.listen:asyncEnd", onListen)
  onTestFinished(() => void unsubscribe("tracing:net.server.listen:asyncEnd", onListen))
  const load = (version: number) => import(/* @vite-ignore */ `../hot-reload.ts?version=${version}`)

  await load(1)
  await Promise.all([load(2), load(3)])
  const { app } = await load(4)
  expect([liveAtEachStart, servers.at(-1) === app.server]).toEqual([[1, 1, 1, 1], true])
  await app.close()
  expect(countLive()).toBe(0)
})
