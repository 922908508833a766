import { randomUUID } from "node:crypto"
import pg from "pg"
import { onTestFinished } from "vitest"

export const { DATABASE_URL } = process.env
if (!DATABASE_URL)
  process.stderr.write("Skipped the tests on a real PostgreSQL server: DATABASE_URL is not set.\n")

/** A database for one test, on the server of DATABASE_URL. */
export async function createDatabase() {
  const name = `orders_${randomUUID().replaceAll("-", "")}`
  const address = Object.assign(new URL(DATABASE_URL!), { pathname: name }).href
  const [admin, client] = [new pg.Client(DATABASE_URL), new pg.Client(address)]
  await admin.connect()
  await admin.query(`create database ${name}`)
  await client.connect()
  onTestFinished(async () => {
    await client.end()
    await admin.query(`drop database ${name} with (force)`)
    await admin.end()
  })
  const connections = async () =>
    (
      await client.query(
        "select state from pg_stat_activity where datname = $1 and application_name = 'orders'",
        [name],
      )
    ).rows
  return { name, address, client, connections }
}
