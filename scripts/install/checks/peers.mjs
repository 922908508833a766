import { check } from "../project.mjs"

const olderPeers = ["express@4", "fastify@4", "hono@3", "@trpc/server@10", "vitest@4"]
const served = "commit 200 rollback 500 500"

/** npm refuses a package whose optional peer is there in a version outside its range. */
export async function installBesideOlderPeers(project, ...packages) {
  await project.install(...olderPeers)
  await project.install(...packages)
}

export async function checkOlderPeers(source, project, withItsNames) {
  project.add("older-peers.mjs", withItsNames)
  check(
    `${source}: the adapters on Express 4, Fastify 4, Hono 3 and tRPC 10`,
    await project.run("node", "older-peers.mjs"),
    ["Express", "Fastify", "Hono", "tRPC"].map((name) => `${name}: ${served}`).join("\n"),
  )
  project.add("fixture.test.mjs", withItsNames)
  check(`${source}: Vitest 4`, await fixtureTests(project), "test works, file works, worker works")
}

/** These versions are at the edge of what can work. */
export async function checkOlderVitest(project) {
  await project.install("vitest@3.2")
  check("Vitest 3.2", await fixtureTests(project), "test works, file works, worker works")
  await project.install("vitest@3.1", "express@3", "fastify@3")
  check("Vitest 3.1", await fixtureTests(project), "test works, file is refused, worker is refused")
  const lines = (await project.run("node", "older-peers.mjs")).split("\n")
  check(
    "Express 3 and Fastify 3 are refused, with the remedy",
    lines
      .slice(0, 2)
      .map((line) => /Install .*/.exec(line)?.[0])
      .join(),
    "Install Express 4 or 5,Install Fastify 5",
  )
}

async function fixtureTests(project) {
  const vitest = "node_modules/vitest/vitest.mjs"
  const report = await project.run(process.execPath, vitest, "run", "--reporter=json")
  const [{ assertionResults }] = JSON.parse(report).testResults
  return assertionResults.map(({ title }) => title).join(", ")
}
