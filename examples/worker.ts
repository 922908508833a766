// Sends a heartbeat to each client of a TCP socket. Stop it with Ctrl-C.

import { once } from "node:events"
import { type AddressInfo, createServer, type Socket } from "node:net"
import { Bakery, Cake, logEvents, type Resource } from "fresh-bakery"
import { run } from "fresh-bakery/node"

async function* listen(port: number): Resource<Set<Socket>> {
  const clients = new Set<Socket>()
  const server = createServer((socket) => {
    clients.add(socket.resume())
    socket.on("error", () => socket.destroy()).on("close", () => clients.delete(socket))
  })
  await once(server.listen(port, "127.0.0.1"), "listening")
  console.log(`listening on port ${(server.address() as AddressInfo).port}`)
  yield clients
  for (const socket of clients) socket.end("goodbye\n", () => socket.destroy())
  await server[Symbol.asyncDispose]()
}

function beat(clients: Set<Socket>): void {
  for (const socket of clients) socket.write("beat\n")
}

class Worker extends Bakery {
  port = Cake.param<number>()
  clients = Cake.resource(listen, this.port)
  // A Node timer is disposable, so it is cleared before the sockets close.
  timer = Cake((clients) => setInterval(beat, 200, clients), this.clients)
}

await run(Worker, { port: Number(process.env.PORT ?? 0) }, { onEvent: logEvents(console) })
