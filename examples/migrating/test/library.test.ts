import { readFileSync } from "node:fs"
import { describe, expect, onTestFinished, test } from "vitest"
import { start as withAwilix } from "../src/with-awilix.ts"
import { start as withBakery } from "../src/with-bakery.ts"

const config = { loanDays: 14, finePerDay: 20, maxLoans: 1 }

describe.each([
  ["Awilix", withAwilix],
  ["a bakery", withBakery],
])("the library, wired by %s", (_, start) => {
  async function openLibrary() {
    const time = { day: 0 }
    const mails: string[] = []
    const app = await start(config, {
      clock: { today: () => time.day },
      mailer: { send: (to, text) => void mails.push(`${to}: ${text}`) },
    })
    onTestFinished(() => app.close())
    const ask = (action: string, ...args: string[]) =>
      app.router.handle(action, ...args).body as string
    const [ada, alan] = [ask("join", "ada"), ask("join", "alan")] as const
    const [emma, ulysses] = [ask("stock", "Emma"), ask("stock", "Ulysses")] as const
    return { app, ask, time, mails, ada, alan, emma, ulysses }
  }

  test("lends a book to one member at a time, within the limit", async () => {
    const { app, ask, ada, alan, emma, ulysses } = await openLibrary()
    expect(app.router.handle("borrow", ada, emma).status).toBe(200)
    expect(ask("borrow", alan, emma)).toBe("The book is on loan.")
    expect(ask("borrow", ada, ulysses)).toBe("Return a book first.")
    expect(ask("counts")).toEqual({ lent: 1, returned: 0 })
  })

  test("reminds, fines, and lends again once the fine is paid", async () => {
    const { app, ask, time, mails, ada, emma } = await openLibrary()
    const loan = ask("borrow", ada, emma)
    time.day = 17
    ask("remind")
    ask("return", loan)
    expect(mails.at(-1)).toBe("ada: Emma is overdue.")
    expect((await app.accountOf(ada)).summary.owed).toBe(60)
    expect(ask("borrow", ada, emma)).toBe("Pay your fines first.")
    ask("pay", ada)
    expect(app.router.handle("borrow", ada, emma).status).toBe(200)
  })

  test("tells the next in line that a book is back", async () => {
    const { ask, mails, ada, alan, emma } = await openLibrary()
    const loan = ask("borrow", ada, emma)
    ask("reserve", alan, emma)
    ask("return", loan)
    expect(mails).toEqual(["ada: Welcome.", "alan: Welcome.", "alan: Emma is back."])
  })

  test("gives each request its own account", async () => {
    const { app, ask, ada, alan, emma } = await openLibrary()
    ask("borrow", ada, emma)
    const accounts = await Promise.all([app.accountOf(ada), app.accountOf(alan)])
    expect(accounts.map(({ summary }) => summary.titles)).toEqual([["Emma"], []])
  })

  test("runs with no fakes, and releases what it has started", async () => {
    const app = await start(config, {})
    app.router.handle("join", "ada")
    await app.close()
    expect(app.logger.lines.toSorted()).toEqual([
      "database closed",
      "database connected",
      "mail to ada: Welcome.",
      "reminders stopped",
    ])
  })
})

test("the bakery's wiring is no longer than Awilix's, in lines of code or in characters", () => {
  const sizeOf = (name: string) => {
    const text = readFileSync(new URL(`../src/${name}.ts`, import.meta.url), "utf8")
    return { lines: text.match(/^.+$/gm)!.length, characters: text.length }
  }
  const [bakery, awilix] = [sizeOf("with-bakery"), sizeOf("with-awilix")]
  expect(bakery.lines).toBeLessThanOrEqual(awilix.lines)
  expect(bakery.characters).toBeLessThanOrEqual(awilix.characters)
})
