import * as fc from "fast-check"

export const leafKinds = [
  "sync",
  "async",
  "effect",
  "generator",
  "asyncGenerator",
  "layer",
  "around",
] as const

const outerKinds = [
  "nested",
  "lazy",
  "factory",
  "keyed",
  "keyed",
  "provide",
  "auto",
  "select",
  "many",
  "default",
  "wrap",
  "task",
  "task",
] as const

/** A generated cake. `uses` picks among the fields before it. */
export interface Spec {
  kind: (typeof leafKinds)[number] | (typeof outerKinds)[number]
  uses: number[]
  anonymous: Spec[]
  fails: "never" | "recipe" | "first attempt" | "start" | "release"
  slowRelease: boolean
  lifecycle: "none" | "start" | "retry" | "timeout"
  /** Chooses among the ways to write its kind, such as the signal that a task takes. */
  variant: number
}

const rarely = <T>(usual: T, weight: number, ...others: T[]) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight }, fc.constantFrom(...others))

const spec = (depth: number): fc.Arbitrary<Spec> =>
  fc.record({
    kind:
      depth === 0 ? fc.constantFrom(...leafKinds) : fc.constantFrom(...leafKinds, ...outerKinds),
    uses: fc.array(fc.nat(7), { maxLength: 3 }),
    anonymous: depth === 0 ? fc.constant([]) : fc.array(spec(depth - 1), { maxLength: 2 }),
    fails: rarely<Spec["fails"]>(
      "never",
      6,
      "recipe",
      "first attempt",
      "start",
      "release",
      "release",
    ),
    slowRelease: fc.boolean(),
    lifecycle: rarely<Spec["lifecycle"]>("none", 3, "start", "retry", "timeout"),
    variant: fc.nat(5),
  })

export const ways = ["open", "isolated", "use", "layer", "layers", "launch", "run"] as const

const action = fc.record({
  type: fc.oneof(
    { arbitrary: fc.constantFrom("finish one", "finish all"), weight: 3 },
    fc.constantFrom("open", "open isolated", "abort", "tick", "close", "leave"),
    fc.constantFrom("open child", "call", "call", "leave with a failure"),
    fc.constantFrom("lease", "lease", "renew", "renew", "drop"),
  ),
  pick: fc.nat(7),
  /** Whether the next action follows before anything else can run. */
  isHasty: rarely(false, 3, true),
})

export const scenario = fc.record({
  fields: fc.array(spec(2), { minLength: 1, maxLength: 6 }),
  child: spec(1),
  /** How it is opened first. The actions may open it again in the plain ways. */
  way: fc.constantFrom(...ways),
  /** Whether some baking on demand only ends when it is told to stop. */
  isStuck: rarely(false, 4, true),
  options: fc.record({
    concurrency: fc.constantFrom(1, 2, 3, "unbounded" as const),
    timeout: rarely<number | undefined>(undefined, 3, 15),
    closeTimeout: rarely<number | undefined>(undefined, 3, 5),
    closeWithin: rarely<number | undefined>(undefined, 5, 15),
  }),
  actions: fc.array(action, { maxLength: 30, size: "max" }),
})

export type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never
