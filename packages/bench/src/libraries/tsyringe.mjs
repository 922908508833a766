import "reflect-metadata"
import {
  container as root,
  inject,
  injectable,
  instanceCachingFactory,
  instancePerContainerCachingFactory,
  Lifecycle,
} from "tsyringe"
import { buildTop, passingPromises, serving } from "../lazy.mjs"
import { singletons } from "../services.mjs"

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
  const caching =
    lifecycle === Lifecycle.Singleton ? instanceCachingFactory : instancePerContainerCachingFactory
  for (const { name, needs, Class, factory } of services) {
    if (!factory) container.register(name, { useClass: Class }, { lifecycle })
    else
      container.register(name, {
        useFactory: caching((c) =>
          factory(needs[0] && c.resolve(needs[0]), needs[1] && c.resolve(needs[1])),
        ),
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

export function requester(scoped) {
  register(
    register(root, decorated(singletons), Lifecycle.Singleton),
    decorated(passingPromises(scoped)),
    Lifecycle.ContainerScoped,
  )
  // It does not dispose what a factory makes, so the caller has to.
  const closeAsync = async (scope) => {
    await (await get(scope, "tx")).dispose()
    await close(scope)
  }
  return serving(
    scoped,
    (request) => root.createChildContainer().register("request", { useValue: request }),
    get,
    scoped[0].factory ? closeAsync : close,
  )
}
