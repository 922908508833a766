import { once } from "node:events"
import { Agent, get, type RequestListener } from "node:http"
import { text } from "node:stream/consumers"
import { Web } from "../../src/http.ts"
import { portOf } from "./port.ts"
import { report, strict } from "./report.ts"

const handler: RequestListener = (_, response) => response.write("hello")
const web = await Web.open({ handler, port: 0 }, strict)
const { server } = web
const port = portOf(server)
await Web.openIsolated({ handler, port }, strict).catch((error) =>
  console.log(`same port: ${error.cause.code}, and ${error.cleanupErrors.length} more`),
)

// Neither side ever gives this connection up, and its response ends once the server is closing.
server.keepAliveTimeout = 0
const request = get({ host: "127.0.0.1", port, agent: new Agent({ keepAlive: true }) })
const [[, outgoing], [incoming]] = await Promise.all([
  once(server, "request"),
  once(request, "response"),
])
const closed = web.close()
while (server.listening) await new Promise(setImmediate)
outgoing.end(", and goodbye")
await report("body", text(incoming))
await report("close", closed)
