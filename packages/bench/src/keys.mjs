// Prints by how many bytes the heap grows over a count of keys through `Cake.keyed`, once it is full.
import { deepStrictEqual } from "node:assert"
import { Bakery, Cake } from "fresh-bakery"
import { Closable, counts } from "./services.mjs"

const [keys, warmUp] = [Number(process.argv[2]), 5000]

class App extends Bakery {
  tenants = Cake.keyed((id) => Cake(Closable, { id }, Cake.signal), { idle: 3_600_000 })
}

const app = await App.open()
let key = 0
async function heapAfter(count) {
  for (const end = key + count; key < end; key++) await (await app.tenants(key)).close()
  await new Promise(setImmediate)
  return (gc(), gc(), process.memoryUsage().heapUsed)
}

const before = await heapAfter(warmUp)
console.log(String((await heapAfter(keys)) - before))
await app.close()
deepStrictEqual(counts, { builds: warmUp + keys, disposals: warmUp + keys })
