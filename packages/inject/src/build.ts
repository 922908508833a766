import { CycleError } from "@fresh-bakery/core"
import type { Stored } from "@fresh-bakery/core/internal"
import type { Baker } from "./providers.ts"

/** One run of a provider. While it runs, it knows who asked for it and what it waits for. */
export class Build {
  readonly provider: Baker
  /** The container in which its own lookups are made. */
  readonly home: object
  /** Absent while its synchronous part runs. */
  result: Stored | Promise<Stored> | undefined
  #asker: Build | undefined
  #waitsFor: Set<Build> | undefined = new Set()

  constructor(provider: Baker, home: object, asker: Build | undefined) {
    this.provider = provider
    this.home = home
    this.#asker = asker
  }

  get isRunning(): boolean {
    return this.#waitsFor !== undefined
  }

  /** The running builds that led to this one, outermost first, and this one. */
  get chain(): Build[] {
    return this.isRunning ? [...(this.#asker?.chain ?? []), this] : []
  }

  finish(): void {
    this.#asker = this.#waitsFor = undefined
  }

  /** Notes a wait, unless it could never end. The other build may be another task's. */
  waitFor(other: Build): void {
    if (!other.isRunning) return
    const way = other.#wayTo(this, new Set())
    if (way !== undefined) throw cycle(way)
    this.#waitsFor?.add(other)
  }

  #wayTo(goal: Build, seen: Set<Build>): Build[] | undefined {
    if (this === goal) return [this]
    for (const next of this.#waitsFor ?? []) {
      const way = seen.has(next) ? undefined : next.#wayTo(goal, seen.add(next))
      if (way !== undefined) return [this, ...way]
    }
    return undefined
  }
}

export function namesOf(builds: readonly Build[]): string[] {
  return builds.map(({ provider }) => provider.name)
}

export function cycle(way: readonly Build[]): CycleError {
  const names = namesOf(way)
  return new CycleError("Injector", [...names, names[0]!])
}
