import { expect, test } from "vitest"
import { imports, project } from "./project.ts"

test("a cake that two branches of a select both have keeps the arrows of each", async () => {
  const { command, read } = project({
    "main.ts": `${imports}
      class Disk extends Bakery { dsn = Cake.param(); pool = Cake(String, this.dsn) }
      class Memory extends Bakery { pool = Cake(Map) }
      export class App extends Bakery {
        mode = Cake.param()
        store = Cake.select(this.mode, { disk: Cake(Disk, { dsn: "x" }), memory: Cake(Memory) })
      }`,
  })
  await command("graph", "main.ts", "-o", "graph.json")
  expect(JSON.parse(read("graph.json")).cakes).toMatchObject({
    store: { bakery: "Disk or Memory" },
    "store.pool": { needs: ["store.dsn"] },
  })
})
