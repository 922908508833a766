import type { Step } from "../graph/step.ts"
import { type CakeFailure, CloseError } from "../reporting/errors.ts"
import type { BakeryEvent } from "../reporting/events.ts"
import type { Options } from "./options.ts"
import { isPromise } from "./values.ts"

interface Named {
  readonly name: string
}

/** What one opening has to tell: its events as they happen, and the failures of its releases. */
export class Journal {
  /** The name of the outermost bakery. */
  readonly bakery: string
  readonly listener: Options["onEvent"]
  readonly failures: CakeFailure[]
  readonly #prefix: string
  readonly #began: number

  constructor(
    bakery: string,
    listener: Options["onEvent"],
    failures: CakeFailure[] = [],
    prefix = "",
    began = listener === undefined ? 0 : performance.now(),
  ) {
    this.bakery = bakery
    this.listener = listener
    this.failures = failures
    this.#prefix = prefix
    this.#began = began
  }

  /** The journal of a plan inside this one. A nested bakery's cakes are named by their path. */
  inside(nestedIn: Named | undefined, listener: Options["onEvent"], shared: boolean): Journal {
    const prefix = nestedIn === undefined ? this.#prefix : `${this.nameOf(nestedIn)}.`
    const began = this.listener === undefined ? undefined : this.#began
    const failures = shared ? this.failures : []
    return new Journal(this.bakery, this.listener ?? listener, failures, prefix, began)
  }

  nameOf(step: Named): string {
    return this.#prefix + step.name
  }

  /** The time in ms since the opening began. The clock is only read when someone listens. */
  now(): number {
    return this.listener === undefined ? 0 : performance.now() - this.#began
  }

  tell(type: BakeryEvent["type"], step: Named | undefined, ms: number, rest?: object): void {
    if (this.listener === undefined) return
    const cake = step && { cake: this.nameOf(step) }
    try {
      const told = this.listener({
        type,
        bakery: this.bakery,
        ...cake,
        ms,
        at: this.now(),
        ...rest,
      })
      if (isPromise(told)) told.catch(() => {})
    } catch {
      // A listener must not be able to break an opening or a close.
    }
  }

  tellFailure(step: Named, cause: unknown): void {
    this.tell("failed", step, 0, { cause })
  }

  /** Records a release that failed, or a wait that overran. */
  record(step: Named, cause: unknown): void {
    this.failures.push({ cake: this.nameOf(step), cause })
    this.tellFailure(step, cause)
  }

  /** Hands over the recorded failures as one error, if there are any. */
  takeError(options?: ErrorOptions): CloseError | undefined {
    if (this.failures.length === 0) return undefined
    return new CloseError(this.bakery, this.failures.splice(0), options)
  }
}

/** Events and messages speak of fields, except those whose value the caller gave. */
export function isAnnounced({ named, recipe }: Step): boolean {
  return named && recipe.kind !== "given"
}
