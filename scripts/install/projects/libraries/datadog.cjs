// Prints the spans that dd-trace makes of three requests to Express, with the adapter or without it.
const events = require("node:events")
const { createServer } = require("node:http")
const { buffer } = require("node:stream/consumers")
const { decode } = require("@msgpack/msgpack")

const paths = ["/orders/7", "/throws", "/no-file"]

const isOfExpress = ([root]) => root.name === "express.request"

/** An agent on loopback, which gives the traces once it has one for each request. */
async function startAgent() {
  const traces = []
  const { promise: complete, resolve } = Promise.withResolvers()
  async function receive(request, response) {
    const body = await buffer(request)
    if (request.url.endsWith("/traces")) traces.push(...decode(body).filter(isOfExpress))
    if (traces.length >= paths.length) resolve(traces)
    response.end("{}")
  }
  const agent = createServer((request, response) => void receive(request, response))
  await events.once(agent.listen(0, "127.0.0.1"), "listening")
  return { url: `http://127.0.0.1:${agent.address().port}`, complete }
}

async function main() {
  // The tracer is to send nothing but its traces.
  for (const name of ["CRASHTRACKING", "INSTRUMENTATION_TELEMETRY", "REMOTE_CONFIGURATION"]) {
    process.env[`DD_${name}_ENABLED`] = "false"
  }
  const agent = await startAgent()
  const tracer = require("dd-trace").init({
    url: agent.url,
    flushInterval: 0,
    runtimeMetrics: false,
    startupLogs: false,
  })
  // The client and the agent are in this process too, and are not to be traced.
  for (const plugin of ["dns", "fetch", "fs", "net"]) tracer.use(plugin, false)
  tracer.use("http", { client: false, server: { blocklist: [/^\/(v\d|info)/] } })
  // dd-trace hooks into `require`.
  require("node:http")
  const express = require("express")
  const { Bakery } = require("fresh-bakery")
  const { requestBakery } = require("@fresh-bakery/web/express")

  const app = express().set("env", "test")
  if (process.argv[2] === "scoped") app.use(requestBakery(class PerRequest extends Bakery {}))
  const orders = express.Router().get("/:id", async function order(_, res) {
    res.json(1)
  })
  app.use("/orders", orders)
  app.get("/throws", async function throws() {
    throw new Error("thrown")
  })
  app.use("/no-file", function noFile(_, res) {
    res.sendFile("missing.txt", { root: __dirname })
  })
  const server = app.listen(0, "127.0.0.1")
  await events.once(server, "listening")
  for (const path of paths)
    await (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text()

  const spans = (await agent.complete).flat().filter(({ resource }) => !/bakery/i.test(resource))
  const errorOf = ({ meta }) => meta["error.message"]?.split(":")[0] ?? "ok"
  console.log(
    spans
      .map((span) => `${span.resource}: ${errorOf(span)}`)
      .toSorted()
      .join("\n"),
  )
  process.exit()
}

setTimeout(() => process.exit(1), 60_000)
void main()
