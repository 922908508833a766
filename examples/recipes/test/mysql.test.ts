import { randomUUID } from "node:crypto"
import { createConnection, type RowDataPacket } from "mysql2/promise"
import { expect, onTestFinished, test } from "vitest"
import { run } from "./run.ts"

const { MYSQL_URL } = process.env
if (!MYSQL_URL)
  process.stderr.write("Skipped the tests on a real MariaDB server: MYSQL_URL is not set.\n")

test.runIf(MYSQL_URL)("mysql2 commits a success, rolls back the rest, and exits", async () => {
  const name = `orders_${randomUUID().replaceAll("-", "")}`
  const admin = await createConnection(MYSQL_URL!)
  await admin.query(`create database ${name}`)
  onTestFinished(async () => {
    await admin.query(`drop database ${name}`)
    await admin.end()
  })
  await admin.query(`create table ${name}.orders (item text)`)

  const address = Object.assign(new URL(MYSQL_URL!), { pathname: name }).href
  expect(await run("mysql2", { DATABASE_URL: address })).toEqual([
    "success: done",
    "throw: RangeError",
    "lost connection: CloseError",
    "of 60 at once: 30",
    "close: done",
    "afterwards: refused",
  ])
  const [rows] = await admin.query<RowDataPacket[]>(`select item from ${name}.orders`)
  const rolls = Array.from({ length: 30 }, (_, at) => `roll ${at * 2}`)
  expect(rows.map(({ item }): string => item).toSorted()).toEqual(
    ["loaf", "outside", ...rolls].toSorted(),
  )
})
