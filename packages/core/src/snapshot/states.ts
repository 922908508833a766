import type { Opening } from "../opening/opening.ts"
import type { Interval } from "../opening/progress.ts"
import type { Slot } from "../plan/plan.ts"
import type { CakeSnapshot } from "../report/snapshot.ts"
import type { Level, Node } from "./outline.ts"

/** How far one field has come. */
export interface Stage {
  readonly state: CakeSnapshot["state"]
  readonly baking: Interval | undefined
  readonly release: Interval | undefined
}

/** Tells how far each field of one bakery has come. */
export class Stages {
  readonly #running: ReadonlySet<Slot>
  /** The paths of the cakes that have failed. */
  readonly #failed = new Set<string>()
  /** The cakes whose turn to be released has passed, also if they had nothing to release. */
  readonly #passed = new Set<Slot>()

  constructor(private readonly level: Level) {
    const { opening } = level
    this.#running = new Set(opening?.running)
    if (opening === undefined) return
    const { lifetime, vitals, reading, progress } = opening
    const failures = [
      ...vitals.failedTasks,
      ...(lifetime.hasBegunToClose ? lifetime.failures.all : []),
    ]
    for (const { cake } of failures) this.#failed.add(cake)
    if (opening.blame.culprit) this.#failed.add(opening.blame.culprit.cake)
    const isOneByOne = (opening.options.concurrency ?? 1) === 1
    let hasPassed = lifetime.state === "closed"
    for (const slot of reading.plan.order) {
      const release = progress?.release(slot)
      if (hasPassed || release?.ended !== undefined) this.#passed.add(slot)
      hasPassed ||= isOneByOne && release !== undefined && lifetime.hasBegunToClose
    }
  }

  of({ slot, own }: Node): Stage {
    const { cells } = this.level.reading
    // Under `App.layers`, each field has a separate opening.
    const opening = (cells[slot.index]!.bakedBy as Opening | undefined) ?? this.level.opening
    // A piece is taken as soon as its whole is there, which may be long before its user's turn.
    const timed = own.filter((each) => each === slot || !each.kind.isPiece)
    const baking = spanOf(timed.map((each) => opening?.progress?.baking(each)))
    const release = spanOf(own.map((each) => opening?.progress?.release(each)))
    const stage = (state: Stage["state"]): Stage => ({ state, baking, release })
    if (opening === undefined) return stage("waiting")
    if (own.some((each) => this.#running.has(each)) && opening.lifetime.state !== "closed")
      return stage("baking")
    if (this.#failed.has(opening.journal.nameOf(slot))) return stage("failed")
    if (cells[slot.index]!.bakedBy === undefined) {
      return stage(baking !== undefined && opening.stop.cause !== undefined ? "failed" : "waiting")
    }
    if (release !== undefined && release.ended === undefined) return stage("releasing")
    return stage(
      this.#passed.has(slot) || opening.lifetime.state === "closed" ? "released" : "baked",
    )
  }
}

function spanOf(intervals: readonly (Interval | undefined)[]): Interval | undefined {
  let span: Interval | undefined
  for (const next of intervals) {
    if (next === undefined || span === undefined) span ??= next
    else {
      const hasEnded = span.ended !== undefined && next.ended !== undefined
      const ended = hasEnded ? Math.max(span.ended!, next.ended) : undefined
      span = { began: Math.min(span.began, next.began), ended }
    }
  }
  return span
}
