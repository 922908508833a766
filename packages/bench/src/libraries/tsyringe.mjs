import "reflect-metadata"
import { container as root, inject, injectable, instanceCachingFactory, Lifecycle } from "tsyringe"
import { buildTop, serving } from "../lazy.mjs"
import { scoped, singletons } from "../services.mjs"

/** Applies the decorators once, as loading a module does. It only disposes what it constructs. */
function decorated(services) {
  return services.map((service) => {
    if (service.factory) return service
    const Class = class extends service.Class {}
    Reflect.defineMetadata(
      "design:paramtypes",
      service.needs.map(() => Object),
      Class,
    )
    service.needs.forEach((need, at) => inject(need)(Class, undefined, at))
    injectable()(Class)
    return { ...service, Class }
  })
}

function register(container, services, lifecycle) {
  for (const { name, needs, Class, factory } of services) {
    if (!factory) container.register(name, { useClass: Class }, { lifecycle })
    else
      container.register(name, {
        useFactory: instanceCachingFactory((c) => factory(needs[0] && c.resolve(needs[0]))),
      })
  }
  return container
}

const get = (container, name) => container.resolve(name)

export function starter(services, top) {
  const classes = decorated(services)
  return () =>
    buildTop(
      register(root.createChildContainer(), classes, Lifecycle.Singleton),
      services,
      top,
      get,
    )
}

export const read = (container) => container.resolve("db")
export const close = (container) => container.dispose()

export function requester() {
  register(
    register(root, decorated(singletons), Lifecycle.Singleton),
    decorated(scoped),
    Lifecycle.ContainerScoped,
  )
  return serving(
    (request) => root.createChildContainer().register("request", { useValue: request }),
    get,
    close,
  )
}
