import { describe, expect, onTestFinished, test } from "vitest"
import { Consumer, Db, type Settings } from "../src/shop/services.ts"
import { openShop as withAwilix } from "../src/shop/with-awilix.ts"
import { openShop as withBakery } from "../src/shop/with-bakery.ts"
import { openShop as withNest } from "../src/shop/with-nest.ts"
import { openShop as withTsyringe } from "../src/shop/with-tsyringe.ts"

describe.each([
  ["a bakery", withBakery],
  ["Awilix", withAwilix],
  ["NestJS", withNest],
  ["tsyringe", withTsyringe],
])("the shop, wired by %s", (_, openShop) => {
  const defaults = { consumes: false, plugins: [] }
  async function open(settings: Partial<Settings> = {}, fakeDb?: Db) {
    const shop = await openShop({ ...defaults, ...settings }, fakeDb)
    onTestFinished(() => shop.close())
    return shop
  }

  test("shares a singleton, and makes a transient and a request's service anew", async () => {
    const shop = await open()
    const made = [await shop.receipt(), await shop.receipt()]
    const carts = [await shop.cart("ada"), await shop.cart("alan")]
    expect(made[0]).not.toBe(made[1])
    expect(carts.map(({ user }) => user)).toEqual(["ada", "alan"])
    for (const { db } of [...made, ...carts]) expect(db).toBe(shop.db)
  })

  test.each([false, true])(
    "starts and stops the consumer if it is enabled: %s",
    async (consumes) => {
      const shop = await openShop({ ...defaults, consumes })
      expect([Consumer.running, shop.db.isOpen]).toEqual([Number(consumes), true])
      await shop.close()
      expect([Consumer.running, shop.db.isOpen]).toEqual([0, false])
    },
  )

  test("lists its own channel, and those that are registered at run time", async () => {
    class Sms {
      name = "sms"
    }
    const { channels } = await open({ plugins: [Sms] })
    expect(channels.map(({ name }) => name)).toEqual(["email", "sms"])
  })

  test("gives a test's fake to the services that use it", async () => {
    const fakeDb = new Db()
    const shop = await open({}, fakeDb)
    expect((await shop.cart("ada")).db).toBe(fakeDb)
  })
})
