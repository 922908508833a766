import { setImmediate as turn } from "node:timers/promises"
import * as fc from "fast-check"
import { type BakeryEvent, Cake, type Product } from "fresh-bakery"
import { expect, onTestFinished, test, vi } from "vitest"
import { bakeryOf } from "./cakes.ts"
import { Leases } from "./leases.ts"
import { type Scenario, scenario } from "./scenario.ts"
import { type Held, openers, owned, shared } from "./ways.ts"
import { type Life, World } from "./world.ts"

const cases = Number(process.env.MODEL_CASES ?? 2000)
const seed = 20_261_220 + Number(process.env.MODEL_SHARE ?? 0)
/** Only a long run meets the rare races that fused and unfused cakes may decide differently. */
const isSoak = process.env.MODEL_CASES !== undefined
// A long run makes millions of errors, whose stacks nobody reads.
if (isSoak) Error.stackTraceLimit = 0

// Fusing is a short cut, so the engine has to be whole with that file taken out.
const fusing = vi.hoisted(() => ({ isOn: true, openings: 0 }))
vi.mock(import("../../../core/src/layer/fuse.ts"), async (original) => {
  const { fuse } = await original()
  return {
    fuse: (opening: Parameters<typeof fuse>[0]) => {
      const fused = fusing.isOn ? fuse(opening) : undefined
      if (fused) fusing.openings++
      return fused
    },
  }
})

async function play({ fields, child, way, isStuck, options, actions }: Scenario, isHeard = true) {
  const world = new World(isStuck)
  const App = bakeryOf(world, fields)
  const Child = bakeryOf(world, [child], () => Cake.parent(App))
  const handles: Held[] = []
  const controllers: AbortController[] = []
  const hear = ({ type, cake, cause }: BakeryEvent) => {
    if (!world.announced.has(cause)) world.announced.set(cause, world.log.length)
    world.log.push(`${type} ${cake}`)
  }
  const onEvent = isHeard ? hear : undefined
  const keep = (held: Held) => void handles.push(held)
  const take = <T>(list: T[], pick: number) => list.splice(pick % (list.length || 1), 1)[0]
  const open = (how: Scenario["way"], bakery: typeof App) => {
    const { signal } = controllers[controllers.push(new AbortController()) - 1]!
    openers[how]({ world, options: { ...options, signal, onEvent }, keep }, bakery)
  }
  const nextTurn = async () => {
    await turn()
    world.turn++
  }
  const tick = (ms: number) => {
    world.deadlinePassed ||= vi.getTimerCount() > 0
    vi.advanceTimersByTime(ms)
  }
  const leases = new Leases(world, keep)
  const onKeyed = (action: "lease" | "renew" | "drop") => (pick: number) => {
    const keyed = handles.flatMap(({ values }) => functionsOf(values, fields))
    const chosen = take(keyed, pick >> 1)
    if (chosen) leases[action](chosen as never, pick % 4 === 3 ? 1 : 0)
  }
  const act: Record<Scenario["actions"][number]["type"], (pick: number) => unknown> = {
    "finish one": (pick) => take(world.waits, pick)?.(),
    "finish all": () => world.waits.splice(0).forEach((finish) => finish()),
    open: () => open("open", App),
    "open isolated": () => open("isolated", App),
    "open child": () => open("isolated", Child),
    abort: (pick) => take(controllers, pick)?.abort(new Error("aborted")),
    tick: () => tick(10),
    close: () => world.track(App.close()),
    leave: (pick) => take(handles, pick)?.leave(false),
    "leave with a failure": (pick) => take(handles, pick)?.leave(true),
    lease: onKeyed("lease"),
    renew: onKeyed("renew"),
    drop: onKeyed("drop"),
    call: (pick) => {
      const callable = handles.flatMap(({ values }) => functionsOf(values))
      const call = take(callable, pick)?.(pick % 3)
      if (call) world.track(call, (made) => pick % 2 && "close" in made && keep(hold(world, made)))
    },
  }

  open(way, App)
  for (const { type, pick, isHasty } of actions) {
    act[type](pick)
    if (!isHasty) await nextTurn()
  }
  // Everything finishes and everyone leaves. Time only passes when nothing else can happen.
  for (let idle = 0; idle < (world.unsettled > 0 ? 50 : 3); idle++) {
    if (idle > 3) tick(5000)
    act["finish all"](0)
    for (const held of handles.splice(0)) held.leave(false)
    // Nothing else ends `launch`, or an opening that waits for what is stuck.
    if ((way === "launch" || isStuck) && idle === 1)
      for (const each of controllers.splice(0)) each.abort()
    await nextTurn()
    if (world.waits.length + handles.length > 0) idle = -1
  }
  return world
}

/** What has to be the same whether cakes are fused or not. */
function tell({ log, rejections }: World, { way, actions }: Scenario) {
  // A baking on demand starts a moment after its call, so it is in a race with a hasty action.
  const isRacy = actions.some(({ type, isHasty }) => isHasty && /call|lease|renew/.test(type))
  if (isSoak && isRacy) return []
  // An interruption keeps or drops the error that it overtakes, by where the fiber stood.
  if (/layer|launch/.test(way)) return log
  if (!isSoak)
    return [...log, ...[...rejections].map(([{ message }, step]) => `${step} ${message}`)]
  // A call's rollback is in a race with the bakery's close, and the winner reports a failed release.
  // So the same failures may be listed by one CloseError or by two.
  const told = [...rejections.keys()].flatMap(({ name, message }) =>
    name === "CloseError" ? message.split("\n").slice(1) : message,
  )
  return [...log, ...told.toSorted()]
}

/** A product's `close` takes options. That of a lease takes none, and releases nothing. */
function hold(world: World, made: object) {
  const product = made as Product<{ life: Life }>
  return product.close.length > 0
    ? owned(world, product, product.value.life)
    : shared(world, product)
}

/** With `fields`, only those of the keyed cakes among them. */
function functionsOf(handle: object, fields?: Scenario["fields"]) {
  try {
    const cakes = Object.entries(handle).filter(([name]) => /^c\d/.test(name))
    return cakes
      .filter(
        ([name]) =>
          !fields || (!("outside" in handle) && fields[Number(name.slice(1))]!.kind === "keyed"),
      )
      .map(([, value]) => value)
      .filter((value): value is (key: number) => Promise<object> => typeof value === "function")
  } catch {
    // Another visitor's App.close() has closed it.
    return []
  }
}

test(
  `no schedule leaks, misorders, hangs or loses an error, fused or not (${cases} cases)`,
  { timeout: 36_000_000 },
  async () => {
    const unhandled: unknown[] = []
    const onUnhandled = (error: unknown) => unhandled.push(error)
    process.on("unhandledRejection", onUnhandled)
    // A failed task and a scope that is never entered are printed. A spy would keep every call.
    vi.stubGlobal("console", { ...console, error() {}, warn() {} })
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    onTestFinished(() => {
      process.off("unhandledRejection", onUnhandled)
      vi.useRealTimers()
    })
    const totals = {
      cases: 0,
      casesBothWays: 0,
      acquisitions: 0,
      injectedErrors: 0,
      casesPastADeadline: 0,
    }

    const check = async (generated: Scenario, isFused: boolean, isHeard = true) => {
      vi.clearAllTimers()
      fusing.isOn = isFused
      const world = await play(generated, isHeard)
      const thrown = [...world.recipeErrors, ...world.releaseErrors]
      world.checkOutcomes()
      world.require(world.unsettled === 0, "a call never settled")
      world.require(vi.getTimerCount() === 0, "a timer was left")
      world.require(
        world.uses.every(({ acquired, releases }) => releases === Number(acquired)),
        "not released exactly once",
      )
      world.require(
        !isHeard || thrown.every((error) => world.announced.has(error)),
        "an error had no event",
      )
      // What fails after its deadline has nobody left to reject for.
      world.require(
        world.deadlinePassed || world.releaseErrors.every((error) => world.rejections.has(error)),
        "a release error reached no caller",
      )
      expect([...world.violations, ...unhandled.splice(0)]).toEqual([])
      return world
    }

    // Only cakes that bake one by one are fused. A listener adds finalizers, so try without one too.
    const compareUnfused = async (generated: Scenario, fused: World) => {
      const storyOf = (world: World) => tell(world, generated)
      expect(storyOf(await check(generated, false))).toEqual(storyOf(fused))
      const unheard = await check(generated, true, false)
      expect(storyOf(await check(generated, false, false))).toEqual(storyOf(unheard))
      totals.casesBothWays++
    }

    const property = fc.asyncProperty(scenario, async (generated) => {
      const world = await check(generated, true)
      if (generated.options.concurrency === 1) await compareUnfused(generated, world)
      totals.cases++
      totals.acquisitions += world.uses.filter(({ acquired }) => acquired).length
      totals.injectedErrors += world.recipeErrors.length + world.releaseErrors.length
      totals.casesPastADeadline += Number(world.deadlinePassed)
    })
    await fc.assert(property, { seed, numRuns: cases })

    if (isSoak) console.log(`totals ${JSON.stringify(totals)}`)
    expect(totals.cases).toBe(cases)
    expect(fusing.openings).toBeGreaterThan(totals.casesBothWays)
    expect(totals.acquisitions).toBeGreaterThan(cases)
  },
)
