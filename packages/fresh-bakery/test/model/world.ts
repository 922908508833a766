/** One run of a recipe. It uses its ingredients from its start until its release has finished. */
export class Use {
  acquired = false
  releases = 0
  isOver = false
  constructor(readonly ingredients: Use[]) {}
}

/** Watches what the generated cakes do, and holds their waits until the schedule ends them. */
export class World {
  readonly uses: Use[] = []
  readonly waits: (() => void)[] = []
  readonly violations: string[] = []
  readonly recipeErrors: Error[] = []
  readonly releaseErrors: Error[] = []
  /** Every error that a call rejected with, or that such an error holds. */
  readonly rejections = new Set<unknown>()
  readonly announced = new Set<unknown>()
  /** What has happened, in order. */
  readonly log: string[] = []
  unsettled = 0
  deadlinePassed = false

  wait() {
    return new Promise<void>((resolve) => this.waits.push(resolve))
  }

  begin(values: unknown[]) {
    const use = new Use(values.flatMap(usesIn))
    this.require(
      use.ingredients.every(({ acquired }) => acquired),
      "an ingredient was not ready",
    )
    if (!this.deadlinePassed) {
      this.require(
        use.ingredients.every(({ releases }) => releases === 0),
        "a recipe got a released ingredient",
      )
    }
    this.log.push(`begin ${this.uses.push(use) - 1}`)
    return use
  }

  beginRelease(use: Use) {
    use.releases++
    this.log.push(`release ${this.uses.indexOf(use)}`)
    const isNeeded = this.uses.some((other) => !other.isOver && other.ingredients.includes(use))
    this.require(this.deadlinePassed || !isNeeded, "released before its dependents had finished")
  }

  fail(list: Error[]): never {
    list.push(new Error("injected"))
    throw list.at(-1)
  }

  /** Follows a call of the public API, which has to settle. */
  track<T>(call: Promise<T>, onSuccess?: (result: T) => void) {
    this.unsettled++
    void call.then(onSuccess, (error) => this.#note(error)).finally(() => this.unsettled--)
  }

  require(holds: boolean, violation: string) {
    if (!holds) this.violations.push(violation)
  }

  #note(error: unknown) {
    if (!(error instanceof Error) || this.rejections.has(error)) return
    this.rejections.add(error)
    this.log.push(error.message)
    const { errors = [], cleanupErrors = [] } = error as Partial<
      Record<"errors" | "cleanupErrors", Error[]>
    >
    for (const { cause } of [error, ...errors, ...cleanupErrors]) this.#note(cause)
  }
}

function usesIn(value: unknown): Use[] {
  if (value instanceof Use) return [value]
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(usesIn) : []
}
