import type { CakeSnapshot, Snapshot } from "fresh-bakery"
import { expect, test } from "vitest"
import { describeProfile } from "../../src/command/profile-text.ts"

// Real times differ from run to run, so the layout is tested on snapshots that are written out.

const baked = (at: number, ms: number, more?: Partial<CakeSnapshot>): CakeSnapshot => ({
  state: "released",
  kind: "recipe",
  needs: [],
  baking: { at, ms },
  ...more,
})

function describe(cakes: Snapshot["cakes"]) {
  const closed: Snapshot = { bakery: "App", state: "closed", cakes, scopes: [] }
  return describeProfile({ opened: closed, closed, lingering: [] })
}

test("each bar lies where its cake was baked or released", () => {
  const inside = "storage"
  const release = { at: 240, ms: 10 }
  const text = describe({
    settings: baked(0, 10),
    storage: baked(10, 110, { bakery: "Storage", needs: ["settings"], release }),
    "storage.pool": baked(10, 30, { inside, release }),
    "storage.schema": baked(40, 80, { inside, needs: ["storage.pool"] }),
    cache: baked(120, 60, { needs: ["settings"], leaked: "quit" }),
    server: baked(180, 20, { needs: ["storage", "cache"], release: { at: 200, ms: 40 } }),
  })
  expect(text).toBe(`App opened in 200.0 ms
  settings |###                                                      |   10.0 ms
  storage  |  #################################                      |  110.0 ms
    pool   |  ##########                                             |   30.0 ms
    schema |           ########################                      |   80.0 ms
  cache    |                                  ------------------     |   60.0 ms
  server   |                                                   ######|   20.0 ms
Critical path (#), 140.0 ms: settings > storage.pool > storage.schema > server

App released its cakes in 50.0 ms
  server  |-----------------------------------------------           |   40.0 ms
  storage |                                              ------------|   10.0 ms
    pool  |                                              ------------|   10.0 ms

Leak: "cache" has quit(), and nothing calls it. Give the cake a release with handMade.`)
})

test("a long critical path is broken between two names", () => {
  const [first, second, third] = ["a".repeat(30), "b".repeat(30), "c".repeat(30)]
  const text = describe({
    [first]: baked(0, 1),
    [second]: baked(1, 1, { needs: [first] }),
    [third]: baked(2, 1, { needs: [second] }),
  })
  expect(text).toContain(`\nCritical path (#), 3.0 ms: ${first}\n  > ${second} > ${third}\n`)
})
