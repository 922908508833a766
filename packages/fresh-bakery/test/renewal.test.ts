import { once } from "node:events"
import { Effect } from "effect"
import {
  BakeError,
  Bakery,
  type BakeryEvent,
  Cake,
  CloseError,
  DeclarationError,
  drop,
  handMade,
  health,
  NotOpenError,
  renew,
} from "fresh-bakery"
import { describe, expect, test, vi } from "vitest"
import { gate, kitchen, rejection, settle } from "./kitchen.ts"

const died = new Error("died")

function application() {
  const { log, make } = kitchen()
  const secret = { read: vi.fn(async () => "first") }
  class Storage extends Bakery {
    password = Cake(() => secret.read())
    pool = Cake(make, this.password)
  }
  class App extends Bakery {
    storage = Cake.keyed(() => Cake(Storage))
  }
  const passwordOf = async ({ storage }: ReturnType<typeof App.current<App>>) => {
    await using lease = await storage()
    return lease.value.password
  }
  return { App, log, secret, passwordOf }
}

describe("renew", () => {
  test("bakes the next value while the present one serves, and releases that after its last lease", async () => {
    const [{ App, log, secret, passwordOf }, next] = [application(), gate<string>()]
    const app = await App.open()
    const lease = await app.storage()
    secret.read.mockReturnValue(next.passed)
    const renewal = renew(app.storage)
    await settle()
    const during = await passwordOf(app)
    next.open("second")
    await renewal
    expect([during, await passwordOf(app), [...log]]).toEqual([
      "first",
      "second",
      ["+first", "+second"],
    ])
    await lease.close()
    await app.close()
    expect(log).toEqual(["+first", "+second", "-first", "-second"])
  })

  test("that fails rejects, and changes nothing", async () => {
    const { App, log, secret, passwordOf } = application()
    await using app = await App.open()
    await passwordOf(app)
    secret.read.mockRejectedValue(died)
    expect(await rejection(renew(app.storage), BakeError)).toMatchObject({
      cake: "storage.password",
      cause: died,
    })
    expect([await passwordOf(app), log]).toEqual(["first", ["+first"]])
  })

  test("calls during a renewal share one further renewal, also when it fails", async () => {
    const [{ App, log, secret, passwordOf }, stale] = [application(), gate<string>()]
    await using app = await App.open()
    await passwordOf(app)
    secret.read.mockReturnValueOnce(stale.passed).mockResolvedValue("newest")
    const first = rejection(renew(app.storage), BakeError)
    await settle()
    const later = [renew(app.storage), renew(app.storage)]
    stale.fail(died)
    await Promise.all([first, ...later])
    expect([secret.read.mock.calls.length, log]).toEqual([3, ["+first", "+newest", "-first"]])
  })

  test("bakes a key that has no value yet, once", async () => {
    const { App, log, passwordOf } = application()
    await using app = await App.open()
    await Promise.all([renew(app.storage), passwordOf(app)])
    expect(log).toEqual(["+first"])
  })

  test("is stopped by the close, and refused after it", async () => {
    let bakes = 0
    class App extends Bakery {
      value = Cake.keyed(() => Cake(() => (++bakes === 1 ? Effect.void : Effect.never)))
    }
    const app = await App.open()
    const { value } = app
    await value()
    const renewals = [renew(value), renew(value)].map((each) => rejection(each, NotOpenError))
    await settle()
    await Promise.all([app.close(), ...renewals])
    await rejection(renew(value), NotOpenError)
    await rejection(drop(value), NotOpenError)
  })

  test("100,000 of them leave the heap flat", async () => {
    class Storage extends Bakery {
      pool = handMade(
        Cake((signal) => ({ signal, end() {} }), Cake.signal),
        { release() {}, check() {} },
      )
    }
    class App extends Bakery {
      storage = Cake.keyed(() => Cake(Storage))
    }
    await using app = await App.open()
    const heapAfter = async (count: number) => {
      for (let at = 0; at < count; at++) {
        await renew(app.storage)
        // A weak table keeps the size that it has reached between two collections.
        if (at % 2500 === 0) gc!()
      }
      await settle()
      gc!()
      return process.memoryUsage().heapUsed
    }
    const before = await heapAfter(5000)
    // Keeping as little as one small object for each would add more than this.
    expect((await heapAfter(100_000)) - before).toBeLessThan(100_000 * 16)
  })
})

describe("drop", () => {
  test("retires one key's value, and the next lease bakes anew", async () => {
    const { log, make } = kitchen()
    class App extends Bakery {
      pools = Cake.keyed((id: Cake<string>) => Cake(make, id))
    }
    await using app = await App.open()
    const [held, other] = [await app.pools("a"), await app.pools("b")]
    await other.close()
    await Promise.all([drop(app.pools, "a"), drop(app.pools, "unknown")])
    const fresh = await app.pools("a")
    expect([fresh.value === held.value, [...log]]).toEqual([false, ["+a", "+b", "+a"]])
    await held.close()
    await drop(app.pools, "b")
    expect(log.slice(3)).toEqual(["-a", "-b"])
    // @ts-expect-error a key of the wrong type
    await drop(app.pools, 1)
    // @ts-expect-error no key
    await expect(renew(app.pools)).rejects.toThrow("without one")
  })

  test("lets the next renewal begin, though the last one is stuck", async () => {
    const [{ App, secret, passwordOf }, stuck] = [application(), gate<string>()]
    await using app = await App.open()
    secret.read.mockReturnValueOnce(stuck.passed).mockResolvedValue("newest")
    const first = renew(app.storage)
    await settle()
    await drop(app.storage)
    await renew(app.storage)
    stuck.open("stale")
    await first
    expect(await passwordOf(app)).toBe("newest")
  })

  test("lets the next lease bake, though the release of the dropped value is stuck", async () => {
    const released = gate()
    let made = 0
    class App extends Bakery {
      pool = Cake.keyed(() =>
        handMade(
          Cake(() => ++made),
          { release: () => released.passed },
        ),
      )
    }
    await using app = await App.open()
    await (await app.pool()).close()
    await drop(app.pool)
    const lease = app.pool()
    await settle()
    const madeMeanwhile = made
    released.open()
    expect([madeMeanwhile, (await lease).value]).toEqual([2, 2])
  })

  test("also drops a renewal that waits for its turn", async () => {
    const { App, log } = application()
    await using app = await App.open()
    await Promise.all([renew(app.storage), renew(app.storage), drop(app.storage)])
    await settle()
    expect(log).toEqual(["+first", "-first"])
  })

  test("also drops the value that a renewal is baking", async () => {
    const [{ App, log, secret, passwordOf }, next] = [application(), gate<string>()]
    await using app = await App.open()
    await passwordOf(app)
    secret.read.mockReturnValueOnce(next.passed)
    const renewal = renew(app.storage)
    await drop(app.storage)
    next.open("stale")
    await renewal
    expect(log).toEqual(["+first", "-first", "+stale", "-stale"])
  })
})

test.each([renew, drop])(
  "%o on a function that is no keyed cake gives the remedy",
  async (verb) => {
    const { App } = application()
    await using app = await App.open({ storage: () => Promise.reject(died) })
    expect((await rejection(verb(app.storage), DeclarationError)).message).toContain(
      "swap that cake for another Cake.keyed",
    )
  },
)

test("a scope's piece of its parent's keyed cake can be renewed", async () => {
  const { App, log } = application()
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    storage = this.app.storage
  }
  await using _ = await App.open()
  await PerRequest.use({}, ({ storage }) => renew(storage))
  expect(log).toEqual(["+first"])
})

describe("a task that fails inside a keyed value", () => {
  async function tenants(dropFailed: boolean) {
    const [outcomes, events, crash] = [[] as unknown[], [] as string[], gate()]
    class Tenant extends Bakery {
      id = Cake.param<string>()
      pool = handMade(Cake(this.id), {
        release: (id, failure) => outcomes.push([id, failure?.cause]),
      })
      task = Cake.task(
        (id, stop) => (id === "a" && events.length === 0 ? crash.passed : once(stop, "abort")),
        this.id,
        Cake.stop,
      )
    }
    class App extends Bakery {
      signal = Cake.signal
      tenants = Cake.keyed((id: Cake<string>) => Cake(Tenant, { id }), { dropFailed })
    }
    const onEvent = ({ type, cake }: BakeryEvent) =>
      /failed|dropped/.test(type) && events.push(`${type} ${cake}`)
    const app = await App.open({}, { onEvent })
    const [lease] = await Promise.all([app.tenants("a"), app.tenants("b")])
    crash.fail(died)
    await settle()
    return { app, lease, outcomes, events }
  }

  test("with dropFailed, is reported and drops that key alone", async () => {
    const { app, lease, outcomes, events } = await tenants(true)
    const again = await app.tenants("a")
    expect([events, outcomes, again.value === lease.value]).toEqual([
      ["failed tenants.task", "dropped tenants"],
      [],
      false,
    ])
    expect([app.signal.aborted, (await health(app)).ok, (await health(lease.value)).ok]).toEqual([
      false,
      true,
      false,
    ])
    await lease.close()
    await settle()
    await app.close()
    expect(outcomes).toEqual([
      ["a", died],
      ["a", undefined],
      ["b", undefined],
    ])
  })

  test("with dropFailed, stays in that key if it is the task of a product", async () => {
    const work = gate()
    class Tenant extends Bakery {
      begin = Cake.factory(Cake.task(() => work.passed))
      job = Cake.call(this.begin)
    }
    class App extends Bakery {
      tenant = Cake.keyed(() => Cake(Tenant), { dropFailed: true })
    }
    const app = await App.open({}, { onEvent() {} })
    await (await app.tenant()).close()
    work.fail(died)
    await settle()
    await expect(app.close()).resolves.toBeUndefined()
  })

  test("without it, the whole bakery hears", async () => {
    const { app } = await tenants(false)
    expect([app.signal.aborted, (await health(app)).ok]).toEqual([true, false])
    await rejection(app.close(), CloseError)
  })
})

test("a renewal, a drop and an eviction are events, with no key", async () => {
  const events: BakeryEvent[] = []
  class App extends Bakery {
    pools = Cake.keyed((id: Cake<string>) => Cake(String, id), { max: 1 })
  }
  await using app = await App.open({}, { onEvent: (event) => events.push(event) })
  events.length = 0
  await renew(app.pools, "secret one")
  await renew(app.pools, "secret two")
  await drop(app.pools, "secret two")
  expect(events.map(({ type, cake }) => `${type} ${cake}`)).toEqual([
    "renewed pools",
    "renewed pools",
    "evicted pools",
    "dropped pools",
  ])
  expect(JSON.stringify(events)).not.toContain("secret")
})

test("a Cake.auto in a keyed value leaves alone what it only hands on", async () => {
  const { log, make } = kitchen()
  class App extends Bakery {
    db = Cake.value({ client: make("client") })
    clients = Cake.keyed(() => Cake.auto(({ db }: { db: { client: object } }) => db.client))
  }
  await App.use({}, ({ clients }) => renew(clients).then(() => renew(clients)))
  expect(log).toEqual(["+client"])
})
