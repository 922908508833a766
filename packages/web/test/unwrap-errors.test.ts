import type { Server } from "node:http"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { requestBakery as trpcBakery } from "@fresh-bakery/web/trpc"
import { initTRPC, TRPCError } from "@trpc/server"
import { getHTTPStatusCodeFromError } from "@trpc/server/http"
import express from "express"
import Fastify from "fastify"
import { BakeError, Bakery, Cake, type Resource } from "fresh-bakery"
import { Hono } from "hono"
import { HTTPException } from "hono/http-exception"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { ask, portOf } from "./loopback.ts"

interface Options {
  unwrapErrors?: boolean
  onError?: (error: unknown) => void
}

type Release = (cause: unknown) => void

function* transaction(release: Release): Resource<string> {
  release((yield "tx")?.cause)
}

class Session extends Bakery {
  refusal = Cake.param<unknown>()
  user = Cake((refusal) => Promise.reject(refusal), this.refusal)
}

class PerRequest extends Bakery {
  refusal = Cake.param<unknown>()
  hooks = Cake.param<{ release: Release }>()
  tx = Cake.resource(({ release }) => transaction(release), this.hooks)
  session = Cake(Session, { refusal: this.refusal })
}

type ToInputs = () => { refusal: unknown; hooks: { release: Release } }

const unauthorized = () => Object.assign(new Error("Who are you?"), { statusCode: 401 })

/** Each gives the status that its framework makes of a request. */
const adapters: [
  string,
  () => unknown,
  (toInputs: ToInputs, options: Options) => Promise<unknown>,
][] = [
  [
    "Express",
    unauthorized,
    async (toInputs, options) => {
      const app = express()
        .set("env", "test")
        .use(expressBakery(PerRequest, toInputs, options))
      const server: Server = app.listen(0, "127.0.0.1")
      onTestFinished(() => void server.close())
      return (await ask(await portOf(server), "/").answer).status
    },
  ],
  [
    "Fastify",
    unauthorized,
    async (toInputs, options) => {
      const app = Fastify()
      await app.register(fastifyBakery(PerRequest, toInputs, options))
      return (await app.get("/", async () => "ok").inject("/")).statusCode
    },
  ],
  [
    "Hono",
    () => new HTTPException(401),
    async (toInputs, options) =>
      (await new Hono().use(honoBakery(PerRequest, toInputs, options)).request("/")).status,
  ],
  [
    "withBakery",
    () => new Response(null, { status: 401 }),
    (toInputs, options) =>
      withBakery(
        PerRequest,
        toInputs,
        () => new Response(),
        options,
      )(new Request("http://localhost/")).catch((error: unknown) =>
        error instanceof Response ? error.status : 500,
      ),
  ],
  [
    "tRPC",
    () => new TRPCError({ code: "UNAUTHORIZED" }),
    (toInputs, options) => {
      const t = initTRPC.create()
      const get = t.procedure.use(trpcBakery(PerRequest, toInputs, options)).query(() => 200)
      return t.router({ get }).createCaller({}).get().catch(getHTTPStatusCodeFromError)
    },
  ],
]

// Hono prints each error that it does not know.
vi.spyOn(console, "error").mockImplementation(() => {})

describe.each(adapters)("%s", (_, refuse, statusOf) => {
  test.each([
    [{ unwrapErrors: true }, 401],
    [{ unwrapErrors: false }, 500],
    [{}, 500],
  ])("with %o, a recipe's 401 is a %i, and rolls back", async (options, status) => {
    const [refusal, release, onError] = [refuse(), vi.fn(), vi.fn()]
    const toInputs = () => ({ refusal, hooks: { release } })
    expect(await statusOf(toInputs, { ...options, onError })).toBe(status)
    expect([release.mock.calls, onError.mock.calls]).toEqual([[[expect.anything()]], []])
  })

  test("a rollback that fails behind an unwrapped error is reported", async () => {
    const [onError, cause] = [vi.fn(), new Error("cannot roll back")]
    const release = () => {
      throw cause
    }
    const toInputs = () => ({ refusal: refuse(), hooks: { release } })
    expect(await statusOf(toInputs, { unwrapErrors: true, onError })).toBe(401)
    expect(onError.mock.calls).toEqual([[expect.any(BakeError)]])
    expect(onError.mock.calls[0]![0].cleanupErrors).toEqual([{ cake: "tx", cause }])
  })
})

test("the refusal of a keyed cake that the scope leases is unwrapped too", async () => {
  const refusal = unauthorized()
  class App extends Bakery {
    tenants = Cake.keyed((_: Cake<string>) => Cake(() => Promise.reject(refusal)))
  }
  class PerTenant extends Bakery {
    app = Cake.parent(App)
    tenant = Cake(this.app.tenants, "unknown")
  }
  await using app = await App.openIsolated()
  const handler = withBakery(
    PerTenant,
    () => ({ app }),
    () => new Response(),
    { unwrapErrors: true },
  )
  await expect(handler(new Request("http://localhost/"))).rejects.toBe(refusal)
})
