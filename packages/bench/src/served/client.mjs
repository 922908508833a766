import { connect } from "node:net"

const request = Buffer.from("GET /hello HTTP/1.1\r\nhost: localhost\r\n\r\n")
const limitMs = 60_000

/** Kept-alive connections to a server on loopback. It is far cheaper than Node's own HTTP client. */
export class Client {
  #sockets
  #unsent = 0
  #unanswered = 0
  #failure
  #settle = () => {}

  constructor(port, connections) {
    this.#sockets = Array.from({ length: connections }, () => this.#connect(port))
  }

  /** Sends so many requests, one at a time on each connection, and checks each answer. */
  async send(requests) {
    this.#unsent = this.#unanswered = requests
    const timer = setTimeout(() => this.#fail(new Error("The server does not answer")), limitMs)
    // A client that sleeps has to be woken by each write, which would count as the server's time.
    let awake
    const stayAwake = () => (awake = setImmediate(stayAwake))
    stayAwake()
    await new Promise((resolve) => {
      this.#settle = resolve
      if (this.#failure) resolve()
      for (const socket of this.#sockets) this.#sendNext(socket)
    })
    clearTimeout(timer)
    clearImmediate(awake)
    if (this.#failure) throw this.#failure
  }

  close() {
    for (const socket of this.#sockets) socket.destroy()
  }

  #connect(port) {
    const socket = connect({ host: "127.0.0.1", port, noDelay: true }).setEncoding("latin1")
    let answer = ""
    socket.on("data", (chunk) => {
      answer += chunk
      if (!isWhole(answer)) return
      if (!answer.startsWith("HTTP/1.1 200") || !answer.includes("hello 1")) {
        return this.#fail(new Error(`The server gave a wrong answer: ${answer}`))
      }
      answer = ""
      if (--this.#unanswered === 0) this.#settle()
      else this.#sendNext(socket)
    })
    return socket.on("error", (error) => this.#fail(error))
  }

  #sendNext(socket) {
    if (this.#unsent-- > 0) socket.write(request)
  }

  #fail(error) {
    this.#failure ??= error
    this.#settle()
  }
}

function isWhole(answer) {
  const headEnd = answer.indexOf("\r\n\r\n")
  if (headEnd < 0) return false
  const length = /content-length: (\d+)/i.exec(answer)?.[1]
  return length ? answer.length >= headEnd + 4 + Number(length) : answer.endsWith("\r\n0\r\n\r\n")
}
