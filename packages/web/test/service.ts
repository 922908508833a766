import { once } from "node:events"
import { type IncomingMessage, request, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"
import { Bakery, type Baked, Cake, type Failure } from "fresh-bakery"

export function gate() {
  let open!: () => void
  const passed = new Promise<void>((resolve) => (open = resolve))
  return { passed, open }
}

/** What the tests see of one request's scope, and how they steer its handler. */
export class Probe {
  opens = 0
  /** One entry for each close that has finished. */
  outcomes: (Failure | undefined)[] = []
  /** What the handler found, each time it used the scope. */
  openAtUse: boolean[] = []
  /** The requests that a singleton took those uses for. */
  takenFor = new Set<string>()
  reached = gate()
  proceed = gate()

  use() {
    this.openAtUse.push(this.opens === 1 && !this.isClosing)
  }

  isClosing = false

  async pause() {
    this.reached.open()
    await this.proceed.passed
    this.use()
  }

  async *chunks() {
    yield Buffer.from("one,")
    await this.pause()
    yield Buffer.from("two")
  }
}

export const probes = new Map<string, Probe>()
export const lateErrors: unknown[] = []
export const options = { onError: (error: unknown) => void lateErrors.push(error) }

export class PerRequest extends Bakery {
  id = Cake.param<string>()
  probe = Cake.resource(async function* (id) {
    await sleep(1)
    if (id.includes("no-open")) throw new Error("cannot open")
    const probe = probes.get(id)!
    probe.opens++
    const failure = yield probe
    probe.isClosing = true
    // Slow, so that a response which does not wait for the close overtakes it.
    await sleep(10)
    probe.outcomes.push(failure)
    if (id.includes("no-commit")) throw new Error("cannot commit")
  }, this.id)
}

export type Scope = Baked<PerRequest>

/** A client of a server on loopback, with one connection for each request. */
export async function clientOf(server: Server) {
  if (!server.listening) await once(server, "listening")
  const { port } = server.address() as AddressInfo
  return (path: string, { id = "", method = "GET", body = [] as string[] } = {}) => {
    const probe = new Probe()
    const name = `${id}#${probes.size}`
    probes.set(name, probe)
    const sent = request({ host: "127.0.0.1", port, path, method, agent: false })
    sent.setHeader("x-id", name).setHeader("content-type", "text/plain")
    for (const chunk of body) sent.write(chunk)
    const head = once(sent.end(), "response").then(([response]) => response as IncomingMessage)
    const whole = head.then(async (response) => ({
      status: response.statusCode,
      body: await text(response),
    }))
    whole.catch(() => {})
    const hangUp = async () => {
      sent.on("error", () => {}).destroy()
      // Several turns, so that the server has seen it even if this process was held up.
      for (let turn = 0; turn < 6; turn++) await sleep(5)
    }
    return { probe, name, head, whole, hangUp }
  }
}
