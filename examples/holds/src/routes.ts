import { Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServerRequest, HttpServerResponse } from "effect/http"
import { Bakery, Cake } from "fresh-bakery"
import { makeStock } from "./stock.ts"
import { Transaction } from "./transaction.ts"

/** Open for one request. */
export class PerRequest extends Bakery {
  transaction = Cake.layer(Transaction)
  stock = Cake(makeStock)
}

const Basket = Schema.Array(Schema.String).check(Schema.isMinLength(1), Schema.isMaxLength(100))

const show = Effect.flatMap(PerRequest.service("stock"), ({ free }) => free).pipe(
  Effect.provide(PerRequest.layer()),
  Effect.flatMap(HttpServerResponse.json),
)

const holdAll = (products: readonly string[]) =>
  Effect.gen(function* () {
    const stock = yield* PerRequest.service("stock")
    for (const product of products) yield* stock.hold(product)
  }).pipe(Effect.provide(PerRequest.layer()))

// The errors are caught outside the Layer, so that it sees them and rolls back.
const hold = HttpServerRequest.schemaBodyJson(Basket).pipe(
  Effect.tap(holdAll),
  Effect.tap((products) => Effect.log(`held ${products.join(", ")}`)),
  Effect.flatMap((held) => HttpServerResponse.json({ held }, { status: 201 })),
  Effect.catchTags({
    SoldOut: ({ product }) => HttpServerResponse.json({ soldOut: product }, { status: 409 }),
    SchemaError: ({ message }) => HttpServerResponse.json({ error: message }, { status: 400 }),
  }),
)

export const routes = Layer.mergeAll(
  HttpRouter.add("GET", "/stock", show),
  HttpRouter.add("POST", "/holds", hold),
)
