// Runs the example that EXAMPLE names. One that only exports its bakery is opened and closed here.
import { ConfigProvider, Effect, Layer } from "effect"
import { Journal } from "../../wired-twice/services.ts"

const { app, layer } = (await import(`../../${process.env.EXAMPLE}`)) as {
  app?: AsyncDisposable
  layer?: Layer.Layer<never, unknown, Journal>
}
await app?.[Symbol.asyncDispose]()
if (layer) {
  await Effect.void.pipe(
    Effect.provide(layer),
    Effect.provide(ConfigProvider.layer(ConfigProvider.fromUnknown({ LOAVES: 1 }))),
    Effect.provideService(Journal, []),
    Effect.runPromise,
  )
}
