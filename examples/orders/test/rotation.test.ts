import { execFileSync } from "node:child_process"
import { randomUUID } from "node:crypto"
import { mkdtemp, open, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import pg from "pg"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { start } from "../../test/process.ts"
import { order, post } from "./client.ts"
import { createDatabase, DATABASE_URL } from "./postgres.ts"

async function asAdmin(text: string) {
  const admin = new pg.Client(DATABASE_URL)
  await admin.connect()
  return admin.query(text).finally(() => admin.end())
}

const rule = "select from pg_hba_file_rules where '+password_users' = any(user_name)"
const asksForPasswords = Boolean(DATABASE_URL && (await asAdmin(rule)).rowCount)
// CI adds the line itself, so there its absence has to fail the test.
const isSkipped = !DATABASE_URL || (!asksForPasswords && !process.env.CI)
if (DATABASE_URL && isSkipped) {
  process.stderr.write(
    "Skipped the test of password rotation: pg_hba.conf lacks the line in examples/orders/README.md.\n",
  )
}

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 })

/** A database whose owner has to give a password, and a file for that password. */
async function createAccount() {
  const role = `orders_${randomUUID().replaceAll("-", "")}`
  await asAdmin(
    "do $$ begin create role password_users; exception when duplicate_object then null; end $$",
  )
  await asAdmin(`create role ${role} login in role password_users`)
  const folder = await mkdtemp(join(tmpdir(), "orders-"))
  onTestFinished(async () => {
    await rm(folder, { recursive: true })
    await asAdmin(`drop role ${role}`)
  })
  const { name, address, client } = await createDatabase()
  await client.query(`alter database ${name} owner to ${role}`)
  const file = join(folder, "password")
  return {
    client,
    file,
    address: Object.assign(new URL(address), { username: role, password: "" }).href,
    async setPassword(password: string) {
      await client.query(`alter role ${role} password ${pg.escapeLiteral(password)}`)
      await writeFile(file, `${password}\n`)
    },
    async backends() {
      const text = "select pid from pg_stat_activity where usename = $1"
      return (await client.query<{ pid: number }>(text, [role])).rows.map(({ pid }) => pid)
    },
  }
}

function startService({ address, file }: { address: string; file: string }) {
  return start("orders/src/main.ts", {
    DATABASE_URL: address,
    DATABASE_PASSWORD_FILE: file,
    HOST: "127.0.0.1",
    PORT: "0",
    DRAIN_MS: "0",
    WEBHOOK_URL: "",
  })
}

describe.skipIf(isSkipped)("with password authentication", () => {
  test("a wrong password stops the start", async () => {
    const account = await createAccount()
    await account.setPassword("right")
    await writeFile(account.file, "wrong")
    expect(await startService(account).ended).toEqual({
      code: 1,
      output: expect.stringContaining("password authentication failed"),
    })
  })

  test("the password also goes with a URL that has its host in the query, as a socket's has", async () => {
    const account = await createAccount()
    await account.setPassword("%41 +@/#?&")
    const { username, hostname, port, pathname } = new URL(account.address)
    const query = `host=${hostname}&port=${port}&options=-c search_path=public`
    const address = `postgres://${username}@${pathname}?${query}`
    expect(await startService({ ...account, address }).printed(/(listening|failed)/)).toBe(
      "listening",
    )
  })

  test("a shutdown during a renewal is clean, even with a further SIGHUP", async () => {
    const account = await createAccount()
    await account.setPassword("right")
    const { child, printed, ended } = startService(account)
    await printed(/(listening)/)
    // The renewal waits for as long as nobody writes to this pipe.
    await rm(account.file)
    execFileSync("mkfifo", [account.file])
    child.kill("SIGHUP")
    const pipe = await open(account.file, "w")
    child.kill("SIGTERM")
    await printed(/(storage\.rotation)\\" released/)
    child.kill("SIGHUP")
    await pipe.writeFile("right").finally(() => pipe.close())
    expect(await ended).toEqual({ code: 0, output: expect.not.stringContaining("renewal failed") })
  })

  test("20 rotations under load fail no request, and a wrong password changes nothing", async () => {
    const account = await createAccount()
    await account.setPassword("secret 0")
    const { child, printed, ended } = startService(account)
    let log = ""
    child.stdout.on("data", (chunk) => (log += chunk))
    const url = await printed(/"url":"([^"]+)"/)
    const timesLogged = (text: string) => log.split(text).length - 1

    const answers: (number | string)[] = []
    let [sent, isOver] = [0, false]
    onTestFinished(() => void (isOver = true))
    async function customer() {
      while (!isOver && sent < 100_000) {
        const response = await post(url, order(`r${sent++}`, "brioche"))
        const body = await response.text()
        answers.push(response.ok ? response.status : body)
      }
    }
    const load = Promise.allSettled(Array.from({ length: 15 }, customer))
    async function serveMore() {
      const enough = answers.length + 15
      await eventually(() => expect(answers.length).toBeGreaterThan(enough))
    }

    let earlier: number[] = []
    for (let round = 1; round <= 20; round++) {
      earlier = await account.backends()
      await account.setPassword(`secret ${round} %41&+@/#'`)
      // For a while the service has only a password that is no longer valid.
      await serveMore()
      child.kill("SIGHUP")
      await eventually(() => expect(timesLogged('storage.database\\" renewed')).toBe(round))
    }
    const lastPool = await eventually(async () => {
      const backends = await account.backends()
      expect([backends.length, backends.filter((pid) => earlier.includes(pid))]).toEqual([10, []])
      return new Set(backends)
    })

    await writeFile(account.file, "secret but wrong")
    child.kill("SIGHUP")
    await printed(/(password authentication failed).*renewal failed/)
    await serveMore()
    expect((await fetch(`${url}/ready`)).status).toBe(200)
    await eventually(async () => expect(new Set(await account.backends())).toEqual(lastPool))

    isOver = true
    expect((await load).filter(({ status }) => status === "rejected")).toEqual([])
    expect(new Set(answers)).toEqual(new Set([201]))
    expect((await account.client.query("table orders")).rowCount).toBe(sent)

    // The probe asks the pool in use, which cannot connect again with its outdated password.
    await account.setPassword("secret 21")
    await account.client.query("select pg_terminate_backend(unnest($1::int[]))", [
      await account.backends(),
    ])
    await eventually(async () => expect((await fetch(`${url}/ready`)).status).toBe(503))
    child.kill("SIGHUP")
    await eventually(async () => expect((await fetch(`${url}/ready`)).status).toBe(200))

    child.kill("SIGTERM")
    expect(await ended).toEqual({ code: 0, output: expect.not.stringContaining("secret") })
  })
})
