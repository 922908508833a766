import { once } from "node:events"
import { PassThrough, Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { pipeline } from "node:stream/promises"
import { setTimeout as sleep } from "node:timers/promises"
import { requestBakery } from "@fresh-bakery/web/trpc"
import {
  createTRPCClient,
  createWSClient,
  httpBatchLink,
  httpBatchStreamLink,
  wsLink,
} from "@trpc/client"
import { initTRPC, TRPCError } from "@trpc/server"
import { createHTTPServer } from "@trpc/server/adapters/standalone"
import { applyWSSHandler } from "@trpc/server/adapters/ws"
import { observable } from "@trpc/server/observable"
import { Bakery, Cake } from "fresh-bakery"
import { afterAll, describe, expect, expectTypeOf, test } from "vitest"
import { WebSocketServer } from "ws"
import { afterPause, closed, newProbe, outcomeOf, portOf } from "./loopback.ts"
import { PerRequest, type Probe } from "./service.ts"

const t = initTRPC.context<{ user: string }>().create()
const named = t.procedure.input((id) => String(id))
const procedure = named.use(
  requestBakery(PerRequest, ({ input }) => ({ id: input }), { abandonAfter: 500 }),
)

async function* twoValues({ ctx }: { ctx: { bakery: { probe: { pause(): Promise<void> } } } }) {
  yield 1
  await ctx.bakery.probe.pause()
  yield 2
}

const router = t.router({
  echo: procedure.mutation(({ ctx }) => ctx.bakery.id),
  refuse: procedure.mutation(() => Promise.reject(new TRPCError({ code: "CONFLICT" }))),
  slow: procedure.mutation(({ ctx }) => ctx.bakery.probe.pause()),
  slowQuery: procedure.query(({ ctx }) => ctx.bakery.probe.pause().then(() => "read")),
  stream: procedure.query(twoValues),
  broken: procedure.query(async function* () {
    yield 1
    throw new Error("the stream broke")
  }),
  deferred: procedure.query((call) => ({ now: 0, later: sleep(5, { values: twoValues(call) }) })),
  generated: procedure.subscription(twoValues),
  observed: procedure.subscription(({ ctx }) =>
    observable<number>((observer) => {
      observer.next(1)
      void ctx.bakery.probe.pause().then(() => (observer.next(2), observer.complete()))
    }),
  ),
})

const createContext = () => ({ user: "ada" })
const codes: string[] = []
const server = createHTTPServer({
  router,
  createContext,
  onError: ({ error }) => void codes.push(error.code),
}).listen(0, "127.0.0.1")
const url = `http://127.0.0.1:${await portOf(server)}`
const wss = new WebSocketServer({ server })
applyWSSHandler({ wss, router, createContext })
const socket = createWSClient({ url: url.replace("http", "ws") })
await once(wss, "connection")
afterAll(async () => {
  await socket.close()
  server.close().closeAllConnections()
})

const plain = createTRPCClient<typeof router>({ links: [httpBatchLink({ url })] })
const streaming = createTRPCClient<typeof router>({ links: [httpBatchStreamLink({ url })] })
const overSocket = createTRPCClient<typeof router>({ links: [wsLink({ client: socket })] })

async function all<A>(values: AsyncIterable<A>) {
  const seen: A[] = []
  for await (const value of values) seen.push(value)
  return seen
}

test("each call of a batch has its own scope and outcome, closed before its result", async () => {
  const [good, bad] = [newProbe(), newProbe()]
  const results = await Promise.allSettled([
    plain.echo.mutate(good.name),
    plain.refuse.mutate(bad.name),
  ])
  expect(results).toMatchObject([{ value: good.name }, { reason: { data: { code: "CONFLICT" } } }])
  expect([outcomeOf(good.probe), outcomeOf(bad.probe)]).toEqual(["commit", "rollback"])
})

test.each(["no-open", "no-commit"])("%s is an error", async (id) => {
  await expect(plain.echo.mutate(newProbe(id).name)).rejects.toMatchObject({
    data: { httpStatus: 500 },
  })
})

test("a call that is cancelled rolls back when its procedure ends, and is no success", async () => {
  const [{ probe, name }, controller] = [newProbe(), new AbortController()]
  const call = router.createCaller(createContext(), { signal: controller.signal }).slow(name)
  const message = call.catch((error: Error) => error.message)
  await probe.reached.passed
  controller.abort()
  expect([await afterPause(probe), await message]).toEqual([
    ["rollback", [true]],
    "The call was cancelled",
  ])
})

test.each<[string, (name: string, signal: AbortSignal) => Promise<unknown>, string[]]>([
  ["query", (name, signal) => plain.slowQuery.query(name, { signal }), []],
  ["stream", (name, signal) => streaming.stream.query(name, { signal }).then(all), []],
  ["mutation", (name, signal) => plain.slow.mutate(name, { signal }), ["CLIENT_CLOSED_REQUEST"]],
])("a cancelled %s rolls back, and is no error of the server's", async (_, call, expected) => {
  const [{ probe, name }, controller] = [newProbe(), new AbortController()]
  codes.length = 0
  call(name, controller.signal).catch(() => {})
  await probe.reached.passed
  controller.abort()
  expect(await afterPause(probe)).toEqual(["rollback", [true]])
  await sleep(20)
  expect(codes).toEqual(expected)
})

describe("a stream that createCaller gives", () => {
  async function called<A>(make: (probe: Probe) => A, id?: string) {
    const { probe, name } = newProbe(id)
    const own = t.router({ get: procedure.query(() => make(probe)) })
    return { probe, result: (await own.createCaller(createContext()).get(name)) as A }
  }

  class Cursor {
    readonly #probe: Probe
    constructor(probe: Probe) {
      this.#probe = probe
    }
    get opens() {
      return this.#probe.opens
    }
    next() {
      return `${this.#probe.opens} open`
    }
    [Symbol.asyncIterator]() {
      return this.#probe.chunks()
    }
  }

  type Read = (stream: never) => Promise<string>
  const web = (probe: Probe) => ReadableStream.from(probe.chunks())
  const node = (probe: Probe) => Readable.from(probe.chunks(), { objectMode: false })

  test.each<[string, (probe: Probe) => unknown, Read]>([
    ["a ReadableStream", web, (stream) => new Response(stream).text()],
    ["a Readable that is iterated", node, text],
    ["a Readable that is piped", node, (stream: Readable) => text(stream.pipe(new PassThrough()))],
    ["a Readable in a pipeline", node, (stream: Readable) => pipeline(stream, text)],
    ["a generator", (probe) => probe.chunks(), text],
    ["an instance", (probe) => new Cursor(probe), text],
    [
      "a frozen object",
      (probe) => Object.freeze({ [Symbol.asyncIterator]: () => probe.chunks() }),
      text,
    ],
  ])("is still %s, and keeps the scope until its end", async (_, make, read) => {
    let source: unknown
    const { probe, result } = await called((probe) => (source = make(probe)))
    expect(
      Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(source), result as object),
    ).toBe(true)
    const body = read(result as never)
    expect([await afterPause(probe), await body]).toEqual([["commit", [true]], "one,two"])
  })

  test.each<[string, (probe: Probe) => AsyncIterable<Buffer>]>([
    ["ReadableStream", web],
    ["Readable", node],
  ])("ends with an error if the commit fails, as a %s", async (_, make) => {
    const { probe, result } = await called(make, "no-commit")
    probe.proceed.open()
    await expect(text(result)).rejects.toThrow("cannot commit")
  })

  test.each<[string, (probe: Probe) => unknown, (stream: never) => unknown]>([
    ["cancel", web, (stream: ReadableStream) => stream.cancel()],
    ["destroy", node, (stream: Readable) => stream.destroy()],
    [
      "disposal",
      (probe) => probe.chunks(),
      (stream: AsyncDisposable) => stream[Symbol.asyncDispose](),
    ],
  ])("rolls back at its %s", async (_, make, stop) => {
    const { probe, result } = await called(make)
    await stop(result as never)
    await sleep(100)
    expect(outcomeOf(probe)).toBe("rollback")
  })

  test("keeps its own members", async () => {
    const { probe, result } = await called((probe) => new Cursor(probe))
    expect([result.opens, result.next()]).toEqual([1, "1 open"])
    probe.proceed.open()
    await text(result)
  })

  test("takes what is sent or thrown into a generator", async () => {
    const { probe, result } = await called(async function* (): AsyncGenerator<
      unknown,
      void,
      number
    > {
      yield yield 0
    })
    expect([await result.next(), await result.next(7)]).toMatchObject([{ value: 0 }, { value: 7 }])
    await expect(result.throw(new Error("stop"))).rejects.toThrow("stop")
    expect(outcomeOf(probe)).toBe("rollback")
  })
})

describe("a streamed result", () => {
  test("keeps the scope until it ends", async () => {
    const { probe, name } = newProbe()
    const values = all(await streaming.stream.query(name)).then((seen) => [seen, outcomeOf(probe)])
    expect([await afterPause(probe), await values]).toEqual([
      ["commit", [true]],
      [[1, 2], "commit"],
    ])
  })

  test("also when it lies in a deferred field", async () => {
    const { probe, name } = newProbe()
    const { later } = await streaming.deferred.query(name)
    const values = all((await later).values)
    expect([await afterPause(probe), await values]).toEqual([
      ["commit", [true]],
      [1, 2],
    ])
  })

  test("ends with an error if the commit fails", async () => {
    const { probe, name } = newProbe("no-commit")
    probe.proceed.open()
    await expect(all(await streaming.stream.query(name))).rejects.toThrow("cannot commit")
  })

  test("that throws rolls back", async () => {
    const { probe, name } = newProbe()
    await expect(all(await streaming.broken.query(name))).rejects.toThrow("the stream broke")
    expect(outcomeOf(probe)).toBe("rollback")
  })

  test("that is cancelled rolls back when its generator has stopped", async () => {
    const [{ probe, name }, controller] = [newProbe(), new AbortController()]
    await streaming.stream.query(name, { signal: controller.signal })
    await probe.reached.passed
    controller.abort()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("that the client's link cannot take rolls back", async () => {
    const { probe, name } = newProbe()
    await expect(plain.stream.query(name)).rejects.toThrow("httpBatchStreamLink")
    expect(await closed(probe)).toBe("rollback")
  })
})

describe.each(["generated", "observed"] as const)("a subscription that is %s", (path) => {
  function subscribe(id?: string) {
    const { probe, name } = newProbe(id)
    const seen: unknown[] = []
    const { promise: ended, resolve } = Promise.withResolvers()
    const subscription = overSocket[path].subscribe(name, {
      onData: (value) => seen.push(value),
      onStopped: () => resolve([...seen, outcomeOf(probe)]),
      onError: ({ message }) => resolve(message),
    })
    return { probe, ended, subscription }
  }

  test("keeps the scope until it ends", async () => {
    const { probe, ended } = subscribe()
    expect([await afterPause(probe), await ended]).toEqual([
      ["commit", [true]],
      [1, 2, "commit"],
    ])
  })

  test("ends with an error if the commit fails", async () => {
    const { probe, ended } = subscribe("no-commit")
    probe.proceed.open()
    expect(await ended).toContain("cannot commit")
  })

  test("rolls back when the client leaves, even if it never stops", async () => {
    const { probe, subscription } = subscribe()
    await probe.reached.passed
    subscription.unsubscribe()
    expect(await closed(probe)).toBe("rollback")
  })
})

test("the context and the bakery are typed", async () => {
  class Plain extends Bakery {
    count = Cake(1)
  }
  const typed = t.router({
    user: t.procedure
      .use(
        requestBakery(PerRequest, ({ ctx }) => ({
          id: expectTypeOf(ctx.user).toEqualTypeOf<string>() && "",
        })),
      )
      .query(({ ctx }) => expectTypeOf(ctx.bakery.id).toEqualTypeOf<string>()),
    count: t.procedure.use(requestBakery(Plain)).query(({ ctx }) => [ctx.user, ctx.bakery.count]),
  })
  expect(await typed.createCaller(createContext()).count()).toEqual(["ada", 1])
  // @ts-expect-error its parameter needs an input
  t.procedure.use(requestBakery(PerRequest))
  // @ts-expect-error a wrong input
  t.procedure.use(requestBakery(PerRequest, () => ({ id: 1 })))
})
