import { once } from "node:events"
import { Cake, handMade } from "fresh-bakery"
import { WebSocketServer } from "ws"
import { Web } from "./http.ts"

export class Chat extends Web {
  sockets = handMade(Cake(WebSocketServer, { server: this.server }), {
    release(sockets) {
      for (const socket of sockets.clients) socket.close(1001)
      sockets.close()
      return once(sockets, "close")
    },
  })
}
