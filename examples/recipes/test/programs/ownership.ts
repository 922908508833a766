import { Cake } from "fresh-bakery"
import { App } from "../../src/kysely.ts"
import { cache, cachedPool, PerRequest, traced } from "../../src/ownership.ts"
import { report, strict } from "./report.ts"

async function twoRequests(Scope: typeof PerRequest) {
  await using _app = await App.open({}, strict)
  const request = () =>
    Scope.use(
      {},
      async ({ db, shop, pool }) => [
        await db.selectFrom("orders").select("item").execute(),
        await shop.selectFrom("orders").select("item").execute(),
        (await pool.query("select item from orders")).rows,
      ],
      strict,
    ).then(
      (results) => results.flat().length,
      (error) => /already been destroyed|nothing will release it/.exec(error.message)?.[0],
    )
  return [await request(), await request()]
}

// Each of these lacks one `release: false`.
class BareProxy extends PerRequest {
  override db = Cake(traced, this.app.db)
}
class BareSchema extends PerRequest {
  override shop = Cake(this.app.db.withSchema, "public")
}
class BarePool extends PerRequest {
  override pool = Cake(cachedPool, this.app.url)
}

for (const Scope of [PerRequest, BareProxy, BareSchema, BarePool]) {
  await report(Scope.name, twoRequests(Scope))
}
for (const pool of cache.values()) await pool.end()
