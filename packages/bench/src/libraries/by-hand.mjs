import { Closable, Service } from "../services.mjs"

export const starter = (services, top) => async () => {
  const app = { open: [] }
  for (const { name, needs, Class, closes, factory } of services) {
    app[name] = factory ? factory(app[needs[0]]) : new Class(app[needs[0]], app[needs[1]])
    if (closes) app.open.push(app[name])
  }
  if (services[0].factory) await Promise.all(top.map((name) => app[name]))
  return app
}

export const read = (app) => app.db

export function close(app) {
  for (const service of app.open.toReversed()) service.dispose()
}

export function requester([{ factory }]) {
  const [db, cache] = [new Service(), new Service()]
  if (factory) {
    return async (request) => {
      const tx = await factory(db, request)
      const { value } = new Service(new Service(tx, cache), request)
      await tx.dispose()
      return value
    }
  }
  return async (request) => {
    const tx = new Closable(db, request)
    const { value } = new Service(new Service(tx, cache), request)
    tx.dispose()
    return value
  }
}
