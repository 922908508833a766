import { once } from "node:events"
import { connect } from "node:net"
import { text } from "node:stream/consumers"
import { Bakery, Cake, handMade } from "fresh-bakery"
import pg from "pg"
import { expect, expectTypeOf, test } from "vitest"
import { start } from "./process.ts"

const catalogue = [
  "connected to memory://catalogue, with up to 4 connections",
  "first page: baguette, brioche",
  "disconnected",
]

test.each([
  [
    "working-hours.ts",
    [
      "A week has 40 working hours, or 1.67 full days.",
      "With six hours on an average day, it has 34.",
    ],
  ],
  [
    "file.ts",
    [
      'Two cakes wrote "hello, world", and the file is closed.',
      'A map wrote "hello, world", and the file is closed.',
    ],
  ],
  ["with-promises.ts", catalogue],
  ["with-effect.ts", catalogue],
  [
    "three-bakeries.ts",
    [
      "baker logs in",
      "the client connects",
      "GET https://shop.example/orders with token-of-baker",
      "the client disconnects",
      "baker logs out",
    ],
  ],
  [
    "mix.ts",
    [
      /^In one order: in \d{4}, ticket \d+ wins$/,
      /^In another: in \d{4}, ticket/,
      /^With the clock replaced: in 2000,/,
    ].map((line) => expect.stringMatching(line)),
  ],
])("%s", async (file, lines) => {
  const { code, output } = await start(file).ended
  expect([code, output.trimEnd().split("\n")]).toEqual([0, lines])
})

test("the worker says goodbye and exits on Ctrl-C", async () => {
  const worker = start("worker.ts", { PORT: "0" })
  const socket = connect(Number(await worker.printed(/port (\d+)/)), "127.0.0.1")
  await once(socket, "readable")
  worker.child.kill("SIGINT")
  expect(await text(socket)).toMatch(/^(beat\n)+goodbye\n$/)
  expect(await worker.ended).toEqual({
    code: 0,
    output: expect.stringMatching(/"timer" released.*"clients" released.*closed in/s),
  })
})

test("the orders demonstration shows its start, its requests and its shutdown", async () => {
  const { code, output } = await start("orders/demo.ts").ended
  expect([code, output.match(/(?<=-> )\d+/g)]).toEqual([
    0,
    ["201", "409", "400", "400", "200", "200"],
  ])
  expect(output).toMatch(
    /^OrdersService opened in .*critical path.*Shut down, in this order:\n {2}url, routes, /s,
  )
  expect(output.split("\n").filter((line) => line.length > 80)).toEqual([])
})

test("pg.Pool is constructed, as its type says", async () => {
  class App extends Bakery {
    max = Cake(3)
    pool = handMade(Cake(pg.Pool, { max: this.max }), { release: (pool) => pool.end() })
  }
  await using app = await App.open()
  expectTypeOf(app.pool).toEqualTypeOf<pg.Pool>()
  expect([app.pool instanceof pg.Pool, app.pool.options.max]).toEqual([true, 3])
})
