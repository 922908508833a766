import {
  currentFrame,
  type Enter,
  extend,
  type Frame,
  inFrame,
  type Provision,
} from "./async-context.ts"

/**
 * The async context at one point of an opening, with what the providers and `Cake.around` cakes
 * before that point have added.
 */
export class Surroundings {
  private constructor(
    /** The frame in which the opening was asked for. */
    private readonly caller: Frame,
    /**
     * What the cakes at this point see: the caller's provisions, followed by `borrowed` and `own`.
     */
    private readonly frame: Frame,
    /** The provisions of the opening's parents. */
    private readonly borrowed: Frame = [],
    private readonly own: Frame = [],
    /** The context in which the latest `Cake.around` called `use`. */
    private readonly around?: Enter,
  ) {}

  /** The surroundings of the running code, with nothing added. */
  static here(): Surroundings {
    return new Surroundings(currentFrame(), currentFrame())
  }

  /** What a child scope gets: the provided values, but not the context of a `Cake.around`. */
  get lendable(): Frame {
    return [...this.borrowed, ...this.own].filter(({ ambient }) => ambient !== undefined)
  }

  with(added: Frame, around = this.around): Surroundings {
    return new Surroundings(
      this.caller,
      extend(this.frame, added),
      this.borrowed,
      [...this.own, ...added],
      around,
    )
  }

  /** Adds a parent's provisions. A provision that the running work has already keeps its place. */
  withBorrowed(lent: Frame): Surroundings {
    for (const provision of lent) provision.wasEntered = true
    const frame = extend(this.frame, missingIn(this.frame, lent))
    return new Surroundings(this.caller, frame, [...this.borrowed, ...lent], this.own, this.around)
  }

  /**
   * The surroundings for a value that all callers share. Its recipe sees what its cake saw, whoever
   * asks first.
   */
  forSharedValue(): Surroundings {
    return new Surroundings(this.caller, this.frame, [], [], this.around)
  }

  /**
   * The surroundings for a product, which belongs to its caller. The caller's provisions take
   * precedence over the cake's.
   */
  forProduct(): Surroundings {
    const frame = currentFrame()
    return new Surroundings(frame, extend(missingIn(frame, this.frame), frame))
  }

  /** Runs a recipe, a hook or a release of a cake at this point. */
  run<Result>(code: () => Result): Result {
    // The running code may be inside a `Cake.around` that this cake is not in, as a handler is.
    const isForeign = (each: Provision): boolean =>
      each.outside !== undefined && !this.frame.includes(each) && !this.caller.includes(each)
    const enter = this.around ?? currentFrame().find(isForeign)?.outside
    return enter ? enter(() => inFrame(this.frame, code)) : inFrame(this.frame, code)
  }

  /**
   * A function that runs code as the scope's work, inside whatever work is running now. It is
   * absent if the scope adds nothing to the context.
   */
  entrance(): Enter | undefined {
    const { borrowed, own, around } = this
    if (own.length + borrowed.length === 0) return undefined
    for (const provision of own) provision.wasEntered = true
    const outer = currentFrame()
    const frame = extend(extend(outer, missingIn(outer, borrowed)), own)
    return (work) => (around ? around(() => inFrame(frame, work)) : inFrame(frame, work))
  }

  /** Whether the running code is part of this scope's work, or of a scope inside it. */
  get isEntered(): boolean {
    const last: Provision | undefined = this.own.at(-1) ?? this.borrowed.at(-1)
    return last === undefined || currentFrame().includes(last)
  }
}

function missingIn(frame: Frame, provisions: Frame): Frame {
  return provisions.filter((each) => !frame.includes(each))
}
