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
  /** Finds how many operations fill a round, which also warms the code up. */
  async prepare(roundMs) {
    run = await workloads[workload](await import(`./libraries/${library}.mjs`), ...args)
    while ((await msFor(times)) < roundMs) times *= 2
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
