import type { Failure } from "@fresh-bakery/core"

/** The work that is under way in one injector. A scope's also counts for the scopes around it. */
export class Workload {
  /** Calls that came from outside. */
  entries = 0
  /** Calls that those have made, and may have left running on purpose. */
  offshoots = 0
  /** Work has failed since a close began, perhaps because of it. */
  hasFailed = false
  readonly isClosed: () => boolean
  readonly outer: Workload | undefined

  constructor(isClosed: () => boolean, outer: Workload | undefined) {
    this.isClosed = isClosed
    this.outer = outer
  }
}

/** One `run` or wrapped call, to the end of its Promise or generator. */
export class Work {
  readonly load: Workload
  readonly kind: "entries" | "offshoots"
  #state: "running" | "ended" | "failed in a close" = "running"

  constructor(load: Workload, around: readonly Work[]) {
    this.load = load
    this.kind = around.some((work) => work.load === load) ? "offshoots" : "entries"
    for (let each: Workload | undefined = load; each; each = each.outer) each[this.kind]++
  }

  get isRunning(): boolean {
    return this.#state === "running"
  }

  /** Whether a close of its own injector has begun before it could succeed. */
  get isCutShort(): boolean {
    return this.#state !== "ended" && this.load.isClosed()
  }

  end(failure?: Failure): void {
    if (!this.isRunning) return
    this.#state = failure && this.load.isClosed() ? "failed in a close" : "ended"
    for (let each: Workload | undefined = this.load; each; each = each.outer) {
      each[this.kind]--
      if (failure && each.isClosed()) each.hasFailed = true
    }
  }
}
