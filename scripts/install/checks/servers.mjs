import { once } from "node:events"
import { check } from "../project.mjs"

/** Serves requests through `withBakery` on Bun, Deno and workerd, which is what runs Workers. */
export async function checkServers(project, { bun, deno, workerd }) {
  project.fillFrom("servers")
  project.build("handler.mjs", "worker.js", { bundle: true, minify: true, format: "esm" })

  await project.serve([bun, "--no-install", "bun.mjs"], async (url) => {
    await checkRoutes("Bun", url)
    // Bun takes these from the body, so they are lost if the adapter makes a new response.
    await checkRoute("Bun", url, "/file", "200 0123456789 commit")
    await checkRoute("Bun", url, "/file", "206 234 commit", { range: "bytes=2-4" })
    await checkRoute("Bun", url, "/untyped", "200 one commit")
    await checkRoute("Bun", url, "/untyped-later", "200 one commit")
    await checkRoute("Bun", url, "/proxied", "200 one two commit")
    await checkUpgrades(url)
  })
  project.add("waits.mjs")
  check(
    "Bun: a handler that awaits the end of its response is answered",
    await project.run(bun, "--no-install", "waits.mjs"),
    "every wait ends in a commit",
  )
  const sandbox = ["--cached-only", "--allow-read", "--allow-env", "--allow-net=127.0.0.1"]
  await project.serve([deno, "run", ...sandbox, "deno.mjs"], (url) => checkRoutes("Deno", url))
  await project.serve([workerd, "serve", "--control-fd=1", "workerd.capnp"], (url) =>
    checkRoutes("workerd", url),
  )
}

async function checkUpgrades(url) {
  for (const [path, outcome] of [
    ["/socket", "commit"],
    ["/socket?no-commit", "reported"],
    ["/socket?no-commit&responds", "reported"],
  ]) {
    const socket = new WebSocket(url.replace("http", "ws") + path)
    const [{ data }] = await once(socket, "message", { signal: AbortSignal.timeout(60_000) })
    socket.close()
    check(
      `Bun: an upgrade at ${path} gives ${outcome}`,
      `${data} ${await outcomes(url)}`,
      `closed ${outcome}`,
    )
  }
}

async function checkRoutes(runtime, url) {
  const { type } = await checkRoute(runtime, url, "/text", "200 hello commit")
  check(`${runtime}: text keeps its Content-Type`, type?.split(";")[0], "text/plain")
  await checkRoute(runtime, url, "/json", '200 {"a":1} commit')
  await checkRoute(runtime, url, "/blob", "200 a,b commit")
  await checkRoute(runtime, url, "/stream", "200 one two commit")
  await checkRoute(runtime, url, "/unavailable", "503 later rollback")

  const { status } = await get(`${url}/throw`)
  check(`${runtime}: a throw`, `${status} ${await outcomes(url)}`, "500 rollback")
  const together = await Promise.all(Array.from({ length: 10 }, () => get(`${url}/text`)))
  check(
    `${runtime}: ten requests at once`,
    `${together.map(({ body }) => body).join()} ${await outcomes(url)}`,
    `${Array(10).fill("hello").join()} ${Array(10).fill("commit").join()}`,
  )
}

/** The Content-Type differs between runtimes, and has to be what it is without the adapter. */
async function checkRoute(runtime, url, path, expected, headers) {
  const bare = await get(`${url}${path}?bare`, headers)
  const scoped = await get(url + path, headers)
  check(
    `${runtime}: ${path} gives ${expected}`,
    `${scoped.status} ${scoped.body} ${await outcomes(url)}, as ${scoped.type}`,
    `${expected}, as ${bare.type}`,
  )
  if (runtime === "Bun") check(`Bun: ${path} keeps its headers`, scoped.names, bare.names)
  return scoped
}

async function get(url, headers) {
  const response = await fetch(url, { headers })
  const type = response.headers.get("content-type")
  const names = [...response.headers.keys()].join()
  return { status: response.status, type, names, body: await response.text() }
}

async function outcomes(url) {
  return (await get(`${url}/outcomes`)).body
}
