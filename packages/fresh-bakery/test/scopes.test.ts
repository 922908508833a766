import { BakeError, Bakery, Cake, CloseError, NotOpenError } from "fresh-bakery"
import { expect, test } from "vitest"
import { kitchen, rejection, settle } from "./kitchen.ts"

function application() {
  const { log, part, make } = kitchen()
  class App extends Bakery {
    db = part("db")
  }
  class Tenant extends Bakery {
    app = Cake.parent(App)
    schema = part("schema", this.app.db)
  }
  class Request extends Bakery {
    tenant = Cake.parent(Tenant)
    tx = part("tx", this.tenant.schema, this.tenant.app.db)
  }
  return { App, Tenant, Request, log, make }
}

test("a child borrows the parent that is passed, else the shared one, and never releases it", async () => {
  const { App, Tenant, log, make } = application()
  await using shared = await App.open()
  await using own = await App.openIsolated()
  const standIn = { db: make("stand-in") }
  expect(await Tenant.use({}, ({ app }) => app.db)).toBe(shared.db)
  expect(await Tenant.use({ app: own }, ({ app }) => app.db)).toBe(own.db)
  expect(await Tenant.use({ app: standIn }, ({ app }) => app.db)).toBe(standIn.db)
  expect(new Set(log.filter((line) => line.startsWith("-")))).toEqual(new Set(["-schema"]))
})

test("with no parent, or the wrong one, the error says what to do", async () => {
  const { Tenant } = application()
  const error = await rejection(Tenant.openIsolated(), BakeError)
  expect(error.cause).toBeInstanceOf(NotOpenError)
  expect(error.message).toContain(
    'App is not open: open it first, pass it as the input "app", or provide its layer.',
  )
  await using other = await class Other extends Bakery {}.openIsolated()
  for (const app of [other, undefined]) {
    await expect(Tenant.openIsolated({ app: app as never })).rejects.toThrow(
      "Its input is not an open App. Pass what open() gave.",
    )
  }
})

test("a closing parent takes no new children, and waits for the open ones, at any depth", async () => {
  const { App, Tenant, Request, log } = application()
  const app = await App.open()
  const tenant = await Tenant.openIsolated()
  const request = await Request.openIsolated({ tenant })
  const closing = Promise.all([app.close(), tenant.close()])
  await settle()
  await expect(Tenant.openIsolated()).rejects.toThrow(
    "App is not open: it has begun to close, and takes no new children.",
  )
  expect([request.tenant.app.db.name, log.splice(0)]).toEqual(["db", ["+db", "+schema", "+tx"]])
  await request.close()
  await closing
  expect(log).toEqual(["-tx", "-schema", "-db"])
})

test("closeTimeout bounds the wait for children", async () => {
  const { App, Tenant, log } = application()
  const app = await App.open({}, { closeTimeout: 5 })
  await using _ = await Tenant.openIsolated()
  expect((await rejection(app.close(), CloseError)).message).toContain(
    "the wait for 1 open child scope(s) timed out after 5 ms",
  )
  expect(log.at(-1)).toBe("-db")
})

test("so does closeWithin", async () => {
  const { App, Tenant } = application()
  const app = await App.open({}, { closeWithin: 5 })
  await using _ = await Tenant.openIsolated()
  expect((await rejection(app.close(), CloseError)).message).toContain(
    "the wait for 1 open child scope(s) was cut short: the close timed out after 5 ms",
  )
})

test("the shared bakery of a subclass stands in for a parent that is not open itself", async () => {
  const { App, Tenant, make } = application()
  class TestApp extends App {}
  const test = await TestApp.open({ db: make("fake") })
  const nameOfDb = () => Tenant.use({}, ({ app }) => app.db.name)
  expect(await nameOfDb()).toBe("fake")
  expect(await App.open().then((app) => nameOfDb().finally(app.close))).toBe("db")
  await test.close()
  await rejection(nameOfDb(), BakeError)
})
