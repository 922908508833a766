import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import axios from "axios"
import { Cause, Deferred, Effect, Exit, Fiber, Logger, Schedule } from "effect"
import {
  BakeError,
  Bakery,
  Cake,
  CloseError,
  DeclarationError,
  handMade,
  health,
  launch,
  NotOpenError,
} from "fresh-bakery"
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { forever, gate, kitchen, rejection, settle, thrower } from "./kitchen.ts"

const printed = vi.spyOn(console, "error").mockImplementation(() => {})
beforeEach(() => void printed.mockClear())
const died = new Error("died")
const firstLines = () => printed.mock.calls.map(([text]) => String(text).split("\n")[0])

describe("Cake.stop", () => {
  function service(last: () => unknown = () => {}) {
    const { log, part } = kitchen()
    class Service extends Bakery {
      app = part("app")
      consumer = Cake.task(
        ({ stop }) => once(stop, "abort").then(() => log.push("consumer stopped")),
        { app: this.app, stop: Cake.stop },
      )
      worker = Cake.task(() =>
        Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("worker stopped"))),
      )
      server = handMade(Cake(1), {
        release: () => sleep(5).then(() => log.push("-server")),
        after: [this.consumer, this.worker],
      })
      last = Cake(last, this.server)
    }
    return { log, Service }
  }
  const inOrder = ["+app", "-server", "worker stopped", "consumer stopped", "-app"]

  test("fires at its task's turn, when an Effect is interrupted too", async () => {
    const { log, Service } = service()
    await Service.use({}, () => {})
    expect(log).toEqual(inOrder)
  })

  test("does so in a rollback", async () => {
    const { log, Service } = service(thrower())
    await expect(Service.open()).rejects.toThrow("boom")
    expect(log).toEqual(inOrder)
  })

  test("does so with concurrency, and under App.layers", async () => {
    const { log, Service } = service()
    await Service.use({}, () => {}, { concurrency: "unbounded" })
    await Effect.runPromise(Effect.provide(Effect.void, Service.layers().last))
    expect([log[1], log[6], log.length]).toEqual(["-server", "-server", 10])
  })

  test("comes after all the cakes below it with concurrency too, in a nested bakery as well", async () => {
    const log: string[] = []
    const consumer = (name: string) =>
      Cake.task((stop) => once(stop, "abort").then(() => log.push(name)), Cake.stop)
    class Inner extends Bakery {
      task = consumer("nested")
    }
    class App extends Bakery {
      inner = Cake(Inner)
      task = consumer("own")
      server = handMade(Cake(1), { release: () => sleep(5).then(() => log.push("server")) })
    }
    await App.use({}, () => {}, { concurrency: 4 })
    expect(log).toEqual(["server", "own", "nested"])
  })

  test.each<[string, unknown, Schedule.Schedule<unknown> | number]>([
    ["a cancellation of its own", new DOMException("", "AbortError"), 0],
    ["a failure whose restart never comes", died, Schedule.spaced("1 hour")],
  ])("before its turn, %s fails the close", async (_, error, retry) => {
    const crash = gate()
    class App extends Bakery {
      consumer = handMade(
        Cake.task((_) => crash.passed, Cake.stop),
        { retry },
      )
      server = handMade(Cake(1), { release: () => (crash.fail(error), settle()) })
    }
    expect(
      (
        await rejection(
          App.use({}, () => {}),
          CloseError,
        )
      ).errors,
    ).toEqual([{ cake: "consumer", cause: error }])
  })

  test.each<[string, Cake<unknown, unknown>]>([
    ["a call that the close has cut off", Cake(Effect.never)],
    ["the bakery's signal", Cake((signal) => sleep(60_000, 0, { signal }), Cake.signal)],
  ])("a task that dies before its turn, of %s, fails the close", async (_, connect) => {
    const ended = gate()
    class App extends Bakery {
      pool = Cake.lazy(connect)
      consumer = Cake.task((pool, _) => pool().finally(ended.open), this.pool, Cake.stop)
      server = handMade(Cake(1), { release: () => ended.passed.then(settle) })
    }
    expect((await rejection(App.use({}, settle), CloseError)).errors).toMatchObject([
      { cake: "consumer" },
    ])
  })

  test("is each product's own", async () => {
    const stops: AbortSignal[] = []
    class App extends Bakery {
      begin = Cake.factory(Cake.task((stop) => (stops.push(stop), once(stop, "abort")), Cake.stop))
    }
    await using app = await App.open()
    const [first] = [await app.begin(), await app.begin()]
    await first.close()
    expect(stops.map(({ aborted }) => aborted)).toEqual([true, false])
  })

  test("an Effect that takes Cake.signal is interrupted at once", async () => {
    const log: string[] = []
    class App extends Bakery {
      signal = Cake.signal
      worker = Cake.task(
        (_) => Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("worker"))),
        { signal: this.signal },
      )
      server = handMade(Cake(1), { release: () => log.push("server") })
    }
    await App.use({}, () => {})
    expect(log).toEqual(["worker", "server"])
  })

  test("its task is restarted until its turn", async () => {
    const [crash, restarted] = [gate(), gate()]
    let tries = 0
    const consume = (stop: AbortSignal) =>
      ++tries === 1 ? crash.passed : (restarted.open(), once(stop, "abort"))
    class App extends Bakery {
      consumer = handMade(Cake.task(consume, Cake.stop), { retry: Schedule.forever })
      server = handMade(Cake(1), { release: () => (crash.fail(died), restarted.passed) })
    }
    await App.use({}, () => {})
    expect(tries).toBe(2)
  })

  class Inner extends Bakery {
    stop = Cake.param<AbortSignal>()
  }
  test.each<[string, () => unknown]>([
    ["a field", () => Cake.stop],
    ["an ingredient of a recipe", () => Cake((stop) => stop, Cake.stop)],
    [
      "an ingredient of a task's ingredient",
      () =>
        Cake.task(
          async (_) => {},
          Cake((stop) => stop, Cake.stop),
        ),
    ],
    ["a piece", () => Cake.task(async (_) => {}, Cake.stop.aborted)],
    ["a lazy cake", () => Cake.lazy(Cake.stop)],
    ["a nested bakery's input", () => Cake(Inner, { stop: Cake.stop })],
  ])("is refused as %s", async (_, declare) => {
    class App extends Bakery {
      wrong = declare()
    }
    expect((await rejection(App.open(), DeclarationError)).message).toContain(
      'cake "wrong" uses Cake.stop, which only a task can take',
    )
  })
})

describe("a stop is a stop, however it is spelt", () => {
  async function silentServer() {
    const server = createServer(() => {})
    await once(server.listen(0, "127.0.0.1"), "listening")
    onTestFinished(() => (server.closeAllConnections(), void server.close()))
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  }
  const wrapped = (signal: AbortSignal) =>
    once(signal, "abort").then(
      thrower(
        new Error("outer", {
          cause: new Error("inner", { cause: new DOMException("", "AbortError") }),
        }),
      ),
    )

  describe.each<[string, (signal: AbortSignal, url: string) => Promise<unknown>]>([
    ["axios", (signal, url) => axios.get(url, { signal, proxy: false })],
    ["fetch", (signal, url) => fetch(url, { signal })],
    ["runPromise", (signal) => Effect.runPromise(Effect.never, { signal })],
    ["a chain of causes", wrapped],
    ["Promise.any", (signal) => Promise.any([wrapped(signal), sleep(60_000, 0, { signal })])],
  ])("%s", (_, work) => {
    test("in a task", async () => {
      const url = await silentServer()
      class App extends Bakery {
        early = Cake.task(work, Cake.signal, url)
        late = Cake.task(work, Cake.stop, url)
      }
      await expect(App.use({}, () => "clean")).resolves.toBe("clean")
    })

    test("in a recipe", async () => {
      const url = await silentServer()
      class App extends Bakery {
        waits = Cake(work, Cake.signal, url)
        fails = Cake(() => settle().then(thrower(died)))
      }
      await expect(App.open({}, { concurrency: 2 })).rejects.toMatchObject({
        cause: died,
        cleanupErrors: [],
      })
    })
  })

  test("a scope whose rollback fails at the stop is a failure", async () => {
    class PerMessage extends Bakery {
      tx = handMade(Cake(1), { release: thrower(died) })
    }
    class App extends Bakery {
      task = Cake.task(
        (signal) => PerMessage.use({}, () => sleep(60_000, 0, { signal })),
        Cake.stop,
      )
    }
    await expect(App.use({}, settle)).rejects.toThrow("died")
  })

  test.each<[string, () => unknown]>([
    ["has failed", thrower(died)],
    ["has succeeded", () => {}],
  ])("a scope whose release is aborted is a failure, if its work %s", async (_, work) => {
    class Job extends Bakery {
      signal = Cake.param<AbortSignal>()
      tx = handMade(this.signal, { release: (signal) => sleep(5, 0, { signal }) })
    }
    class App extends Bakery {
      task = Cake.task(
        (signal) => Job.use({ signal }, () => once(signal, "abort").then(work)),
        Cake.stop,
      )
    }
    expect((await rejection(App.use({}, settle), CloseError)).errors).toMatchObject([
      { cake: "task", cause: { name: "CloseError" } },
    ])
  })

  test("a last flush that runs into a timeout of its own is a failure", async () => {
    const flush = () => sleep(60_000, 0, { signal: AbortSignal.timeout(1) })
    class App extends Bakery {
      task = Cake.task((stop) => once(stop, "abort").then(flush), Cake.stop)
    }
    await rejection(App.use({}, settle), CloseError)
  })

  test("a cancellation before any signal is a failure", async () => {
    class App extends Bakery {
      task = Cake.task(() => settle().then(thrower(new DOMException("", "AbortError"))))
    }
    await rejection(
      App.use({}, () => sleep(10)),
      CloseError,
    )
  })
})

describe("baking on demand that is in flight", () => {
  const down = vi.fn(() => Promise.reject(died))
  describe.each<[string, () => Cake<unknown, unknown>]>([
    ["never ends", () => Cake(Effect.never)],
    ["retries", () => handMade(Cake(down), { retry: Schedule.spaced(5) })],
    [
      "never ends after a Promise",
      () =>
        Cake(
          (_) => Effect.never,
          Cake(() => sleep(30)),
        ),
    ],
  ])("and %s", (_, stuck) => {
    test.each(["lazy", "factory", "keyed"] as const)(
      "is stopped under a task that awaits a %s cake",
      async (kind) => {
        class App extends Bakery {
          call: Cake<() => Promise<unknown>> = {
            lazy: Cake.lazy(stuck()),
            factory: Cake.factory(stuck()),
            keyed: Cake.keyed(stuck),
          }[kind]
          task = Cake.task((call) => call(), this.call)
        }
        const app = await App.open()
        await sleep(12)
        const attempts = down.mock.calls.length
        await app.close()
        expect(down).toHaveBeenCalledTimes(attempts)
      },
    )

    test("is stopped under a child scope that awaits it", async () => {
      class App extends Bakery {
        call = Cake.lazy(stuck())
      }
      class PerRequest extends Bakery {
        app = Cake.parent(App)
      }
      const app = await App.open()
      const request = rejection(
        PerRequest.use({}, (scope) => scope.app.call()),
        NotOpenError,
      )
      await settle()
      await Promise.all([app.close(), request])
    })
  })

  describe("and was called in order to shut down", () => {
    const flushingBy = (connect: Effect.Effect<void>) =>
      class App extends Bakery {
        call = Cake.lazy(Cake(connect))
        task = Cake.task(
          (call, stop) => once(stop, "abort").then(settle).then(call),
          this.call,
          Cake.stop,
        )
      }

    test("gets longer than a call from before the close", async () => {
      const flushed = vi.fn()
      await flushingBy(Effect.delay(Effect.sync(flushed), 700)).use({}, () => {})
      expect(flushed).toHaveBeenCalledOnce()
    })

    test("is stopped in the end, which fails the close", async () => {
      const closing = flushingBy(Effect.never).use({}, () => {}, { closeTimeout: 2000 })
      expect((await rejection(closing, CloseError)).message).toContain(
        'cake "task": a baking that began during the shutdown timed out after 1000 ms',
      )
    })
  })

  test("gets a moment to finish for a consumer that runs on, and for a last flush", async () => {
    const done: string[] = []
    class App extends Bakery {
      begin = Cake.factory((name: Cake<string>) =>
        Cake((own) => Effect.as(Effect.sleep(5), own), name),
      )
      consumer = Cake.task(async (begin) => done.push((await begin("message")).value), this.begin)
      flush = Cake.task(
        (begin, signal) =>
          once(signal, "abort").then(async () => done.push((await begin("flush")).value)),
        this.begin,
        Cake.signal,
      )
      server = handMade(Cake(1), {
        release: () => vi.waitUntil(() => done.length === 2, { interval: 1 }),
      })
    }
    await expect(App.use({}, () => {})).resolves.toBeUndefined()
    expect(done.toSorted()).toEqual(["flush", "message"])
  })

  test("is not cut off by the turn of another task", async () => {
    const connected = vi.fn()
    class App extends Bakery {
      pool = Cake.lazy(Cake(Effect.sleep(20)))
      consumer = Cake.task((pool, _) => pool().then(connected), this.pool, Cake.stop)
      other = Cake.task((stop) => once(stop, "abort").then(settle), Cake.stop)
    }
    await App.use({}, () => {})
    expect(connected).toHaveBeenCalledOnce()
  })

  test("still gives a request the value of a Promise, and a release may still call it", async () => {
    const [connected, log] = [gate<string>(), [] as string[]]
    class App extends Bakery {
      mailer = Cake.lazy(Cake(() => connected.passed))
      audit = Cake.lazy(Cake(Effect.as(Effect.sleep(1), "audit")))
      flush = handMade(this.audit, { release: async (audit) => log.push(await audit()) })
    }
    class PerRequest extends Bakery {
      app = Cake.parent(App)
    }
    const app = await App.open()
    const request = PerRequest.use({}, (scope) => scope.app.mailer())
    await settle()
    const closing = app.close()
    connected.open("mailer")
    await closing
    expect([await request, log]).toEqual(["mailer", ["audit"]])
  })
})

describe("an Effect task", () => {
  const twice = () => Effect.ensuring(Effect.delay(Effect.fail("work"), 1), Effect.die("finalizer"))

  test("that fails, as its finalizer does, reports both", async () => {
    class App extends Bakery {
      task = Cake.task(twice)
    }
    const { errors } = await rejection(
      App.use({}, () => sleep(20)),
      CloseError,
    )
    expect([errors.map(({ cause }) => cause), printed.mock.calls.length]).toEqual([
      ["work", "finalizer"],
      2,
    ])
  })

  test("that is interrupted while the bakery is open has failed", async () => {
    const signal = Deferred.makeUnsafe<void>()
    class App extends Bakery {
      task = Cake.task(() => Deferred.await(signal))
    }
    const app = await App.open()
    await Effect.runPromise(Deferred.interrupt(signal))
    expect([(await health(app)).ok, firstLines()]).toEqual([
      false,
      ['App: task "task" failed: it was interrupted while its bakery was open'],
    ])
    await rejection(app.close(), CloseError)
  })
})

describe("with no onEvent, each restart is a line", () => {
  const flaky = () =>
    handMade(
      Cake.task(() => settle().then(thrower(died))),
      { retry: Schedule.recurs(2) },
    )
  const restarted = 'App: task "task" failed, and will be restarted: died'
  const lines = [restarted, restarted, 'App: task "task" failed: died']
  const untilFailed = ({ signal }: { signal: AbortSignal }) => once(signal, "abort")

  test("on the console", async () => {
    class App extends Bakery {
      signal = Cake.signal
      task = flaky()
    }
    await rejection(App.use({}, untilFailed), CloseError)
    expect(firstLines()).toEqual(lines)
  })

  test("through the bakery's Logger, wherever that is declared", async () => {
    const logged: string[] = []
    const logger = Logger.make(({ message }) => logged.push(String(message).split("\n")[0]!))
    class App extends Bakery {
      signal = Cake.signal
      task = flaky()
      logger = Cake.layer(Logger.layer([logger]))
    }
    await rejection(App.use({}, untilFailed), CloseError)
    expect([logged, firstLines()]).toEqual([lines, []])
  })
})

describe("launch", () => {
  test("lets health and Cake.parent find the bakery by its class", async () => {
    class App extends Bakery {
      db = Cake("db")
    }
    class PerRequest extends Bakery {
      app = Cake.parent(App)
    }
    const fiber = Effect.runFork(launch(App))
    expect([(await health(App)).state, await PerRequest.use({}, ({ app }) => app.db)]).toEqual([
      "open",
      "db",
    ])
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect((await health(App)).state).toBe("closed")
  })

  test("prints a release that fails after an interruption", async () => {
    class App extends Bakery {
      db = handMade(Cake(1), { release: thrower(died) })
    }
    await Effect.runPromise(Fiber.interrupt(Effect.runFork(launch(App))))
    expect(printed.mock.calls).toEqual([[expect.stringContaining('cake "db": died')]])
  })

  test("tells a task's defect once", async () => {
    class App extends Bakery {
      task = Cake.task(() => Effect.delay(Effect.die(died), 1))
    }
    const exit = await Effect.runPromiseExit(launch(App))
    expect([
      Exit.isFailure(exit) &&
        exit.cause.reasons.filter(Cause.isDieReason).map(({ defect }) => defect),
      firstLines(),
    ]).toEqual([[died], []])
  })
})

describe("a nested bakery that fails to open tells the bakeries around it if its rollback is held up", () => {
  class Worker extends Bakery {
    work = Cake.param<() => Promise<unknown>>()
    loop = Cake.task((work) => work(), this.work)
    server = Cake(() => sleep(1).then(thrower(died)))
  }
  class Middle extends Bakery {
    work = Cake.param<() => Promise<unknown>>()
    worker = Cake(Worker, { work: this.work })
  }
  type Work = Cake<() => Promise<unknown>>
  const untilSignal = () => Cake((signal) => () => once(signal, "abort"), Cake.signal)
  const retrying = () =>
    Cake.lazy(handMade(Cake(thrower(new Error("down"))), { retry: Schedule.spaced(5) }))

  describe.each([1, 4])("with concurrency %i", (concurrency) => {
    test.each<[string, () => Work, (work: Work) => Cake<unknown, unknown>]>([
      ["inner.server", untilSignal, (work) => Cake(Worker, { work })],
      ["inner.server", retrying, (work) => Cake(Worker, { work })],
      ["inner.worker.server", untilSignal, (work) => Cake(Middle, { work })],
      [
        "inner.server",
        untilSignal,
        (work) => Cake.select(Cake("a"), { a: Cake(Worker, { work }) }),
      ],
    ])(
      "so a task that waits for them ends: %s (%#)",
      { timeout: 5000 },
      async (cake, work, nest) => {
        const { log, part } = kitchen()
        class App extends Bakery {
          db = part("db")
          work = work()
          inner = nest(this.work)
        }
        const error = await rejection(App.open({}, { concurrency }), BakeError)
        expect(error).toMatchObject({ cake, cause: died, cleanupErrors: [] })
        expect(log).toEqual(["+db", "-db"])
      },
    )
  })

  test("also when its own timeout has passed", { timeout: 5000 }, async () => {
    class Slow extends Worker {
      override server = Cake(forever)
    }
    class App extends Bakery {
      inner = handMade(Cake(Slow, { work: untilSignal() }), { timeout: 5 })
    }
    expect(await rejection(App.open(), BakeError)).toMatchObject({
      cake: "inner",
      cleanupErrors: [],
    })
  })

  test("and each further failure is reported once, also that of another nested bakery", async () => {
    const later = new Error("later")
    class Late extends Bakery {
      signal = Cake.param<AbortSignal>()
      second = Cake((signal) => once(signal, "abort").then(thrower(later)), this.signal)
    }
    class Pair extends Late {
      first = Cake(() => sleep(1).then(thrower(died)))
    }
    class App extends Bakery {
      pair = Cake(Pair, { signal: Cake.signal })
      other = Cake(Late, { signal: Cake.signal })
    }
    const { cause, cleanupErrors } = await rejection(App.open({}, { concurrency: 4 }), BakeError)
    expect([cause, cleanupErrors.toSorted((a, b) => a.cake.localeCompare(b.cake))]).toEqual([
      died,
      [
        { cake: "other.second", cause: later },
        { cake: "pair.second", cause: later },
      ],
    ])
  })

  test("but until then its releases can call a lazy cake of theirs", async () => {
    const log: string[] = []
    class Registered extends Bakery {
      registry = Cake.param<() => Promise<() => void>>()
      entry = handMade(this.registry, { release: async (registry) => (await registry())() })
      server = Cake(thrower(died))
    }
    class App extends Bakery {
      registry = Cake.lazy(Cake(() => () => void log.push("deregistered")))
      inner = Cake(Registered, { registry: this.registry })
    }
    const { cleanupErrors } = await rejection(App.open(), BakeError)
    expect([cleanupErrors, log]).toEqual([[], ["deregistered"]])
  })
})

describe("an interruption of App.layer is heard, before a retry, during the rollback of", () => {
  /** A resource whose release only ends once the signal has fired. */
  const held = (signal: Cake<AbortSignal>) =>
    Cake(
      (own) => ({
        [Symbol.asyncDispose]: async () => {
          if (!own.aborted) await once(own, "abort")
        },
      }),
      signal,
    )
  const failing = (signal: Cake<AbortSignal>) => Cake(thrower(died), held(signal))
  const unstartable = (signal: Cake<AbortSignal>, retry: number) =>
    handMade(held(signal), { start: thrower(died), retry })
  const branch = (a: Cake<unknown, unknown>) =>
    handMade(Cake.select(Cake("a"), { a }), { retry: 1 })

  test.each<[string, (signal: Cake<AbortSignal>) => Cake<unknown, unknown>]>([
    ["a branch", (signal) => branch(failing(signal))],
    ["an attempt", (signal) => unstartable(signal, 1)],
    ["a start in a branch", (signal) => branch(unstartable(signal, 0))],
  ])("%s", async (_, make) => {
    class App extends Bakery {
      signal = Cake((signal) => signal, Cake.signal)
      inner = make(this.signal)
    }
    const fiber = Effect.runFork(Effect.provide(Effect.void, App.layer()))
    await settle()
    expect(fiber.pollUnsafe()).toBeUndefined()

    fiber.interruptUnsafe()
    await settle()
    expect(fiber.pollUnsafe()?._tag).toBe("Failure")
  })
})
