// The ways to mount the page that docs/devtools.md shows.
import { dashboard } from "@fresh-bakery/devtools"
import { serve } from "@hono/node-server"
import express, { type RequestHandler } from "express"
import Fastify, { type onRequestAsyncHookHandler } from "fastify"
import { Bakery, Cake, openOnce, type Self } from "fresh-bakery"
import { Hono, type MiddlewareHandler } from "hono"
import { basicAuth } from "hono/basic-auth"

export class App extends Bakery {
  pool = Cake("pool")
}

export function honoRoutes(self: Self, requireAdmin: MiddlewareHandler) {
  const page = dashboard(self)
  return new Hono().get("/admin/bakery", requireAdmin, (c) => page(c.req.raw))
}

export function expressRoutes(self: Self, requireAdmin: RequestHandler) {
  const page = dashboard(self)
  return express().get("/admin/bakery", requireAdmin, async (req, res) => {
    const response = await page(new Request(`http://localhost${req.url}`))
    res.status(response.status).setHeaders(response.headers)
    res.end(await response.text())
  })
}

export function fastifyRoutes(self: Self, requireAdmin: onRequestAsyncHookHandler) {
  const page = dashboard(self)
  return Fastify().get("/admin/bakery", { onRequest: requireAdmin }, ({ url }) =>
    page(new Request(`http://localhost${url}`)),
  )
}

export const openApp = () => openOnce("app", App)

export function routeHandler(isAdmin: (request: Request) => Promise<boolean>) {
  async function GET(request: Request): Promise<Response> {
    if (!(await isAdmin(request))) return new Response("Forbidden", { status: 403 })
    return dashboard(await openApp())(request)
  }
  return GET
}

export function serveApart(Service: typeof Bakery, password: string, port: number) {
  const page = dashboard(Service)
  const admin = new Hono()
  admin.get("/", basicAuth({ username: "admin", password }), (c) => page(c.req.raw))
  const server = serve({ fetch: admin.fetch, hostname: "127.0.0.1", port })
  server.unref() // It must not keep the process up after the close.
  return server
}
