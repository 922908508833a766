import { createServer } from "node:http"
import { requestBakery } from "@fresh-bakery/web/express"
import express from "express"

const serving = (app, handler) => createServer(app.get("/hello", handler))
const hello = async (_, res) => void res.send(`hello ${res.locals.bakery.handler.value}`)

export const plain = () => serving(express(), async (_, res) => void res.send("hello 1"))

export function awilix(openScope) {
  const app = express().use((request, res, next) => {
    const scope = (res.locals.scope = openScope(request))
    res.on("close", () => void scope.dispose())
    next()
  })
  return serving(app, async (_, res) => {
    res.send(`hello ${(await res.locals.scope.resolve("handler")).value}`)
  })
}

export function hook(PerRequest) {
  const app = express().use((request, res, next) =>
    PerRequest.use({ request }, (bakery) => {
      res.locals.bakery = bakery
      return new Promise((resolve) => {
        res.on("close", resolve)
        next()
      })
    }),
  )
  return serving(app, hello)
}

export const adapter = (PerRequest) =>
  serving(express().use(requestBakery(PerRequest, (request) => ({ request }))), hello)
