import { readFile } from "node:fs/promises"
import { bakeryMock } from "@fresh-bakery/testing"
import { expect, test } from "@jest/globals"
import { Config } from "effect"
import { BakeError, Bakery, Cake, handMade } from "fresh-bakery"

class Client {
  isEnded = false
  constructor(readonly options: { host: string }) {}
  async end() {
    this.isEnded = true
  }
}

class App extends Bakery {
  host = Cake(Config.String("NO_SUCH_VARIABLE").pipe(Config.withDefault("real")))
  client = handMade(Cake(Client, { host: this.host }), { release: (client) => client.end() })
  // In Jest's realm, a Promise of Node's own is no instance of `Promise`.
  manifest = Cake(() => readFile("package.json", "utf8"))
}

test("it runs as the kind of module that was asked for", () => {
  expect(typeof module === "undefined" ? "module" : "commonjs").toBe(process.env.KIND)
})

test("a bakery opens and releases", async () => {
  const app = await App.openIsolated()
  const { client, manifest } = app
  await app.close()
  expect([client.options, client.isEnded]).toEqual([{ host: "real" }, true])
  expect(manifest).toContain("private")
})

test("a mock reaches the dependents, and closes with its block", async () => {
  {
    await using _mock = await bakeryMock(App, { host: "fake" })
    expect(App.current().client.options.host).toBe("fake")
  }
  expect(() => App.current()).toThrow("App is not open")
})

test("a failed recipe is a BakeError", async () => {
  const manifest = Cake(() => readFile("missing", "utf8"))
  await expect(App.openIsolated({ manifest })).rejects.toBeInstanceOf(BakeError)
})
