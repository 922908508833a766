import { deepStrictEqual } from "node:assert"
import {
  asyncScoped,
  counts,
  levels,
  line,
  resources,
  scoped,
  singletons,
  topOf,
} from "./services.mjs"

// A library is a module of four functions:
//   starter(services, top)  gives a function that defines the services and builds those in `top`
//   read(opened)            reads the singleton `db` from what that function gave
//   close(opened)           releases it
//   requester(scoped)       gives a function that serves one request in a scope
// One that is built on Effect also has:
//   layerRequester(scoped)  the same, by `Effect.provide`
// The workload `context` has a module of its own, with the ways to reach the current request.

/** Each gives a function that runs the operation `times` times, and checks what was done. */
export const workloads = {
  async read(library) {
    const start = library.starter(singletons, ["db"])
    const both = [await start(), await start()]
    const { read } = library
    return (times) => {
      let sum = 0
      for (let at = 0; at < times; at++) sum += read(both[at & 1]).value
      deepStrictEqual(sum, times)
    }
  },
  start: (library) => opening(library, levels),
  request: (library) => requests(library.requester(scoped)),
  "async request": (library) => requests(library.requester(asyncScoped)),
  "request by Layer": (library) => requests(library.layerRequester(scoped)),
  context: ({ ways }, way) => requests(ways[way]()),
  io: (library) => opening(library, resources),
  scale: (library, shape, length) => opening(library, line(shape, Number(length))),
}

async function requests(requester) {
  const serve = await requester
  await serve({})
  return counted({ builds: 3, disposals: 1 }, serve)
}

function opening(library, services) {
  const start = library.starter(services, topOf(services))
  const expected = {
    builds: services.length,
    disposals: services.filter(({ closes }) => closes).length,
  }
  const run = counted(expected, async () => library.close(await start()))
  return Object.assign(run, { heap: () => heapWhileOpen(library, start) })
}

function counted({ builds, disposals }, operation) {
  return async (times) => {
    counts.builds = counts.disposals = 0
    for (let at = 0; at < times; at++) await operation({ at })
    deepStrictEqual(counts, { builds: builds * times, disposals: disposals * times })
  }
}

async function heapWhileOpen(library, start) {
  const heap = () => (gc(), gc(), process.memoryUsage().heapUsed)
  const before = heap()
  const opened = await start()
  const used = heap() - before
  await library.close(opened)
  return used
}
