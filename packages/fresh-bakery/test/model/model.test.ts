import { setImmediate as turn } from "node:timers/promises"
import * as fc from "fast-check"
import { type BakeryEvent, Cake } from "fresh-bakery"
import { expect, onTestFinished, test, vi } from "vitest"
import { bakeryOf } from "./cakes.ts"
import { type Scenario, scenario } from "./scenario.ts"
import { World } from "./world.ts"

const cases = Number(process.env.MODEL_CASES ?? 2000)

interface Handle {
  close(): Promise<void>
}

async function play({ fields, child, options, actions }: Scenario) {
  const world = new World()
  const App = bakeryOf(world, fields)
  const Child = bakeryOf(world, [child], () => Cake.parent(App))
  const handles: Handle[] = []
  const controllers: AbortController[] = []
  const onEvent = ({ cause }: BakeryEvent) => world.announced.add(cause)
  const keep = (handle: Handle) => void handles.push(handle)
  const take = <T>(list: T[], pick: number) => list.splice(pick % (list.length || 1), 1)[0]
  const open = (method: "open" | "openIsolated", bakery: typeof App) => {
    const { signal } = controllers[controllers.push(new AbortController()) - 1]!
    world.track(bakery[method]({}, { ...options, signal, onEvent }), keep)
  }
  const leave = (handle: Handle | undefined) => handle && world.track(handle.close())
  const tick = (ms: number) => {
    world.deadlinePassed ||= vi.getTimerCount() > 0
    vi.advanceTimersByTime(ms)
  }
  const act: Record<Scenario["actions"][number]["type"], (pick: number) => unknown> = {
    "finish one": (pick) => take(world.waits, pick)?.(),
    "finish all": () => world.waits.splice(0).forEach((finish) => finish()),
    open: () => open("open", App),
    "open isolated": () => open("openIsolated", App),
    "open child": () => open("openIsolated", Child),
    abort: (pick) => take(controllers, pick)?.abort(new Error("aborted")),
    tick: () => tick(10),
    close: () => world.track(App.close()),
    leave: (pick) => leave(take(handles, pick)),
    call: (pick) => {
      const callable = handles.flatMap(functionsOf)
      const call = take(callable, pick)?.()
      if (call) world.track(call, (made) => "close" in made && pick % 2 && keep(made as Handle))
    },
  }

  act.open(0)
  for (const { type, pick, isHasty } of actions) {
    act[type](pick)
    if (!isHasty) await turn()
  }
  // Everything finishes and everyone leaves. Time only passes when nothing else can happen.
  for (let idle = 0; idle < (world.unsettled > 0 ? 50 : 3); idle++) {
    if (idle > 3) tick(1000)
    act["finish all"](0)
    handles.splice(0).forEach(leave)
    await turn()
    if (world.waits.length + handles.length > 0) idle = -1
  }
  return world
}

function functionsOf(handle: Handle) {
  try {
    const cakes = Object.entries(handle).filter(([name]) => /^c\d/.test(name))
    return cakes
      .map(([, value]) => value)
      .filter((value): value is () => Promise<object> => typeof value === "function")
  } catch {
    // Another visitor's App.close() has closed it.
    return []
  }
}

test(
  `no schedule leaks, misorders, hangs or loses an error (${cases} cases)`,
  { timeout: 3_600_000 },
  async () => {
    const unhandled: unknown[] = []
    const onUnhandled = (error: unknown) => unhandled.push(error)
    process.on("unhandledRejection", onUnhandled)
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    onTestFinished(() => {
      process.off("unhandledRejection", onUnhandled)
      vi.useRealTimers()
    })
    const totals = { cases: 0, acquisitions: 0, injectedErrors: 0, casesPastADeadline: 0 }

    const property = fc.asyncProperty(scenario, async (generated) => {
      vi.clearAllTimers()
      const world = await play(generated)
      const thrown = [...world.recipeErrors, ...world.releaseErrors]
      world.require(world.unsettled === 0, "a call never settled")
      world.require(vi.getTimerCount() === 0, "a timer was left")
      world.require(
        world.uses.every(({ acquired, releases }) => releases === Number(acquired)),
        "not released exactly once",
      )
      world.require(
        thrown.every((error) => world.announced.has(error)),
        "an error had no event",
      )
      // What fails after its deadline has nobody left to reject for.
      world.require(
        world.deadlinePassed || world.releaseErrors.every((error) => world.rejections.has(error)),
        "a release error reached no caller",
      )
      expect([...world.violations, ...unhandled.splice(0)]).toEqual([])
      totals.cases++
      totals.acquisitions += world.uses.filter(({ acquired }) => acquired).length
      totals.injectedErrors += thrown.length
      totals.casesPastADeadline += Number(world.deadlinePassed)
    })
    await fc.assert(property, { seed: 20_261_220, numRuns: cases })

    if (process.env.MODEL_CASES) console.log(totals)
    expect(totals.cases).toBe(cases)
    expect(totals.acquisitions).toBeGreaterThan(cases)
  },
)
