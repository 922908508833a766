// One library on one workload, in a process of its own. Each message asks for one round.
import { workloads } from "./workloads.mjs"

const [library, workload, ...args] = process.argv.slice(2)
let run
let times = 1

async function msFor(count) {
  const began = performance.now()
  await run(count)
  return performance.now() - began
}

const commands = {
  /** Warms the code up, and finds how many operations fill a round. */
  async prepare(roundMs) {
    run = await workloads[workload](await import(`./libraries/${library}.mjs`), ...args)
    const warmUntil = performance.now() + roundMs * 8
    do {
      while ((await msFor(times)) < roundMs) times *= 2
    } while (performance.now() < warmUntil)
    return times
  },
  round: async () => (await msFor(times)) / times,
  heap: () => run.heap(),
}

process.on("message", ([command, argument]) => {
  Promise.resolve(commands[command](argument)).then(
    (result) => process.send({ result }),
    (error) => process.send({ error: String(error), isWrongCount: error.code === "ERR_ASSERTION" }),
  )
})
