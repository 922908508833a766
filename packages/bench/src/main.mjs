// `npm run bench`. With --quick it only checks the counts and the size, and its times mean nothing.
import { execFileSync } from "node:child_process"
import { availableParallelism, cpus } from "node:os"
import { fileURLToPath } from "node:url"
import { loadTimes, sizeOf } from "./footprint.mjs"
import { measure, node } from "./measure.mjs"
import { printTable, short, times, verdict } from "./report.mjs"
import { measureServed, printServed, servedTargets } from "./served/measure.mjs"

const isQuick = process.argv.includes("--quick")
const effort = isQuick ? { rounds: 1, roundMs: 1 } : { rounds: 21, roundMs: 100 }
const lengths = isQuick ? [1000, 2000] : [1000, 10_000, 100_000]
const targetBytes = 48_000
/** The bundle misses its target. This keeps it from growing further unnoticed. */
const maxBytes = 61_000
/** Tables that grow and shrink vary by a megabyte. A value that stayed for each key would add far more. */
const maxKeyedGrowth = 2_000_000

const libraries = {
  "fresh-bakery": "fresh-bakery",
  "by-hand": "wiring by hand",
  inferdi: "InferDI",
  "typed-inject": "typed-inject",
  awilix: "Awilix",
  tsyringe: "tsyringe",
  inversify: "Inversify",
  nestjs: "NestJS",
  layers: "Effect Layers by hand",
}
const ids = Object.keys(libraries)
const peers = ids.slice(2)

async function step(title, work) {
  process.stderr.write(`${title} `)
  const result = await work()
  process.stderr.write(" done\n")
  return result
}

async function compare(args, rounds = effort.rounds, among = ids) {
  const results = await step(args.join(" "), () =>
    measure(
      among.map((id) => [id, ...args]),
      { ...effort, rounds },
    ),
  )
  const mayFail = args[0] === "scale" ? peers : []
  const failed = among.findIndex((id, at) => results[at].failure && !mayFail.includes(id))
  if (failed >= 0)
    throw new Error(`${among[failed]} failed on ${args[0]}: ${results[failed].failure}`)
  return Object.fromEntries(among.map((id, at) => [id, results[at]]))
}

const [read, start, request, asyncRequest, byLayer, io] = [
  await compare(["read"]),
  await compare(["start"]),
  await compare(["request"]),
  await compare(["async request"]),
  await compare(["request by Layer"], effort.rounds, ["fresh-bakery", "layers"]),
  await compare(["io"]),
]
const ways = {
  argument: "passed as an argument",
  storage: "`AsyncLocalStorage` by hand",
  ambient: "`Cake.ambient` and `Cake.provide`",
  around: "`Cake.around`",
}
const context = await step("context", () =>
  measure(
    Object.keys(ways).map((way) => ["context", "context", way]),
    effort,
  ),
)
if (context.some(({ failure }) => failure)) throw new Error(JSON.stringify(context))
const chain = await compare(
  ["scale", "chain", isQuick ? "200" : "10000"],
  Math.min(effort.rounds, 5),
)
const scale = {}
for (const shape of ["chain", "flat"]) {
  const entries = lengths.map((length) => ["fresh-bakery", "scale", shape, String(length)])
  scale[shape] = await step(`scale ${shape}`, () => measure(entries, { ...effort, withHeap: true }))
  if (scale[shape].some(({ failure }) => failure)) throw new Error(JSON.stringify(scale[shape]))
}
const [bytes, basicBytes] = [await sizeOf("*"), await sizeOf("{ Bakery, Cake }")]
const keys = isQuick ? 2000 : 100_000
const keysFile = fileURLToPath(new URL("keys.mjs", import.meta.url))
const keyedGrowth = await step("keys", () =>
  Number(execFileSync(node, ["--expose-gc", keysFile, String(keys)])),
)
const served = await step("served", () => measureServed(isQuick))
const load = await step("load", () => loadTimes(effort.rounds))

const version = String(execFileSync(node, ["--version"])).trim()
console.log(
  `\nNode ${version}, ${availableParallelism()} cores (${cpus()[0].model}), median of ${effort.rounds} rounds`,
)

printServed(served)

const columns = [
  ["read, ns", read, 1e6],
  ["start, µs", start, 1e3],
  ["request, µs", request, 1e3],
  ["async request, µs", asyncRequest, 1e3],
  ["request by Layer, µs", byLayer, 1e3],
  ["io, ms", io, 1],
  ["long chain, ms", chain, 1],
]
printTable([
  ["library", ...columns.map(([title]) => title)],
  ...ids.map((id) => [
    libraries[id],
    ...columns.map(([, results, unit]) => {
      if (results[id] === undefined) return ""
      const { ms, failure } = results[id]
      return (
        failure ??
        `${short(ms * unit)}${id === ids[0] ? "" : ` (${times(ms / results[ids[0]].ms)})`}`
      )
    }),
  ]),
])

printTable([
  ["the request's value", "request, µs", "added, µs"],
  ...Object.values(ways).map((way, at) => [
    way,
    short(context[at].ms * 1e3),
    at === 0 ? "" : short((context[at].ms - context[0].ms) * 1e3),
  ]),
])

printTable([
  ["cakes", "chain, ms", "chain, MB", "flat, ms", "flat, MB"],
  ...lengths.map((length, at) => [
    length.toLocaleString("en"),
    ...[scale.chain[at], scale.flat[at]].flatMap(({ ms, heap }) => [short(ms), short(heap / 1e6)]),
  ]),
])

const against = (results, ...others) =>
  results[ids[0]].ms / Math.min(...others.map((id) => results[id].ms))
const growth = (field) =>
  Math.max(
    ...Object.values(scale).flatMap((sizes) =>
      sizes.slice(1).map((each, at) => each[field] / sizes[at][field]),
    ),
  )
const targets = [
  ...servedTargets(served),
  ["read, against a plain property", against(read, "by-hand"), 2],
  ["read, against the best peer", against(read, ...peers), 1],
  ["start, against InferDI", against(start, "inferdi"), 2.5],
  ["start, against the best other peer", against(start, ...peers.slice(1)), 1],
  ["start, against Layers by hand", against(start, "layers"), 0.1],
  ["request, against InferDI", against(request, "inferdi"), 4],
  ["request, against Awilix", against(request, "awilix"), 1],
  ["async request, against InferDI", against(asyncRequest, "inferdi"), 4],
  ["async request, against Awilix", against(asyncRequest, "awilix"), 1.25],
  ["request by Layer, against Layers by hand", against(byLayer, "layers"), 1],
  ["io, against the critical path", io[ids[0]].ms / 40, 1.1],
  ["scale, time for 10× the cakes", growth("ms"), 15],
  ["scale, memory for 10× the cakes", growth("heap"), 12],
  ["load, against its Effect modules", load.facade / load.effect, 1.3],
]
const kB = (size) => `${(size / 1000).toFixed(1)} kB`
printTable([
  ["target", "measured", "at most", ""],
  ...targets.map(([title, ratio, most]) => [title, times(ratio), `${most}×`, verdict(ratio, most)]),
  ["size, every export", kB(bytes), "", ""],
  ["size, Bakery and Cake", kB(basicBytes), kB(targetBytes), verdict(basicBytes, targetBytes)],
  [
    `heap growth over ${keys.toLocaleString("en")} keys`,
    kB(keyedGrowth),
    kB(maxKeyedGrowth),
    verdict(keyedGrowth, maxKeyedGrowth),
  ],
])

if (basicBytes > maxBytes) throw new Error(`Bakery and Cake have grown to ${basicBytes} bytes`)
