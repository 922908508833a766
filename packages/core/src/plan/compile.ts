import { type Kind, none } from "../declare/recipe.ts"
import { linkDeferred } from "./deferred.ts"
import { inBakingOrder, linkEnclosures, linkServices, neededBy } from "./order.ts"
import { Branches, type Draft, Field, Places, type Plan, type Token, Wanted } from "./plan.ts"

/** Makes the plan of a shape. The name of the bakery is only for the message about a cycle. */
export function compile(bakery: string, shape: readonly Token[]): Plan {
  const { slots, follower, places } = slotsOf(shape)
  linkDeferred(slots, (kind, name) => Object.assign(slotAt(slots, slots.length), { kind, name }))
  const turns = follower?.followFields!(bakery, slots, places) ?? none
  let fields = slots.filter(({ flags }) => flags & (Field | Wanted))
  // Inputs are baked first, so that a recipe which returns an input is not taken for its owner.
  const inputs = fields.filter(({ kind }) => kind.input === "given")
  let order = linkServices(linkEnclosures(inBakingOrder(bakery, slots, inputs.concat(fields))))
  const wanted = fields.filter(({ flags }) => flags & Wanted)
  if (wanted.length < fields.length) {
    const needed = neededBy(wanted, order)
    order = order.filter((slot) => needed.has(slot))
    fields = fields.filter((slot) => needed.has(slot))
  }
  const openers = order.filter(({ kind }) => kind.nests || kind.defers)
  const inheritors = order.filter(({ kind }) => kind.inherit !== undefined)
  const missing = fields.filter(({ kind }) => kind.input === "required").map(({ name }) => name)
  return {
    shape,
    slots,
    order,
    openers,
    inheritors,
    fields,
    names: fields.map(({ name }) => name),
    missing,
    turns,
  }
}

interface Entries {
  readonly slots: Draft[]
  /**
   * The kind of the entry with the flag `Places`, if there is such an entry. `places` are its
   * edges.
   */
  readonly follower: Kind | undefined
  readonly places: readonly number[]
}

function slotsOf(shape: readonly Token[]): Entries {
  const slots: Draft[] = []
  for (let at = 0, from = 0; at < shape.length; at++) {
    if (typeof shape[at] !== "object") continue
    const flags = shape[at + 3] as number
    if (flags & Places) {
      return { slots, follower: shape[at] as Kind, places: shape.slice(from, at) as number[] }
    }
    const slot = slotAt(slots, shape[at + 1] as number)
    const edges =
      from === at ? none : shape.slice(from, at).map((to) => slotAt(slots, to as number))
    slot.kind = shape[at] as Kind
    slot.name = shape[at + 2] as string
    slot.flags |= flags
    slot[flags & Branches ? "branches" : "needs"] = edges
    from = at + 4
  }
  return { slots, follower: undefined, places: none }
}

/** An edge may lead to a cake whose entry comes later, so a slot starts out blank. */
function slotAt(slots: Draft[], index: number): Draft {
  while (slots.length <= index) {
    slots.push({
      index: slots.length,
      name: "",
      kind: undefined!,
      flags: 0,
      needs: none,
      branches: none,
      service: undefined,
      sharedBy: undefined,
    })
  }
  return slots[index]!
}
