import { Context, Deferred, Effect, Fiber, Layer, Scope } from "effect"
import { SqlClient, type SqlError } from "effect/sql"

/**
 * `withTransaction` as a Layer: the queries under it share a transaction, which commits if its
 * Scope closes with success. A fiber waits inside the transaction, and lends out its services.
 */
export const Transaction = Layer.effectContext(
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const begun = yield* Deferred.make<Context.Context<never>, SqlError.SqlError>()
    const outcome = yield* Deferred.make<boolean>()
    const inside = Effect.gen(function* () {
      yield* Deferred.succeed(begun, Context.omit(Scope.Scope)(yield* Effect.context()))
      if (!(yield* Deferred.await(outcome))) yield* Effect.fail("rollback" as const)
    })
    const holder = yield* sql.withTransaction(inside).pipe(
      Effect.catchIf(
        (error) => error === "rollback",
        () => Effect.void,
      ),
      Effect.onError((cause) => Deferred.failCause(begun, cause)),
      Effect.forkScoped,
    )
    const services = yield* Deferred.await(begun)
    yield* Effect.addFinalizer((exit) =>
      Deferred.succeed(outcome, exit._tag === "Success").pipe(
        Effect.andThen(Fiber.join(holder)),
        Effect.orDie,
      ),
    )
    return services
  }),
)
