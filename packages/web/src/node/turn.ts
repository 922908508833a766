import { setImmediate } from "node:timers"

let coming: Promise<void> | undefined

/**
 * Resolves once every immediate that has been set so far has run. All the requests of one turn of
 * the event loop share the Promise, which costs much less than an immediate for each of them.
 */
export function afterThisTurn(): Promise<void> {
  return (coming ??= new Promise((resolve) => {
    setImmediate(() => {
      coming = undefined
      // Later callers of this turn may have set immediates behind the first one.
      setImmediate(resolve)
    })
  }))
}
