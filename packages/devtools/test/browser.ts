import { once } from "node:events"
import { existsSync } from "node:fs"
import type { Server } from "node:http"
import type { AddressInfo } from "node:net"
import { delimiter, join } from "node:path"
import { serve } from "@hono/node-server"
import { chromium } from "playwright-core"

/** Starts the browser that `CHROMIUM` names, or else the one on the PATH. */
export function launchChromium() {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path))
  if (executablePath === undefined) throw new Error("Install Chromium, or set CHROMIUM to its path")
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ]
  return chromium.launch({ executablePath, args })
}

export async function listen(fetch: (request: Request) => Response | Promise<Response>) {
  const server = serve({
    fetch,
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  }) as Server
  await once(server, "listening")
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
