import type { CallWork, Stream } from "./work.ts"

// Over HTTP, tRPC only iterates a stream. But `createCaller` hands it to the program, which may use
// any of its members, so each kind of stream has to stay what it is.

type Follow = (value: unknown) => unknown

/** What this needs of a Readable. The entry runs outside Node too, so it cannot import that. */
interface NodeStream extends AsyncIterable<unknown> {
  readonly readableFlowing: boolean | null
  readonly readableEnded: boolean
  readonly errored?: unknown
  once(event: "end" | "close", listener: () => void): unknown
  destroy(): unknown
  _read?(size: number): void
}

/** The same stream, which keeps the scope until it ends. Each of its values passes through `follow`. */
export function followIterable(
  source: AsyncIterable<unknown>,
  work: CallWork,
  follow: Follow,
): unknown {
  if (source instanceof ReadableStream) return followWebStream(source, work, follow)
  if (isNodeStream(source)) return followNodeStream(source, work, follow)
  const iterator = source[Symbol.asyncIterator]()
  const stream = work.addStream(() => iterator.return?.())
  const followed = followIterator(iterator, stream, follow)
  if (Object.is(iterator, source)) return withMembers(source, stream, followed)
  // Only the first iteration has the scope.
  const unused = [followed]
  return withMembers(source, stream, {
    [Symbol.asyncIterator]: () => unused.pop() ?? source[Symbol.asyncIterator](),
  })
}

function followIterator(
  iterator: AsyncIterator<unknown>,
  stream: Stream,
  follow: Follow,
): Required<AsyncIterableIterator<unknown>> & AsyncDisposable {
  const advance = async (
    move: () => Promise<IteratorResult<unknown>>,
  ): Promise<IteratorResult<unknown>> => {
    stream.isRead()
    let step: IteratorResult<unknown>
    try {
      // Every step of the stream's producer starts here.
      step = await stream.enter(move)
    } catch (error) {
      return stream.fail(error)
    }
    const value = follow(step.value)
    if (step.done) await stream.succeed()
    return { done: step.done ?? false, value }
  }
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    [Symbol.asyncDispose]: () => stream.cancel(),
    next: (...sent) => advance(() => iterator.next(...sent)),
    throw: (error: unknown) => advance(() => iterator.throw?.(error) ?? Promise.reject(error)),
    async return(value: unknown) {
      await stream.cancel()
      return { done: true, value }
    },
  }
}

function followWebStream(source: ReadableStream, work: CallWork, follow: Follow): ReadableStream {
  const reader = source.getReader()
  const stream = work.addStream(() => reader.cancel())
  const reads = { next: () => reader.read() } as AsyncIterator<unknown>
  const steps = followIterator(reads, stream, follow)
  return new ReadableStream(
    {
      async pull(controller) {
        const step = await steps.next()
        if (step.done) controller.close()
        else controller.enqueue(step.value)
      },
      cancel: () => stream.cancel(),
    },
    { highWaterMark: 0 },
  )
}

function followNodeStream(source: NodeStream, work: CallWork, follow: Follow): unknown {
  let isIterated = false
  const stream = work.addStream(
    () => source.destroy(),
    () => source.readableFlowing !== null,
  )
  // A pipe asks the producer for more from the events of its destination.
  const produce = work.hasContext && source._read?.bind(source)
  if (produce) source._read = (size) => stream.enter(() => produce(size))
  // A reader that pipes or listens has the end already, so a failed release can only be reported.
  const settle = (): void => {
    if (isIterated) return
    const { readableEnded, errored } = source
    if (!readableEnded && !errored) return void stream.cancel()
    const ending = readableEnded ? stream.succeed() : stream.fail(errored)
    ending.catch((error: unknown) => {
      if (error !== errored && !work.isCancellation(error)) stream.report(error)
    })
  }
  source.once("end", settle)
  source.once("close", settle)
  return withMembers(source, stream, {
    [Symbol.asyncIterator]() {
      isIterated = true
      return followIterator(source[Symbol.asyncIterator](), stream, follow)
    },
  })
}

function isNodeStream(source: object): source is NodeStream {
  return "readableFlowing" in source && "destroy" in source
}

/** Gives an object that is like `source` in all but these members. Its methods run in the scope. */
function withMembers(source: object, stream: Stream, members: object): object {
  // A Proxy has to give the very members of a frozen target.
  const target = Object.isFrozen(source) ? (Object.create(source) as object) : source
  const proxy: object = new Proxy(target, {
    get(_, key): unknown {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key)
      const member: unknown = Reflect.get(source, key)
      if (typeof member !== "function" || key === "constructor") return member
      // A method may read private fields, which the Proxy lacks.
      return (...args: unknown[]): unknown => {
        const result = stream.enter((): unknown => member.apply(source, args))
        return result === source ? proxy : result
      }
    },
  })
  return proxy
}
