import { check } from "../project.mjs"

const withStreams = (...paths) => paths.flatMap((path) => [path, `${path}/stream`])

/** `Cake.ambient`, `Cake.provide` and the context of `Cake.around` reach every kind of work. */
export async function checkContext(project, { node20, bun, deno, workerd }) {
  const sandbox = ["--cached-only", "--allow-read", "--allow-env", "--allow-sys"]
  for (const [runtime, command] of Object.entries({
    "Node 20": [node20],
    "Node 24": [process.execPath],
    Bun: [bun, "--no-install"],
    Deno: [deno, "run", ...sandbox, "--allow-net=127.0.0.1"],
  })) {
    const program = [...command, "context-server.mjs"]
    check(`${runtime}: main is in its scope`, await project.run(...program, "main"), "main/main")
    await project.serve([...program, "fetch"], (url) => checkFetchRoutes(runtime, url))
    await project.serve([...program, "frameworks"], async (url) => {
      await checkOwnScopes(runtime, url, withStreams("/express", "/fastify"))
      await checkNoScope(runtime, `${url}/express/outside`)
    })
  }
  const external = ["node:async_hooks"]
  project.build("context.mjs", "context-worker.js", { bundle: true, format: "esm", external })
  await project.serve([workerd, "serve", "--control-fd=1", "context.capnp"], (url) =>
    checkFetchRoutes("workerd", url),
  )
}

async function checkFetchRoutes(runtime, url) {
  await checkOwnScopes(runtime, url, [
    "/use",
    "/within",
    ...withStreams("/fetch", "/hono", "/trpc"),
  ])
  await checkNoScope(runtime, `${url}/outside`)
}

async function checkNoScope(runtime, url) {
  check(`${runtime}: a connection keeps no scope`, await seenAt(url), "nobody/undefined")
}

/** Several requests run at once, and each path reuses the connections of the path before it. */
export async function checkOwnScopes(runtime, url, paths) {
  for (const path of paths) {
    const names = ["a", "b", "c", "d"].map((letter) => letter + paths.indexOf(path))
    check(
      `${runtime}: ${path} sees its own scope`,
      (await Promise.all(names.map((name) => seenAt(`${url}${path}?${name}`)))).join(),
      names.map((name) => `${name}/${name}`).join(),
    )
  }
}

async function seenAt(url) {
  // The body comes in several reads, so a parser goes on from the connection's events.
  const body = "x".repeat(200_000)
  const response = await fetch(url, { method: "POST", body, signal: AbortSignal.timeout(60_000) })
  return [...new Set((await response.text()).trim().split(" "))].join(" ")
}
