/// <reference lib="es2024" />
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { type IncomingHttpHeaders, request, type Server } from "node:http"
import { connect, type Http2Server } from "node:http2"
import type { AddressInfo } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { afterAll, vi } from "vitest"
import { Probe, probes } from "./service.ts"

/** A folder with `small.txt`, and with `big.bin`, which is more than a socket's buffers hold. */
export function files() {
  const root = mkdtempSync(join(tmpdir(), "fresh-bakery-web-"))
  writeFileSync(join(root, "small.txt"), "a small file")
  writeFileSync(join(root, "big.bin"), Buffer.alloc(32 * 2 ** 20))
  afterAll(() => rmSync(root, { recursive: true }))
  return root
}

export interface Sending {
  /** With "no-commit" in it the commit fails, and with "no-open" the opening. */
  id?: string
  method?: string
  headers?: Record<string, string>
  body?: string | undefined
  /** The client hangs up when the first chunk comes. */
  cancels?: boolean
}

export interface Answer {
  status?: number | undefined
  headers?: IncomingHttpHeaders
  body: string
  isWhole: boolean
  /** The scope's outcome at the moment that the answer ended. */
  outcome: string
}

export function newProbe(id = "") {
  const [probe, name] = [new Probe(), `${id}#${probes.size}`]
  probes.set(name, probe)
  return { probe, name }
}

export function outcomeOf({ outcomes }: Probe) {
  return outcomes.map((failure) => (failure ? "rollback" : "commit")).join() || "open"
}

export async function closed(probe: Probe) {
  await vi.waitUntil(() => probe.outcomes.length > 0, { timeout: 10_000, interval: 5 })
  return outcomeOf(probe)
}

/** Lets a paused handler go on, and tells how its scope ended and whether it was open till then. */
export async function afterPause(probe: Probe) {
  await probe.reached.passed
  await sleep(60)
  probe.proceed.open()
  return [await closed(probe), probe.openAtUse]
}

export async function portOf(server: Server | Http2Server) {
  if (!server.listening) await once(server, "listening")
  return (server.address() as AddressInfo).port
}

/** One request on a connection of its own. Its answer never rejects. */
export function ask(port: number, path: string, sending: Sending = {}, isHttp2 = false) {
  const { probe, name } = newProbe(sending.id)
  const headers = { "x-id": name, "content-type": "text/plain", ...sending.headers }
  const method = sending.method ?? "GET"
  const seen: Answer = { body: "", isWhole: false, outcome: "" }
  const { promise: answer, resolve } = Promise.withResolvers<Answer>()
  const end = (isWhole: boolean) => resolve({ ...seen, isWhole, outcome: outcomeOf(probe) })
  const onData = (chunk: Buffer) => {
    seen.body += chunk.toString("latin1")
    if (sending.cancels) hangUp()
  }
  let hangUp: () => void
  if (isHttp2) {
    const session = connect(`http://127.0.0.1:${port}`).on("error", () => {})
    const stream = session.request({ ":path": path, ":method": method, ...headers })
    hangUp = () => stream.close(8)
    stream.on("response", (head) => Object.assign(seen, { status: head[":status"], headers: head }))
    stream.on("data", onData).on("error", () => {})
    stream.on("close", () => {
      end(stream.rstCode === 0 && seen.status !== undefined)
      session.close()
    })
    if (!stream.writableEnded) stream.end(sending.body)
  } else {
    const sent = request({ host: "127.0.0.1", port, path, method, headers, agent: false })
    hangUp = () => void sent.destroy()
    sent.on("error", () => end(false)).end(sending.body)
    sent.on("response", (response) => {
      Object.assign(seen, { status: response.statusCode, headers: response.headers })
      response.on("data", onData).on("error", () => {})
      response.on("close", () => end(response.complete))
    })
  }
  return { probe, name, answer, hangUp }
}
