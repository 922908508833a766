import { createDatabase } from "../../orders/test/postgres.ts"

/** A database for one test, with the table that the recipes write to. */
export async function createShop() {
  const { address, client } = await createDatabase()
  // A deferred constraint is checked by the commit.
  await client.query("create table orders (item text, unique (item) initially deferred)")
  const items = async () =>
    (await client.query<{ item: string }>("select item from orders")).rows
      .map(({ item }) => item)
      .toSorted()
  return { address, client, items }
}
