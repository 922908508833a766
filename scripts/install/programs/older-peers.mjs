// Each adapter serves a success, a throw and a failed opening on an older version of its framework.
import { once } from "node:events"
import { createServer } from "node:http"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { requestBakery as trpcBakery } from "@fresh-bakery/web/trpc"
import { initTRPC } from "@trpc/server"
import express from "express"
import Fastify from "fastify"
import { Bakery, Cake } from "fresh-bakery"
import { Hono } from "hono"

const log = []

class PerRequest extends Bakery {
  path = Cake.param()
  tx = Cake.resource(function* (path) {
    if (path === "/no-open") throw new Error("cannot open")
    log.push((yield) ? "rollback" : "commit")
  }, this.path)
}

async function handle({ path }) {
  if (path === "/throw") throw new Error("thrown")
  return "ok"
}

function statusUnlessRefused(status, body) {
  const refusal = /requestBakery does not know.*? Install [^.]+/.exec(body)
  if (refusal) throw new Error(refusal[0])
  return status
}

/** Each gives a function from a path to the status of its response. */
const frameworks = {
  async Express() {
    const app = express().set("env", "test")
    app.use(expressBakery(PerRequest, ({ path }) => ({ path })))
    app.use(async (_, res) => res.send(await handle(res.locals.bakery)))
    const server = createServer(app).listen(0, "127.0.0.1")
    await once(server, "listening")
    return async (path) => {
      const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`)
      return statusUnlessRefused(response.status, await response.text())
    }
  },
  async Fastify() {
    const app = Fastify()
    await app.register(fastifyBakery(PerRequest, ({ url }) => ({ path: url })))
    app.get("/*", ({ bakery }) => handle(bakery))
    return async (path) => {
      const { statusCode, body } = await app.inject(path)
      return statusUnlessRefused(statusCode, body)
    }
  },
  Hono() {
    const app = new Hono().onError((_, c) => c.text("error", 500))
    app.use(
      "*",
      honoBakery(PerRequest, (c) => ({ path: c.req.path })),
    )
    app.get("*", async (c) => c.text(await handle(c.get("bakery"))))
    return async (path) => (await app.request(`http://localhost${path}`)).status
  },
  tRPC() {
    const t = initTRPC.create()
    const procedure = t.procedure.use(trpcBakery(PerRequest, ({ ctx }) => ({ path: ctx.path })))
    const router = t.router({ get: procedure.query(({ ctx }) => handle(ctx.bakery)) })
    return (path) =>
      router
        .createCaller({ path })
        .get()
        .then(
          () => 200,
          () => 500,
        )
  },
}

for (const [name, start] of Object.entries(frameworks)) {
  try {
    const statusOf = await start()
    for (const path of ["/", "/throw", "/no-open"]) log.push(await statusOf(path))
    console.log(`${name}: ${log.splice(0).join(" ")}`)
  } catch (error) {
    console.log(`${name}: ${error.message}`)
  }
}
process.exit()
