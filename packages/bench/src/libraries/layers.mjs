import { Context, Effect, Layer, ManagedRuntime } from "effect"
import { singletons } from "../services.mjs"

const keys = new Map()
const keyOf = (name) => keys.get(name) ?? keys.set(name, Context.Service(name)).get(name)
const Db = keyOf("db")

/** One Layer for each service, provided with those of its dependencies that are in the list. */
function wire(services, top) {
  const layers = new Map()
  for (const { name, needs, Class, closes, factory } of services) {
    const make = Effect.flatMap(Effect.all(needs.map(keyOf)), ([first, second]) =>
      factory
        ? Effect.promise(() => factory(first, second))
        : Effect.sync(() => new Class(first, second)),
    )
    const dispose = (service) => (factory ? Effect.promise : Effect.sync)(() => service.dispose())
    const layer = Layer.effect(keyOf(name), closes ? Effect.acquireRelease(make, dispose) : make)
    const provided = needs.flatMap((need) => layers.get(need) ?? [])
    layers.set(name, provided.length === 0 ? layer : Layer.provide(layer, provided))
  }
  return top.length === 1
    ? layers.get(top[0])
    : Layer.mergeAll(...top.map((name) => layers.get(name)))
}

export const starter = (services, top) => async () => {
  const runtime = ManagedRuntime.make(wire(services, top))
  return { runtime, context: await runtime.context() }
}

export const read = ({ context }) => Context.get(context, Db)
export const close = ({ runtime }) => runtime.dispose()

export async function requester(scoped) {
  const { runtime } = await starter(singletons, ["db", "cache"])()
  const handle = Effect.provide(
    Effect.map(keyOf("handler"), ({ value }) => value),
    wire(scoped, ["handler"]),
  )
  return (request) => runtime.runPromise(Effect.provideService(handle, keyOf("request"), request))
}

export const layerRequester = requester
