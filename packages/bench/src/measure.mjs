import { fork } from "node:child_process"
import { once } from "node:events"

/** `BENCH_NODE` may name another Node to measure on. */
export const node = process.env.BENCH_NODE ?? process.execPath
const limitMs = 15_000

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
}

/**
 * Runs each entry, a library and a workload's arguments, in its own process, in turns.
 * It gives `{ ms, heap }` for each, or `{ failure }`. A wrong count of builds or disposals throws.
 */
export async function measure(entries, { rounds, roundMs, withHeap }) {
  const workers = entries.map((args) => ({
    child: fork(new URL("worker.mjs", import.meta.url), args, {
      execPath: node,
      execArgv: ["--expose-gc"],
    }),
    name: args.join(" "),
    samples: [],
    heaps: [],
  }))
  try {
    for (const worker of workers) await ask(worker, "prepare", roundMs)
    for (let round = 0; round < rounds; round++) {
      for (const worker of workers) worker.samples.push(await ask(worker, "round"))
      process.stderr.write(".")
    }
    for (const worker of withHeap ? [...workers, ...workers, ...workers] : [])
      worker.heaps.push(await ask(worker, "heap"))
  } finally {
    for (const { child } of workers) child.kill("SIGKILL")
  }
  return workers.map(({ failure, samples, heaps }) =>
    failure ? { failure } : { ms: median(samples), heap: median(heaps) },
  )
}

async function ask(worker, ...message) {
  if (worker.failure) return undefined
  worker.child.send(message)
  const [answer] = await once(worker.child, "message", {
    signal: AbortSignal.timeout(limitMs),
  }).catch(() => [{ error: `over ${limitMs / 1000} s` }])
  if (answer.error === undefined) return answer.result
  if (answer.isWrongCount) throw new Error(`${worker.name}: ${answer.error}`)
  worker.child.kill("SIGKILL")
  worker.failure = /call stack|stack overflow/i.test(answer.error)
    ? "stack overflow"
    : /circular|cycl/i.test(answer.error)
      ? "false cycle"
      : answer.error.slice(0, 40)
  return undefined
}
