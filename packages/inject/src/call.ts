// Follows a `run` or a wrapped call to its end, which is the end of its Promise or of its
// generator.
import type { Failure } from "@fresh-bakery/core"
import { isPromise, type Store } from "@fresh-bakery/core/internal"
import { type Container, Frame } from "./container.ts"
import { type AnyGenerator, isGenerator } from "./providers.ts"
import { Work } from "./work.ts"

/**
 * Runs `body` as work of `container`. `call` holds what fallback providers make, and is closed when
 * the work ends.
 */
export function runIn(container: Container, call: Store | undefined, body: () => unknown): unknown {
  const around = Frame.runningWork()
  const work = new Work(container.workload, around)
  const works = work.kind === "entries" ? [...around, work] : around
  // `run` enters its injector on purpose, while a wrapped call stays in its caller's scope.
  const frame = new Frame(container, { call, works, scope: call ? undefined : container })
  const result = step(frame, work, body, (value) => !isGenerator(value))
  return isGenerator(result) ? follow(result, frame, work) : result
}

/**
 * Runs one step of a call. If the call ends with this step, the call's resources are closed with
 * the outcome.
 */
function step(
  frame: Frame,
  work: Work,
  run: () => unknown,
  isEnd: (result: unknown) => boolean,
): unknown {
  const { call } = frame
  const end = (how: "close" | "closeNow", failure?: Failure): void | Promise<void> => {
    work.end(failure)
    return call?.[how](failure)
  }
  let result: unknown
  try {
    result = frame.run(run)
  } catch (cause) {
    void end("closeNow", { cause })
    throw cause
  }
  // Awaiting a query builder would start it. If there is nothing to release, `run` does not need to
  // await it.
  if (!isPromise(result) || (call === undefined && result[Symbol.toStringTag] !== "Promise")) {
    if (isEnd(result)) void end("closeNow")
    return result
  }
  const ended = result.then(
    async (value) => {
      if (isEnd(value)) await end("close")
      return isGenerator(value) ? follow(value, frame, work) : value
    },
    async (cause: unknown) => {
      await end("close", { cause })
      throw cause
    },
  )
  if (call !== undefined || Object.keys(result).length === 0) return ended
  // The original Promise is returned, so that it keeps the properties that a library has put on it.
  ended.catch(() => {})
  return result
}

/** A generator's body runs when it is resumed, so each resumption enters the call's frame again. */
function follow(generator: AnyGenerator, frame: Frame, work: Work): AnyGenerator {
  const isDone = (result: unknown): boolean => (result as IteratorResult<unknown>).done === true
  for (const method of ["next", "return", "throw"] as const) {
    const resume = generator[method].bind(generator)
    generator[method] = (value) => step(frame, work, () => resume(value), isDone)
  }
  return generator
}
