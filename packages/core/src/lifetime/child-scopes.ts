import { listNames, oldestOfEachClass } from "../report/text.ts"
import { type Holder, interruptProgram, type Program } from "./holders.ts"

/** A scope that borrows a bakery, or a fiber of `runtimeOf`. The bakery's close waits for it. */
export interface ChildScope {
  /** The name of its class. */
  readonly bakery: string
  /** When it opened, by `performance.now()`. */
  readonly since: number
  /** It is absent if no fiber opened the scope. */
  readonly holder: Holder | undefined
}

/** The open child scopes of one lifetime, oldest first. */
export class ChildScopes extends Set<ChildScope> {
  get hasUnknownHolder(): boolean {
    return [...this].some(({ holder }) => !holder?.hasOrigin)
  }

  interruptHolders(program: Program | undefined): void {
    const holders = [...this].flatMap(({ holder }) => holder ?? [])
    for (const holder of holders) holder.interruptIfOutlasting()
    if (program !== undefined) interruptProgram(program, holders)
  }

  /** Lists the scopes' classes and ages, for a message. */
  describe(): string {
    const now = performance.now()
    const ageOf = (ms: number): string => (ms < 1000 ? "under 1 s" : `${(ms / 1000).toFixed(1)} s`)
    return listNames(
      oldestOfEachClass(this, ({ bakery, since }) => `${bakery} for ${ageOf(now - since)}`),
    )
  }
}
