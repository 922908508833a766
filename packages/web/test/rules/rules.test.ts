import { setTimeout as sleep } from "node:timers/promises"
import * as fc from "fast-check"
import { afterAll, expect, test, vi } from "vitest"
import { type Answer, ask, outcomeOf, portOf } from "../loopback.ts"
import { probes } from "../service.ts"
import { spans, start } from "./apps.ts"
import { aCase, type Case, frameworks } from "./case.ts"

const count = Number(process.env.WEB_CASES ?? 600)
const [soon, never] = [400, 3_600_000]
const patience = 10_000

// Hono's Node server prints each stream that breaks off.
vi.spyOn(console, "error").mockImplementation(() => {})
vi.spyOn(console, "info").mockImplementation(() => {})

const ports = new Map<string, number>()
for (const framework of frameworks) {
  for (const abandonAfter of [undefined, soon, never]) {
    for (const hasContext of [false, true]) {
      const server = await start(framework, hasContext, abandonAfter)
      afterAll(() => void server.close())
      ports.set(`${framework} ${hasContext} ${abandonAfter}`, await portOf(server))
    }
  }
}

/** Only these may need a deadline. All others get none, and so show that they close at once. */
function mayGetStuck({ framework, answer, wait, client }: Case) {
  // Node's `pipeline` never settles on an HTTP/2 response that was closed before it began.
  const pipesInVain = answer === "pipeline" && framework.endsWith("HTTP/2")
  // A response that is broken off has no `finish`.
  const awaitsFinish = wait !== undefined && wait !== "once" && wait !== "finished"
  if (awaitsFinish && answer === "broken stream") return true
  return client !== "reads" && (answer === "awaits drain" || wait !== undefined || pipesInVain)
}

async function play(drawn: Case, abandonAfter?: number) {
  const { framework, method, client } = drawn
  const headers = {
    "x-case": JSON.stringify(drawn),
    ...(drawn.observers.includes("OpenTelemetry") && { "x-trace": "1" }),
    ...(drawn.answer === "unchanged file" && { "if-none-match": "*" }),
  }
  const began = performance.now()
  const { probe, answer, hangUp } = ask(
    ports.get(`${framework} ${drawn.hasContext} ${abandonAfter}`)!,
    drawn.answer === "timeout" ? "/timeout" : "/",
    {
      id: drawn.commitFails ? "no-commit" : "",
      method,
      headers,
      body: method === "POST" ? "a body" : undefined,
      cancels: client === "cancels",
    },
    framework.endsWith("HTTP/2"),
  )
  if (typeof client === "number") setTimeout(hangUp, client)
  const got = await Promise.race([answer, sleep(patience, undefined, { ref: false })])
  hangUp()
  probe.proceed.open()
  await sleep(30)
  const isBalanced = () => probe.opens === probe.outcomes.length
  const isClosed = await vi
    .waitUntil(isBalanced, { timeout: patience, interval: 5 })
    .catch(() => false)
  const wasOverdue = performance.now() - began >= (abandonAfter ?? never)
  // What is still at work shows itself.
  await sleep(30)
  return { got, probe, isClosed, wasOverdue }
}

function asSeen({ status, headers, body, isWhole }: Answer) {
  const { date: _, ...rest } = headers ?? {}
  return JSON.stringify(
    isWhole && [
      status,
      Object.entries(rest).map(String).toSorted(),
      body.length,
      body.slice(0, 200),
    ],
  )
}

/** The rules that one case breaks. */
async function check(drawn: Case) {
  const { answer, after, client, commitFails } = drawn
  const abandonAfter = mayGetStuck(drawn) ? soon : never
  const reads = client === "reads"
  const [{ got, probe, isClosed, wasOverdue }, unobserved, plain] = await Promise.all([
    play(drawn, abandonAfter),
    reads ? play({ ...drawn, observers: [] }, abandonAfter) : undefined,
    reads && !commitFails ? play(drawn) : undefined,
  ])
  const broken: string[] = []
  if (!isClosed) broken.push("1: the scope did not close")
  if (got === undefined) return [...broken, "2: no answer"]
  const hasCommitted = (outcome: string) => outcome === "commit" && !commitFails
  const isErrorByFramework = got.status! >= 500 || got.status === 409
  if (got.isWhole && got.status! < 400 && !hasCommitted(got.outcome)) {
    broken.push(`3: ${got.status} with ${got.outcome}`)
  }
  if (got.isWhole && isErrorByFramework && hasCommitted(outcomeOf(probe))) {
    broken.push(`3: ${got.status} with a commit`)
  }
  if (probe.openAtUse.includes(false) && !wasOverdue) broken.push("4: closed under the handler")
  const others = [...probe.takenFor].filter((id) => id !== "itself")
  if (drawn.hasContext && others.length > 0) broken.push(`4: taken for ${others.join()}`)
  // A stream that nobody reads may break before it is dropped, or after.
  const mayGoEitherWay = answer === "broken stream" && drawn.method === "HEAD"
  if (unobserved && !mayGoEitherWay && outcomeOf(unobserved.probe) !== outcomeOf(probe)) {
    broken.push(`5: ${outcomeOf(probe)} when observed, else ${outcomeOf(unobserved.probe)}`)
  }
  // Rule 3 comes first: a success whose work then fails must not arrive.
  const isTakenBack =
    answer === "broken stream" ||
    (after === "goes on and throws" &&
      outcomeOf(probe) === "rollback" &&
      Number(plain?.got?.status) < 400)
  // Even without the adapter, either the throw or the stream's end may come first.
  const isRace = after === "goes on and throws" && answer.endsWith("stream")
  if (plain?.got && !isTakenBack && !isRace && asSeen(plain.got) !== asSeen(got)) {
    broken.push(`6: ${answer} gave ${asSeen(got)}, and not ${asSeen(plain.got)}`)
  }
  return broken
}

test(`the six rules hold in ${count} generated cases`, { timeout: 3_600_000 }, async () => {
  const cases = await fc.sample(aCase, {
    seed: Number(process.env.WEB_SEED ?? 11),
    numRuns: count,
  })
  const faults: string[] = []
  const next = cases.values()
  async function worker() {
    for (const drawn of next) {
      for (const rule of await check(drawn)) faults.push(`rule ${rule} in ${JSON.stringify(drawn)}`)
      spans.reset()
      if (faults.length >= 30) return
    }
  }
  await Promise.all(Array.from({ length: 12 }, worker))
  expect(faults).toEqual([])
  // No draw is idle: both outcomes are common, and none of the scopes is left open.
  const outcomes = Object.groupBy(probes.values(), outcomeOf)
  expect(Math.min(outcomes.commit!.length, outcomes.rollback!.length)).toBeGreaterThan(count / 5)
  expect(outcomes.open!.filter(({ opens }) => opens > 0)).toEqual([])
})
