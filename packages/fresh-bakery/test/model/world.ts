/** What the cakes of one lifetime have done: of a bakery with its nested ones, or of one product. */
export class Life {
  /** The outcome that each release saw, and when it began. */
  readonly outcomes: { hasFailed: boolean; at: Moment }[] = []
  /** The errors of its releases, and of its tasks that are not restarted. */
  errors: { error: Error; at: Moment; task?: object | undefined }[] = []
  /** For a keyed value: the leases that the model holds. */
  leases = 0
  /** Under `App.layers`, other cakes may close before this one's signal fires. */
  isLeft = false
  readonly #signal: AbortSignal
  constructor(
    signal: AbortSignal,
    /** That of the bakery whose close ends this one too. A bakery's own has none. */
    readonly owner: Life | undefined,
  ) {
    this.#signal = signal
  }
  get isStopping() {
    return this.#signal.aborted
  }
  /** If a task begins again, a cake around it is being retried, and only one attempt had failed. */
  forgive(task: object) {
    this.errors = this.errors.filter((each) => each.task !== task)
  }
}

interface Moment {
  readonly turn: number
  readonly step: number
}

/** One run of a recipe. It uses its ingredients from its start until its release has finished. */
export class Use {
  acquired = false
  releases = 0
  isOver = false
  constructor(
    readonly ingredients: Use[],
    readonly life: Life,
  ) {}
}

/** Watches what the generated cakes do, and holds their waits until the schedule ends them. */
export class World {
  readonly uses: Use[] = []
  readonly waits: (() => void)[] = []
  readonly violations: string[] = []
  readonly recipeErrors: Error[] = []
  readonly releaseErrors: Error[] = []
  /** Every error that a call rejected with, or that such an error holds, with its step. */
  readonly rejections = new Map<Error, number>()
  /** Every error that had an event, with the step at which it did. */
  readonly announced = new Map<unknown, number>()
  readonly lives: Life[] = []
  /** What has happened, in order. */
  readonly log: string[] = []
  unsettled = 0
  deadlinePassed = false
  turn = 0

  constructor(readonly isStuck: boolean) {}

  get now(): Moment {
    return { turn: this.turn, step: this.log.length }
  }

  newLife(signal: AbortSignal, owner?: Life) {
    return this.lives[this.lives.push(new Life(signal, owner)) - 1]!
  }

  wait() {
    return new Promise<void>((resolve) => this.waits.push(resolve))
  }

  begin(values: unknown[]) {
    const use = new Use(values.flatMap(usesIn), values[0] as Life)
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

  /** A disposer learns no outcome, so it passes none. */
  beginRelease(use: Use, hasFailed?: boolean) {
    if (hasFailed !== undefined) use.life.outcomes.push({ hasFailed, at: this.now })
    use.releases++
    this.require(
      use.life.leases === 0 || use.life.owner!.isStopping || use.life.owner!.isLeft,
      "released under a lease",
    )
    this.log.push(`release ${this.uses.indexOf(use)}`)
    const isNeeded = this.uses.some((other) => !other.isOver && other.ingredients.includes(use))
    this.require(this.deadlinePassed || !isNeeded, "released before its dependents had finished")
  }

  /** With `life`, it is a failure of that lifetime, and not only of one attempt. */
  fail(list: Error[], life?: Life, task?: object): never {
    // Effect would merge errors that are equal.
    const error = new Error(`injected ${this.recipeErrors.length + this.releaseErrors.length}`)
    list.push(error)
    life?.errors.push({ error, at: this.now, task })
    throw error
  }

  /** A release sees success only if nothing has failed before it. */
  checkOutcomes() {
    for (const { outcomes, errors } of this.lives) {
      for (const { at } of outcomes.filter(({ hasFailed }) => !hasFailed)) {
        // A rejection takes some microtasks to reach the engine, whose event says when it has.
        const isLater = errors.some(
          (each) =>
            each.at.turn < at.turn || (this.announced.get(each.error) ?? Infinity) < at.step,
        )
        this.require(!isLater, "a release saw success after a failure")
      }
    }
  }

  /** Follows the one close of a lifetime, which states a failure or does not. */
  trackClose(life: Life, isFailed: boolean, close: () => Promise<unknown>) {
    // Its owner may have begun to close it, and then the outcome and the report are the owner's.
    const isFirst = life.outcomes.length === 0 && (!life.isStopping || !life.owner)
    const saw = (failure: boolean) => life.outcomes.some(({ hasFailed }) => hasFailed === failure)
    const judge = (hasResolved: boolean) => {
      if (!isFirst) return
      this.require(!isFailed || !saw(false), "a release saw success in a failed close")
      this.require(isFailed || !hasResolved || !saw(true), "a close resolved after a rollback")
      const hasErrors = life.errors.length > 0 && !this.deadlinePassed
      this.require(!hasResolved || !hasErrors, "a close resolved after a failure")
    }
    life.isLeft = true
    const closing = close()
    closing.then(
      () => judge(true),
      () => judge(false),
    )
    this.track(closing)
    return closing
  }

  /** Follows a call of the public API, which has to settle. */
  track<T>(call: Promise<T>, onSuccess?: (result: T) => void) {
    this.unsettled++
    void call.then(onSuccess, (error) => this.note(error)).finally(() => this.unsettled--)
  }

  require(holds: boolean, violation: string) {
    if (!holds) this.violations.push(violation)
  }

  note(error: unknown) {
    if (!(error instanceof Error) || this.rejections.has(error)) return
    this.rejections.set(error, this.log.length)
    const { errors = [], cleanupErrors = [] } = error as Partial<
      Record<"errors" | "cleanupErrors", Error[]>
    >
    for (const { cause } of [error, ...errors, ...cleanupErrors]) this.note(cause)
  }
}

function usesIn(value: unknown): Use[] {
  if (value instanceof Use) return [value]
  if (value instanceof Life) return []
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(usesIn) : []
}
