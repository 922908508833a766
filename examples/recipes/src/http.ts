import { once } from "node:events"
import { createServer, type RequestListener, type Server } from "node:http"
import { Bakery, Cake, type Resource } from "fresh-bakery"

async function* listen(handler: RequestListener, port: number, host: string): Resource<Server> {
  const server = createServer(handler)
  await once(server.listen(port, host), "listening")
  yield server
  // Busy connections are told to go, and idle ones are closed. Node would keep both alive.
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
  using _sweep = setInterval(() => server.closeIdleConnections(), 20)
  await server[Symbol.asyncDispose]()
}

export class Web extends Bakery {
  handler = Cake.param<RequestListener>()
  port = Cake.param({ default: 8080 })
  server = Cake.resource(listen, this.handler, this.port, "127.0.0.1")
}
