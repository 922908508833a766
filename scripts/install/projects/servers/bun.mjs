import handler from "./handler.mjs"

const server = Bun.serve({ ...handler, hostname: "127.0.0.1", port: 0, development: false })
console.log(server.url.href)
