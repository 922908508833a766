import { once } from "node:events"
import { WebSocket } from "ws"
import { Chat } from "../../src/ws.ts"
import { portOf } from "./port.ts"
import { report, strict } from "./report.ts"

const chat = await Chat.open({ handler: (_, response) => response.end(), port: 0 }, strict)
chat.sockets.on("connection", (socket) => socket.send("hello"))
const client = new WebSocket(`ws://127.0.0.1:${portOf(chat.server)}`)
await report(
  "message",
  once(client, "message").then(([data]) => String(data)),
)
const closed = once(client, "close")
await report("close", chat.close())
await report(
  "code",
  closed.then(([code]) => code),
)
