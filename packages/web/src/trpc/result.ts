import type { TRPCProcedureType } from "@trpc/server"
import { isObservable, type Observable, observable } from "@trpc/server/observable"
import { isThenable } from "../thenable.ts"
import { followIterable } from "./iterable.ts"
import type { CallWork } from "./work.ts"

type Deferred = PromiseLike<unknown> | AsyncIterable<unknown>

/** The same data, watched where tRPC streams it: at the top, and in a plain object's fields. */
export function follow(data: unknown, work: CallWork, type?: TRPCProcedureType): unknown {
  if (type === "subscription" && isObservable(data)) return followObservable(data, work)
  if (isDeferred(data)) return followDeferred(data, work)
  if (!isPlainObject(data) || !Object.values(data).some(isDeferred)) return data
  const fields = Object.entries(data).map(([key, value]) => [
    key,
    isDeferred(value) ? followDeferred(value, work) : value,
  ])
  return Object.fromEntries(fields)
}

function followDeferred(data: Deferred, work: CallWork): unknown {
  if (!isThenable(data)) return followIterable(data, work, (value) => follow(value, work))
  const promise = work.run(async () => follow(await data, work))
  // tRPC drops it unread if the client's link cannot stream.
  promise.catch(() => {})
  return promise
}

function followObservable(
  source: Observable<unknown, unknown>,
  work: CallWork,
): Observable<unknown, unknown> {
  let subscription: { unsubscribe(): void } | undefined
  const stream = work.addStream(() => subscription?.unsubscribe())
  return observable((observer) => {
    stream.isRead()
    const tell = (ending: Promise<void>): void =>
      void ending.then(
        () => observer.complete(),
        (error: unknown) => observer.error(error),
      )
    try {
      subscription = stream.enter(() =>
        source.subscribe({
          next: (value) => observer.next(value),
          error: (error) => tell(stream.fail(error)),
          complete: () => tell(stream.succeed()),
        }),
      )
    } catch (error) {
      tell(stream.fail(error))
    }
    return () => void stream.cancel()
  })
}

function isDeferred(value: unknown): value is Deferred {
  return isObject(value) && (Symbol.asyncIterator in value || isThenable(value))
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  // The prototype may be another realm's `Object.prototype`.
  return isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}
