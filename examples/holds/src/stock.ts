import { Clock, Data, Duration, Effect, Schedule } from "effect"
import { SqlClient } from "effect/sql"

const holdTime = Duration.minutes(15)

export class SoldOut extends Data.TaggedError("SoldOut")<{ readonly product: string }> {}

export const migrate = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`create table products (name text primary key, baked integer not null)`
  yield* sql`insert into products values ('baguette', 5), ('brioche', 1)`
  yield* sql`create table holds (product text not null, expires integer not null)`
  yield* sql`create view shelf as
    select name, baked - (select count(*) from holds where product = name) as free from products`
})

export const makeStock = Effect.map(SqlClient.SqlClient, (sql) => ({
  free: Effect.map(sql<{ name: string; free: number }>`select * from shelf`, (rows) =>
    Object.fromEntries(rows.map(({ name, free }) => [name, free])),
  ),
  hold: Effect.fn("Stock.hold")(function* (product: string) {
    const expires = (yield* Clock.currentTimeMillis) + Duration.toMillis(holdTime)
    const held = yield* sql`insert into holds
      select name, ${expires} from shelf where name = ${product} and free > 0 returning 1`
    if (held.length === 0) yield* new SoldOut({ product })
  }),
}))

/** Each minute, it puts back on the shelf what nobody has fetched. */
export const expireHolds = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  const now = yield* Clock.currentTimeMillis
  const expired = yield* sql`delete from holds where expires <= ${now} returning 1`
  if (expired.length > 0) yield* Effect.log(`${expired.length} holds expired`)
}).pipe(Effect.withSpan("expireHolds", { root: true }), Effect.repeat(Schedule.spaced("1 minute")))
