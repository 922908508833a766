import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { type Declared, nameOf, readFields } from "../declare/fields.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { Failures } from "../lifetime/failures.ts"
import type { Cancel } from "../lifetime/fibers.ts"
import { StopSignal } from "../lifetime/stop-signal.ts"
import { Opening, type Setting } from "../opening/opening.ts"
import type { Options } from "../opening/options.ts"
import { Vitals } from "../opening/vitals.ts"
import type { Reading } from "../plan/cell.ts"
import { inputSetsOf } from "../plan/inputs.ts"
import { provides } from "../plan/order.ts"
import { Field, type Plan, type Slot } from "../plan/plan.ts"
import { readBakery } from "../plan/read.ts"
import type { Surroundings } from "../values/surroundings.ts"
import { buildForEffect, optionsOf } from "./bakery-layer.ts"
import type { AnyLayer } from "./cake-layer.ts"
import { servicesOf } from "./keys.ts"

const FieldLayers = /* @__PURE__ */ Context.Service<unknown, ReadonlyMap<string, AnyLayer>>(
  "fresh-bakery/layers",
)

/**
 * `App.layers`: one Layer for each field, built on the Layers of the field's ingredients. Effect's
 * memoisation shares these Layers and counts their users, so each Layer is released after its last
 * user.
 */
export function separateLayers(bakery: BakeryClass, inputs: unknown): Record<string, AnyLayer> {
  // Only the names are needed now. The first build reuses this reading, and later builds read the
  // class anew.
  let declared: Declared | undefined = readFields(bakery)
  const { names } = declared
  const planned = Layer.fromBuildMemo(() =>
    Effect.sync(() => {
      const first = declared
      declared = undefined
      const sets = inputSetsOf(nameOf(bakery), inputs)
      const reading = readBakery(bakery, sets, { apart: true }, first)
      return Context.make(FieldLayers, layersOf(bakery, reading, optionsOf(bakery, undefined)))
    }),
  )
  const layerOf = (name: string): AnyLayer =>
    Layer.flatMap(planned, (context) => Context.get(context, FieldLayers).get(name)!)
  return Object.fromEntries(names.map((name) => [name, layerOf(name)]))
}

/** A field together with its anonymous cakes. Each of the Layers opens one group. */
interface Group {
  readonly head: Slot
  readonly layer: AnyLayer
  readonly needs: Group[]
  /** How many builds and other groups use this group. */
  wanted: number
  /** The groups that this group is using. */
  readonly wants: Group[]
  opening: Opening | undefined
}

function layersOf(bakery: BakeryClass, reading: Reading, options: Options): Map<string, AnyLayer> {
  const { plan } = reading
  const groups = new Map<Slot, Group>()
  const sharedMemoMap = Layer.makeMemoMapUnsafe()
  const sharedNow = sharedSetting()
  const orders = groupsOf(plan)
  for (const [head, order] of orders) {
    const fields = head.flags & Field ? [head] : []
    const part = { ...reading, bakery: undefined, plan: { ...plan, order, fields } }
    const needs: Group[] = []
    const layer = Layer.fromBuildMemo((memoMap, scope) =>
      Effect.gen(function* () {
        for (const need of needs) {
          need.wanted++
          group.wants.push(need)
          yield* Layer.buildWithMemoMap(need.layer, memoMap, scope)
        }
        const surroundings = surroundingsAfter(needs)
        const setting = { ...sharedNow(), memoMap: sharedMemoMap, isLayer: true, surroundings }
        group.opening = new Opening(part, options, setting)
        yield* Scope.addFinalizer(scope, Effect.sync(signalIfStuck(group.opening, needs)))
        yield* buildForEffect(group.opening, memoMap, scope)
        return Context.makeUnsafe(servicesOf(bakery, part))
      }).pipe(Effect.onError(() => Effect.sync(() => unwant(group.wants.splice(0))))),
    )
    const group: Group = { head, layer, needs, wanted: 0, wants: [], opening: undefined }
    groups.set(head, group)
  }
  for (const [head, order] of orders) {
    for (const need of new Set(order.flatMap((slot) => slot.needs))) {
      if (groups.has(need)) groups.get(head)!.needs.push(groups.get(need)!)
    }
  }
  return new Map(plan.fields.map((slot) => [slot.name, wantedLayer(groups.get(slot)!)]))
}

/**
 * The async context that a group starts in: that of the provider which it needs, or else that of
 * the last ingredient which has a context.
 */
function surroundingsAfter(needs: readonly Group[]): Surroundings | undefined {
  const enclosed = needs.filter(({ opening }) => opening!.enclosures !== undefined)
  const latest = enclosed.findLast(({ head }) => provides(head)) ?? enclosed.at(-1)
  return latest?.opening!.enclosures!.last
}

/**
 * The groups are parts of one bakery, so they share a signal, a record of failures and their checks.
 * Once a close has reported a failure, the groups that are built after it start afresh.
 */
function sharedSetting(): () => Setting {
  let shared: { owner: { stop: StopSignal; failures: Failures }; vitals: Vitals } | undefined
  return () => {
    if (shared === undefined || shared.owner.failures.isReported) {
      shared = { owner: { stop: new StopSignal(), failures: new Failures() }, vitals: new Vitals() }
    }
    return shared
  }
}

/**
 * Effect closes a group only after its users. But a user may be waiting for that group's
 * `Cake.signal`, so the signal fires as soon as no build wants the group any more.
 */
function wantedLayer(group: Group): AnyLayer {
  return Layer.fromBuild((memoMap, scope) =>
    Effect.suspend(() => {
      group.wanted++
      const built = Layer.buildWithMemoMap(group.layer, memoMap, scope)
      return Effect.onExit(built, () =>
        Scope.addFinalizer(
          scope,
          Effect.sync(() => unwant([group])),
        ),
      )
    }),
  )
}

/** Takes one user from each of the groups. A group that has lost its last user begins to close. */
function unwant(groups: Group[]): void {
  for (const group of groups) {
    if (--group.wanted > 0) continue
    group.opening?.stop.close()
    for (const need of group.wants.splice(0)) groups.push(need)
  }
}

/**
 * How long a closing group waits for its task before it assumes that the task is waiting for an
 * ingredient, in ms.
 */
const taskPatience = 1000

/**
 * Layers in sequence, and a `Layer.mergeAll` that fails, let go of a group's ingredients only after
 * the group has closed. If the group's task waits for an ingredient's signal, that would deadlock,
 * so the ingredients are signalled after a while.
 */
function signalIfStuck({ stop, reading }: Opening, needs: readonly Group[]): Cancel {
  let timer: ReturnType<typeof setTimeout> | undefined
  const signalAll = (): void => {
    const reached = new Set(needs)
    for (const group of reached) {
      group.opening?.stop.close()
      for (const need of group.needs) reached.add(need)
    }
  }
  const stopListening = stop.listen(() => {
    const hasTask = reading.plan.order.some(({ index }) => reading.cells[index]!.hasTask)
    if (stop.isClosing && hasTask) timer ??= setTimeout(signalAll, taskPatience)
  })
  return () => {
    stopListening()
    clearTimeout(timer)
  }
}

/** Puts each anonymous cake with its user. A field, or a cake with several users, heads a group. */
function groupsOf({ order }: Plan): Map<Slot, Slot[]> {
  const heads = new Map<Slot, Slot>()
  for (const slot of order.toReversed()) {
    const head = heads.get(slot) ?? slot
    heads.set(slot, head)
    for (const need of slot.needs) {
      heads.set(need, need.flags & Field || (heads.get(need) ?? head) !== head ? need : head)
    }
  }
  const groups = new Map<Slot, Slot[]>()
  for (const slot of order) {
    const head = heads.get(slot)!
    if (groups.get(head)?.push(slot) === undefined) groups.set(head, [slot])
  }
  return groups
}
