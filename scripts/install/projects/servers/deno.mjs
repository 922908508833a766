import handler from "./handler.mjs"

Deno.serve({ hostname: "127.0.0.1", port: 0 }, (request) => handler.fetch(request))
