import { setTimeout as sleep } from "node:timers/promises"
import * as fc from "fast-check"
import { probes } from "../service.ts"
import { singletons } from "./context.ts"

export const frameworks = ["Express", "Fastify", "Fastify on HTTP/2", "Hono"] as const

const observers = [
  "morgan",
  "OpenTelemetry",
  "a middleware that awaits the end",
  "on close",
  "on finish",
  "on close, inside a Promise",
  "the body",
  "the signal",
] as const

const answers = [
  "whole",
  "no body",
  "by writeHead",
  "by a callback",
  "stream",
  "sized stream",
  "broken stream",
  "events",
  "pipeline",
  "awaits drain",
  "file",
  "unchanged file",
  "throw",
  "throw a 409",
  "refused header",
  "timeout",
] as const

/** These are the ways in which a handler waits for the end of the response that it has made. */
const waits = [
  "once",
  "finished",
  "a resolver",
  "Effect.callback",
  "a later callback",
  "a pool's callback",
] as const

const anyCase = fc.record({
  framework: fc.constantFrom(...frameworks),
  observers: fc.subarray([...observers]),
  answer: fc.constantFrom(...answers),
  status: fc.constantFrom(200, 201, 404, 503),
  wait: fc.oneof(fc.constant(undefined), fc.constantFrom(...waits)),
  after: fc.constantFrom("ends", "goes on", "goes on and throws"),
  method: fc.constantFrom("GET", "GET", "POST", "HEAD"),
  client: fc.oneof(fc.constantFrom("reads", "reads", "cancels"), fc.constant("reads"), fc.nat(40)),
  commitFails: fc.constantFrom(false, false, false, true),
  hasContext: fc.boolean(),
})

// Fastify's timeout stops once a request's body has been read.
export const aCase = anyCase.filter(
  ({ answer, method }) => answer !== "timeout" || method !== "POST",
)

export type Case = typeof aCase extends fc.Arbitrary<infer Drawn> ? Drawn : never

/** What a handler is to do, and how it uses its scope. It travels in the request's headers. */
export function scriptOf(header: (name: string) => unknown) {
  const drawn = JSON.parse(String(header("x-case"))) as Case
  const id = String(header("x-id"))
  const probe = probes.get(id)!
  const use = () => {
    probe.use()
    probe.takenFor.add(singletons.id() === id ? "itself" : singletons.id())
  }
  const work = async (ms = 4) => {
    use()
    await sleep(ms)
    use()
  }
  return {
    ...drawn,
    probe,
    work,
    has: (observer: Case["observers"][number]) => drawn.observers.includes(observer),
    async *chunks() {
      yield Buffer.from("one,")
      await sleep(10)
      // The scope does not wait for the producer of a stream that nobody reads.
      if (
        drawn.client === "reads" &&
        drawn.method !== "HEAD" &&
        drawn.after !== "goes on and throws"
      )
        use()
      if (drawn.answer === "broken stream") throw new Error("the stream broke")
      yield Buffer.from("two")
    },
    async goOn() {
      if (drawn.after !== "ends") await work(15)
      if (drawn.after === "goes on and throws") throw new Error("thrown afterwards")
    },
  }
}

export type Script = ReturnType<typeof scriptOf>

export const conflict = () => Object.assign(new Error("conflict"), { statusCode: 409 })
