import { Cake } from "fresh-bakery"

/** Parts that write what happens to them in a log. */
export function kitchen() {
  const log: string[] = []
  const make = (name: string, ...uses: unknown[]) => {
    log.push(`+${name}`)
    return { name, uses, [Symbol.dispose]: () => void log.push(`-${name}`) }
  }
  const part = (name: string, ...uses: unknown[]) => Cake(make, name, ...uses)
  return { log, make, part }
}

export type Part = ReturnType<ReturnType<typeof kitchen>["make"]>

/** A Promise that the test settles. */
export function gate<T = void>() {
  let open!: (value: T) => void
  let fail!: (error: unknown) => void
  const passed = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]))
  return { passed, open, fail }
}

export function thrower(error: unknown = new Error("boom")) {
  return (..._: unknown[]): Part => {
    throw error
  }
}

export const forever = (..._: unknown[]) => new Promise<never>(() => {})

/** Lets everything that can run, run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** What a Promise rejects with, which has to be an instance of `kind`. */
export async function rejection<E>(promise: Promise<unknown>, kind: new (...args: never) => E) {
  const error = await promise.then(
    () => new Error("it did not reject"),
    (thrown: unknown) => thrown,
  )
  if (error instanceof kind) return error
  throw error
}
