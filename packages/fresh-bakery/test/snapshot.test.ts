import { once } from "node:events"
import { Schedule } from "effect"
import { Bakery, Cake, handMade, InputError, renew, type Snapshot, snapshotOf } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { gate, settle, thrower } from "./kitchen.ts"

const map = <T>({ cakes }: Snapshot, pick: (cake: Snapshot["cakes"][string]) => T) =>
  Object.fromEntries(Object.entries(cakes).map(([path, cake]) => [path, pick(cake)]))
const states = (snapshot: Snapshot) => map(snapshot, ({ state }) => state)

function service() {
  const [connected, ended] = [gate<{ pool: string }>(), gate()]
  class App extends Bakery {
    settings = Cake.param<string>()
    db = handMade(
      Cake((_) => connected.passed, this.settings),
      { release: () => ended.passed, check() {} },
    )
    users = Cake((_) => "secret", this.db)
  }
  class Later extends Bakery {
    part = Cake(1)
  }
  class Service extends Bakery {
    config = Cake({ dsn: "secret" })
    app = Cake(App, { settings: this.config.dsn })
    later = Cake(Later)
    routes = Cake(
      (..._) => {},
      this.app.db.pool,
      Cake((_) => {}, this.later),
    )
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
  }
  return { Service, PerRequest, connect: () => connected.open({ pool: "secret" }), ended }
}

describe.each([1, 2])("with concurrency %i", (concurrency) => {
  test("a snapshot follows each cake from waiting to released, and holds no value", async () => {
    const { Service, PerRequest, connect, ended } = service()
    const opening = Service.open({}, { concurrency })
    await settle()
    const during = snapshotOf(Service)
    expect(during).toMatchObject({
      bakery: "Service",
      state: "opening",
      cakes: { "app.db": { ms: expect.any(Number) } },
    })
    expect(states(during)).toMatchObject({
      config: "baked",
      app: "baking",
      "app.db": "baking",
      "app.users": "waiting",
      routes: "waiting",
    })
    expect(map(during, ({ needs }) => needs.join())).toEqual({
      config: "",
      app: "config",
      "app.settings": "config",
      "app.db": "app.settings",
      "app.users": "app.db",
      later: "",
      "later.part": "",
      routes: "app.db,later",
    })
    connect()
    const opened = await opening
    const scope = await PerRequest.openIsolated({ app: opened.app })
    const open = snapshotOf(opened)
    expect(open).toMatchObject({
      state: "open",
      cakes: {
        app: { bakery: "App", kind: "bakery" },
        "app.db": { inside: "app", hasCheck: true },
      },
      scopes: [{ bakery: "PerRequest", parent: "app", ms: expect.any(Number) }],
    })
    expect([new Set(Object.values(states(open))), JSON.stringify(open).includes("secret")]).toEqual(
      [new Set(["baked"]), false],
    )
    await scope.close()
    const closing = opened.close()
    await settle()
    expect(states(snapshotOf(Service))).toMatchObject({
      config: "baked",
      app: "releasing",
      "app.db": "releasing",
      "app.users": "released",
      "later.part": "released",
      routes: "released",
    })
    ended.open()
    await closing
    expect([snapshotOf(Service), snapshotOf(opened)]).toEqual(
      Array(2).fill({ bakery: "Service", state: "closed", cakes: {}, scopes: [] }),
    )
  })
})

test("it tells of tasks, keyed values, leaks and failures, with no key or message", async () => {
  const crash = gate()
  const flaky = vi.fn((stop: AbortSignal) => once(stop, "abort")).mockRejectedValueOnce("secret")
  class Storage extends Bakery {
    pool = Cake(1)
  }
  class App extends Bakery {
    worker = handMade(
      Cake.task((stop) => flaky(stop), Cake.stop),
      { retry: Schedule.forever },
    )
    doomed = Cake.task(() => crash.passed)
    tenants = Cake.keyed((id: Cake<string>) => Cake(Storage, { pool: Cake(Number, id) }))
    storage = Cake.keyed(() => Cake(Storage))
    client = Cake(() => ({ end() {} }))
  }
  vi.spyOn(console, "warn").mockImplementationOnce(() => {})
  const app = await App.open({}, { onEvent() {} })
  await Promise.all([app.tenants("secret"), app.tenants("secret"), renew(app.storage)])
  await vi.waitUntil(() => flaky.mock.calls.length === 2)
  crash.fail(new Error("secret"))
  await settle()
  const snapshot = snapshotOf(app)
  expect(snapshot.cakes).toMatchObject({
    worker: { state: "baked", running: true, restarts: 1 },
    doomed: { state: "failed", running: false },
    tenants: { values: 1, leases: 2 },
    "storage.pool": { state: "baked", inside: "storage" },
    client: { leaked: "end" },
  })
  expect(JSON.stringify(snapshot)).not.toContain("secret")
  await expect(app.close()).rejects.toThrow("doomed")
})

test("a deferred cake needs the very cake that it uses, and a branch tells of its task", async () => {
  class Storage extends Bakery {
    pool = Cake({})
  }
  class App extends Bakery {
    storage = Cake(Storage)
    lazy = Cake.lazy(Cake((pool) => pool, this.storage.pool))
    keyed = Cake.keyed((id: Cake<string>) => Cake((..._) => 1, id, this.storage.pool))
    worker = Cake.select(Cake("on"), {
      on: Cake.task((_, stop) => once(stop, "abort"), this.storage.pool, Cake.stop),
    })
  }
  await using app = await App.open()
  const needs = ["storage.pool"]
  expect(snapshotOf(app).cakes).toMatchObject({
    lazy: { needs },
    keyed: { needs },
    worker: { needs, running: true, restarts: 0 },
  })
})

test("a rollback shows the cake that failed", async () => {
  let seen!: Snapshot
  class App extends Bakery {
    first = handMade(Cake.self, { release: (self) => void (seen = snapshotOf(self)) })
    bad = Cake(thrower())
    never = Cake(1)
  }
  await expect(App.openIsolated()).rejects.toThrow("boom")
  expect([seen.state, states(seen)]).toEqual([
    "closing",
    { first: "releasing", bad: "failed", never: "waiting" },
  ])
})

test("a Cake.auto needs the names that it has read", async () => {
  class App extends Bakery {
    db = Cake("db")
    unused = Cake(1)
    users = Cake.auto(({ db }: { db: string }) => db)
    none = Cake.auto(() => 0)
  }
  expect(map(await App.use({}, snapshotOf), ({ needs }) => needs)).toMatchObject({
    users: ["db"],
    none: [],
  })
})

test("two bakeries under one field do not hide each other's cakes", async () => {
  const connected = gate()
  class Mail extends Bakery {
    host = Cake("host")
    client = Cake((_) => connected.passed, this.host)
  }
  class Chat extends Bakery {
    token = Cake("token")
    client = Cake((_) => 1, this.token)
  }
  class App extends Bakery {
    plugins = Cake.many<object>(Cake(Mail), Cake(Chat), Cake(Chat))
  }
  const opening = App.open()
  await settle()
  const { cakes } = snapshotOf(App)
  connected.open()
  await (await opening).close()
  expect(cakes).toMatchObject({
    plugins: { bakery: "Mail and Chat" },
    "plugins.client": { state: "baking", needs: ["plugins.host", "plugins.token"] },
  })
})

test("a cake's time does not begin with a piece that it takes", async () => {
  const slow = gate()
  class App extends Bakery {
    fast = Cake(() => ({ port: 1 }))
    slow = Cake(() => slow.passed)
    routes = Cake((..._) => 1, this.fast.port, this.slow)
  }
  const opening = App.open({}, { concurrency: 4 })
  await settle()
  const waiting = snapshotOf(App).cakes.routes
  slow.open()
  await using app = await opening
  const { cakes } = snapshotOf(app)
  expect(waiting).not.toHaveProperty("baking")
  expect(cakes.routes!.baking!.at).toBeGreaterThan(cakes.slow!.baking!.at)
})

test("it says what it takes", () => {
  expect(() => snapshotOf({})).toThrow(InputError)
})

test("under run, a slow opening and a slow close say what they are waiting for", async () => {
  const { Service, PerRequest, connect, ended } = service()
  const printed = vi.spyOn(console, "error").mockImplementation(() => {})
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] })
  onTestFinished(() => void vi.useRealTimers())
  const stop = new AbortController()
  const running = run(Service, {}, { signal: stop.signal, closeTimeout: 60_000 })
  await vi.advanceTimersByTimeAsync(10_000)
  connect()
  await vi.advanceTimersByTimeAsync(20_000)
  const scope = await PerRequest.openIsolated({ app: Service.current().app })
  stop.abort()
  await vi.advanceTimersByTimeAsync(10_000)
  ended.open()
  await Promise.all([scope.close(), running])
  expect(printed.mock.calls.flat()).toEqual([
    'Service is still opening after 10 s. It is waiting for: cake "app.db" (baking for 10.0 s)',
    "Service is still closing after 10 s. It is waiting for: a scope of PerRequest (open for 10.0 s)",
  ])
})

describe("a wait that goes on", () => {
  function printedInFakeTime() {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {})
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] })
    onTestFinished(() => void vi.useRealTimers())
    onTestFinished(() => void (process.exitCode = undefined))
    printed.mockClear()
    return () => printed.mock.calls.flat().filter((line) => typeof line === "string")
  }

  test("is told again only when it is for something else, such as a rollback", async () => {
    const printed = printedInFakeTime()
    const [refused, ended] = [gate(), gate()]
    class App extends Bakery {
      db = handMade(Cake(Object), { release: () => ended.passed })
      cache = Cake(() => refused.passed.then(() => Promise.reject(new Error("no"))))
    }
    const running = run(App, {}, { closeTimeout: 60_000 })
    await vi.advanceTimersByTimeAsync(25_000)
    refused.open()
    await vi.advanceTimersByTimeAsync(20_000)
    expect(printed()).toEqual([
      'App is still opening after 10 s. It is waiting for: cake "cache" (baking for 10.0 s)',
      'App is still rolling back after 30 s, because cake "cache" failed. It is waiting for: cake "db" (releasing for 5.0 s)',
    ])
    ended.open()
    await running
  })

  test("names each class of scope once, and keeps the scopes that the close gave up on", async () => {
    const printed = printedInFakeTime()
    const { Service, PerRequest, connect, ended } = service()
    class PerJob extends PerRequest {}
    const stop = new AbortController()
    const running = run(Service, {}, { signal: stop.signal, closeTimeout: 15_000 })
    connect()
    await vi.advanceTimersByTimeAsync(0)
    const { app } = Service.current()
    const classes = Array.from({ length: 31 }, (_, at) => (at === 15 ? PerJob : PerRequest))
    const scopes = await Promise.all(classes.map((Scope) => Scope.openIsolated({ app })))
    stop.abort()
    await vi.advanceTimersByTimeAsync(20_000)
    const open =
      "a scope of PerRequest (open for 20.0 s) and 29 younger, a scope of PerJob (open for 20.0 s)"
    expect(printed()[1]).toBe(
      `Service is still closing after 20 s. It is waiting for: cake "app.db" (releasing for 5.0 s), ${open}`,
    )
    expect(snapshotOf(Service).scopes).toHaveLength(31)
    ended.open()
    await Promise.all([running, ...scopes.map((scope) => scope.close())])
    expect(String(vi.mocked(console.error).mock.lastCall)).toContain(
      "Still open: PerRequest for 15.0 s and 29 younger, PerJob for 15.0 s",
    )
  })
})
