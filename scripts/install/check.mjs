// Installs the tarballs, and the committed checkout by its git URL, as a user would. It needs
// Chromium and the npm registry, so `npm test` leaves it to `npm run check:install`.
// To run some of the jobs below, name them: `npm run check:install -- next jest`.
import { mkdtempSync, readdirSync, rmSync } from "node:fs"
import { availableParallelism, tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { root } from "../workspace.mjs"
import { checkContext } from "./checks/context.mjs"
import { checkDevtools } from "./checks/devtools.mjs"
import { checkJest } from "./checks/jest.mjs"
import { checkLibraries } from "./checks/libraries.mjs"
import { checkNext } from "./checks/next.mjs"
import { checkGitPackage, checkTarball } from "./checks/packages.mjs"
import { checkOlderPeers, checkOlderVitest, installBesideOlderPeers } from "./checks/peers.mjs"
import {
  checkMermaid,
  checkMinifiedNames,
  checkPrograms,
  checkTwoCopies,
} from "./checks/programs.mjs"
import { checkServers } from "./checks/servers.mjs"
import { checkCommonJs, checkTypes } from "./checks/typescript.mjs"
import { check, Project } from "./project.mjs"

const tarballs = readdirSync(join(root, "artifacts")).map((name) => join(root, "artifacts", name))

const withGitNames = (text) => text.replaceAll('"@fresh-bakery/', '"fresh-bakery/')

/** Each gets an empty project on Node 20. They run side by side, so the slowest come first. */
const jobs = {
  async git(project, runtimes) {
    await project.install(`git+${pathToFileURL(root).href.replace(/\/$/, "")}`)
    await checkGitPackage(project)
    await checkDevtools("git URL", project, runtimes, withGitNames)
    const older = new Project(`${project.folder}-and-older-peers`, dirname(runtimes.node20))
    await installBesideOlderPeers(older, join(project.folder, "from-git.tgz"))
    await checkOlderPeers("git URL", older, withGitNames)
    await checkPrograms("git URL", project, runtimes, withGitNames)
    await checkTypes("git URL", project)
    const packed = new Project(`${project.folder}-and-tarballs`)
    await packed.install(...tarballs)
    await checkTwoCopies(packed, project)
  },
  async tarballs(project, runtimes) {
    await project.install(...tarballs)
    await checkDevtools("tarballs", project, runtimes)
    await checkPrograms("tarballs", project, runtimes)
    await checkTypes("tarballs", project)
    await checkCommonJs(project)
    await checkMinifiedNames(project)
    await checkMermaid(project)
  },
  next: (project) => checkNext(project, tarballs),
  jest: (project) => checkJest(project, tarballs),
  async servers(project, runtimes) {
    const frameworks = [
      "express@5",
      "fastify@5",
      "hono@5",
      "@hono/node-server@2",
      "@trpc/server@11",
    ]
    await project.install(...tarballs, ...frameworks)
    await checkServers(project, runtimes)
    await checkContext(project, runtimes)
  },
  libraries: (project) => checkLibraries(project, tarballs),
  async peers(project) {
    await installBesideOlderPeers(project, ...tarballs)
    await checkOlderPeers("tarballs", project)
    await checkOlderVitest(project)
  },
  async packages(project) {
    for (const tarball of tarballs) await checkTarball(project, tarball)
  },
}

const waiting = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(jobs)
const unknown = waiting.find((name) => !Object.hasOwn(jobs, name))
if (unknown) throw new Error(`There is no job "${unknown}". Try: ${Object.keys(jobs).join(", ")}`)

const outside = mkdtempSync(join(tmpdir(), "fresh-bakery-install-"))
try {
  const runtimes = await installRuntimes()
  await Promise.all(Array.from({ length: availableParallelism() }, () => work(runtimes)))
} finally {
  rmSync(outside, { recursive: true, force: true })
}

/** A failed job does not stop the others, which still use the folder. */
async function work(runtimes) {
  for (let name; (name = waiting.shift());) {
    try {
      await jobs[name](new Project(join(outside, name), dirname(runtimes.node20)), runtimes)
    } catch (error) {
      console.error(`FAILED  ${name}\n`, error)
      process.exitCode = 1
    }
  }
}

async function installRuntimes() {
  const tools = new Project(join(outside, "runtimes"))
  await tools.install("node@20", "bun@1", "deno@2", "workerd@1")
  const bin = (name) => join(tools.folder, "node_modules/.bin", name)
  check(
    "Node 20 is installed",
    await tools.run(bin("node"), "-p", "process.versions.node.split('.')[0]"),
    "20",
  )
  return { node20: bin("node"), bun: bin("bun"), deno: bin("deno"), workerd: bin("workerd") }
}
