import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { constructorOf } from "../declare/cake-proxy.ts"
import type { AnyEffect } from "../declare/values.ts"
import { borrow, defineKind, runEffect } from "./kind.ts"

type Key = Context.Key<unknown, unknown>

/** Provides a key. Its ingredient is a Layer, or the service itself. */
const service = defineKind<Key>({
  label: "service",
  services: "provides",
  wraps: true,
  role: (own) => own,
  check: ({ source }) =>
    !Context.isKey(source) && "needs a service key first: Cake.service(Key, layer).",
  acquire(cake) {
    const [from] = cake.args()
    const share = (value: unknown): AnyEffect => {
      cake.provide(Context.make(cake.source, value))
      return borrow(cake, value)
    }
    if (!Layer.isLayer(from)) return share(from)
    const build = Effect.flatMap(Scope.Scope, (scope) =>
      Layer.buildWithMemoMap(from as Layer.Layer<unknown, unknown>, cake.opening.memoMap, scope),
    )
    return runEffect(cake, build, (built) =>
      share(Context.get(built as Context.Context<unknown>, cake.source)),
    )
  },
})

export const serviceCake = constructorOf(service)
