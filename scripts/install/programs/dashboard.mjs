// Serves the live page under a path, with no framework installed.
import { createServer } from "node:http"
import { dashboard } from "@fresh-bakery/devtools"
import { Bakery, Cake } from "fresh-bakery"

class Shop extends Bakery {
  checkout = Cake(() => "a value")
}

const page = dashboard(await Shop.open())
const server = createServer(({ url }, outgoing) => {
  void page(new Request(`http://127.0.0.1${url}`)).then(async (response) => {
    outgoing.writeHead(response.status, Object.fromEntries(response.headers))
    outgoing.end(await response.text())
  })
}).listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`))
