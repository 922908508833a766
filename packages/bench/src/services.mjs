import { setTimeout as sleep } from "node:timers/promises"

/** What every library has to do for one operation. The workloads check these counts. */
export const counts = { builds: 0, disposals: 0 }

export class Service {
  value = 1
  constructor(first, second) {
    this.first = first
    this.second = second
    counts.builds++
  }
}

export class Closable extends Service {
  dispose() {
    counts.disposals++
  }
  [Symbol.dispose]() {
    counts.disposals++
  }
}

class Transaction extends Service {
  async dispose() {
    counts.disposals++
  }
  async [Symbol.asyncDispose]() {
    counts.disposals++
  }
}

const service = (name, needs, closes = false) => ({
  name,
  needs,
  closes,
  Class: closes ? Closable : Service,
})
const range = (length) => Array.from({ length }, (_, at) => at)

/** 10 levels of 10. Each takes two from the level before, and one in each level has a disposer. */
export const levels = range(100).map((at) => {
  const [level, place] = [Math.floor(at / 10), at % 10]
  const needs = level === 0 ? [] : [place, (place + 1) % 10].map((each) => `s${level - 1}${each}`)
  return service(`s${level}${place}`, needs, place === 0)
})

export const singletons = [service("db", []), service("cache", [])]

/** Built for each request, on the singletons and the value `request`. */
export const scoped = [
  service("tx", ["db", "request"], true),
  service("repo", ["tx", "cache"]),
  service("handler", ["repo", "request"]),
]

/** The same, but the first has an async factory and an async disposer. */
export const asyncScoped = scoped.with(0, {
  ...scoped[0],
  factory: async (db, request) => new Transaction(db, request),
})

export function line(shape, length) {
  return range(length).map((at) =>
    service(`s${at}`, shape === "chain" && at > 0 ? [`s${at - 1}`] : [], at % 10 === 0),
  )
}

// Containers that cannot await pass a Promise on, so each factory awaits its own argument.
const instant = async (before) => new Service(await before)
const slow = async (before) => new Service(await before, await sleep(20))

/** Ten chains of two 20 ms resources, which hang off a chain of instant nodes at ten depths. */
export const resources = range(10).flatMap((at) => [
  { name: `node${at}`, needs: at === 0 ? [] : [`node${at - 1}`], factory: instant },
  { name: `first${at}`, needs: [`node${at}`], factory: slow },
  { name: `second${at}`, needs: [`first${at}`], factory: slow },
])

/** The services that nothing else needs. Asking a lazy container for them builds all. */
export function topOf(services) {
  const needed = new Set(services.flatMap(({ needs }) => needs))
  return services.map(({ name }) => name).filter((name) => !needed.has(name))
}
