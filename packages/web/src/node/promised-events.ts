import type { EventEmitter } from "node:events"
import type { ServerResponse } from "node:http"
import type { Handlers } from "./handlers.ts"

// A listener for the response's end is an observer's, unless a Promise is being made of it: as by
// `pipeline`, `finished`, `once` and `new Promise`. Only the call stack shows that.

const makesPromise = /^Promise$|toWeb$/
/**
 * A Promise beyond these is made of something else: the call of a handler, a compiled `async`
 * function, a getter such as `request.signal`, the listeners that `pipe` adds for itself, and
 * `sendFile`, whose callback is watched instead.
 */
const isBoundary = /^(run|next|get|get .*|\w+\.pipe|sendfile)$/
const framesToRead = 25

/** Notes each Promise that a handler makes of the response's end as a wait for it. */
export function notePromisedEvents(response: ServerResponse, handlers: Handlers): void {
  const watch = (emitter: EventEmitter, makeIsOver: (event: string) => () => boolean): void => {
    emitter.on("newListener", (event: string | symbol, listener: () => void) => {
      if ((event !== "finish" && event !== "close") || handlers.caller === undefined) return
      if (!isResolver(listener) && !isMakingPromise()) return
      const isOver = makeIsOver(event)
      handlers.waits({ isPending: () => !isOver() && emitter.listeners(event).includes(listener) })
    })
  }
  // After a hang-up there is no `finish`, and no second `close`.
  watch(response, (event) => turnsTrue(() => event === "close" && response.closed))
  // A request that nobody reads closes with its response. That of `injectWS` is a plain object.
  const { req } = response
  if (!("on" in req)) return
  watch(req, () => {
    const isRead = turnsTrue(() => req.readableEnded)
    return () => isRead() || req.closed
  })
}

/** Tells whether a state has come about since this call. */
function turnsTrue(isSo: () => boolean): () => boolean {
  const wasSo = isSo()
  return () => !wasSo && isSo()
}

/** A Promise's own `resolve`, as from `Promise.withResolvers`. */
function isResolver(listener: () => void): boolean {
  return (
    listener.name === "" && Function.prototype.toString.call(listener).includes("[native code]")
  )
}

function isMakingPromise(): boolean {
  const names = callers()
  const name = names
    .slice(names.indexOf("emit"))
    .find((each) => makesPromise.test(each) || isBoundary.test(each))
  return name !== undefined && makesPromise.test(name)
}

function callers(): string[] {
  const { stackTraceLimit } = Error
  const prepareStackTrace: unknown = Reflect.get(Error, "prepareStackTrace")
  const names = (_: Error, sites: NodeJS.CallSite[]): string[] =>
    sites.map((site) => site.getFunctionName() ?? "")
  // `Reflect.set` does not throw where the intrinsics are frozen.
  Reflect.set(Error, "stackTraceLimit", framesToRead)
  Reflect.set(Error, "prepareStackTrace", names)
  const stack: unknown = new Error().stack
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit)
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace)
  return Array.isArray(stack) ? (stack as string[]) : []
}
