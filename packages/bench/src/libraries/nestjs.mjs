import "reflect-metadata"
import { Module, Scope } from "@nestjs/common"
import { ContextIdFactory, NestFactory, REQUEST } from "@nestjs/core"
import { singletons } from "../services.mjs"

function providers(services, scope) {
  return services.map(({ name, needs, Class, closes, factory }) => {
    const make = (first, second) => {
      const service = new Class(first, second)
      return closes ? Object.assign(service, { onModuleDestroy: () => service.dispose() }) : service
    }
    const inject = needs.map((need) => (need === "request" ? REQUEST : need))
    return { provide: name, inject, useFactory: factory ?? make, scope }
  })
}

function open(list) {
  class App {}
  Module({ providers: list })(App)
  return NestFactory.createApplicationContext(App, { logger: false, abortOnError: false })
}

export const starter = (services) => () => open(providers(services))
export const read = (app) => app.get("db")
export const close = (app) => app.close()

export async function requester(scoped) {
  const app = await open([...providers(singletons), ...providers(scoped, Scope.REQUEST)])
  return async (request) => {
    const id = ContextIdFactory.create()
    app.registerRequestByContextId(request, id)
    const handler = await app.resolve("handler", id)
    // Nest calls no lifecycle hook of a request's provider, so the caller has to.
    const disposal = handler.first.first.dispose()
    if (disposal) await disposal
    return handler.value
  }
}
