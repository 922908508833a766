import { once } from "node:events"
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
import { PerRequest } from "./service.ts"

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
const server = createHTTPServer({ router, createContext }).listen(0, "127.0.0.1")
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
