import { deepStrictEqual } from "node:assert"
import { fork } from "node:child_process"
import { median, node } from "../measure.mjs"
import { printTable, short, times } from "../report.mjs"
import { Client } from "./client.mjs"

const frameworks = {
  fastify: "Fastify",
  express: "Express",
  hono: "Hono",
  fetch: "withBakery",
  trpc: "tRPC",
}

const wirings = {
  plain: "plain",
  awilix: "Awilix",
  hook: "hand-written hook",
  adapter: "adapter",
}

const connections = 32
const target = 1.25

/** Gives the microseconds of CPU for one request in each round, by framework and by wiring. */
export async function measureServed(isQuick, among = Object.keys(frameworks)) {
  const effort = isQuick
    ? { warmUps: 0, rounds: 1, requests: 2 * connections }
    : { warmUps: 10, rounds: 31, requests: 48 * connections }
  const results = {}
  for (const framework of among) results[framework] = await compare(framework, effort)
  return results
}

/** Each wiring has a server in a process of its own, and they are loaded in turns. */
async function compare(framework, { warmUps, rounds, requests }) {
  const servers = Object.keys(wirings).map((wiring) => ({
    wiring,
    child: fork(new URL("server.mjs", import.meta.url), [framework, wiring], { execPath: node }),
    samples: [],
  }))
  try {
    await Promise.all(
      servers.map(async (server) => {
        server.client = new Client(await messageOf(server.child), connections)
      }),
    )
    for (let round = -warmUps; round < rounds; round++) {
      for (const server of servers) {
        const microseconds = await load(server, requests)
        if (round >= 0) server.samples.push(microseconds)
      }
    }
    process.stderr.write(".")
  } finally {
    for (const { child, client } of servers) {
      client?.close()
      child.kill("SIGKILL")
    }
  }
  return Object.fromEntries(servers.map(({ wiring, samples }) => [wiring, samples]))
}

async function load({ wiring, child, client }, requests) {
  const usage = () => (child.send("usage"), messageOf(child))
  await usage()
  await client.send(requests)
  const { microseconds, counts } = await usage()
  const scopes = wiring === "plain" ? 0 : requests
  deepStrictEqual({ wiring, ...counts }, { wiring, builds: 3 * scopes, disposals: scopes })
  return microseconds / requests
}

function messageOf(child) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`The server has ended: ${child.spawnargs.join(" ")}`))
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail)
      resolve(message)
    })
  })
}

/** The machine's speed drifts, so each round is compared with its neighbour in time. */
const ratioOf = (samples, others) => median(samples.map((sample, at) => sample / others[at]))

export function printServed(results) {
  printTable([
    ["served, µs of CPU", ...Object.values(wirings), "against the hook", "against Awilix"],
    ...Object.entries(results).map(([framework, result]) => [
      frameworks[framework],
      ...Object.keys(wirings).map((wiring) => short(median(result[wiring]))),
      times(ratioOf(result.adapter, result.hook)),
      times(ratioOf(result.adapter, result.awilix)),
    ]),
  ])
}

export function servedTargets(results) {
  return Object.entries(results).map(([framework, { adapter, hook }]) => [
    `served by ${frameworks[framework]}, against a hand-written hook`,
    ratioOf(adapter, hook),
    target,
  ])
}
