import { once } from "node:events"
import { existsSync } from "node:fs"
import type { Server } from "node:http"
import type { AddressInfo } from "node:net"
import { delimiter, join } from "node:path"
import { serve } from "@hono/node-server"
import axe from "axe-core"
import { type BrowserContextOptions, chromium, type Page } from "playwright-core"
import { afterAll, expect, onTestFinished } from "vitest"
import args from "../../../scripts/chromium-flags.json" with { type: "json" }

const names = ["chromium", "chromium-browser", "google-chrome"]

/**
 * Starts the browser that `CHROMIUM` names, or else the one on the PATH, for one file of tests. It
 * gives a function that opens a tab. An error in that tab's script fails the test.
 */
export async function startBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter)
  const candidates = folders.flatMap((folder) => names.map((name) => join(folder, name)))
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path))
  if (executablePath === undefined) throw new Error("Install Chromium, or set CHROMIUM to its path")
  const browser = await chromium.launch({ executablePath, args })
  afterAll(() => browser.close())

  return async (url: string, options?: BrowserContextOptions) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 780 }, ...options })
    const [errors, requests, violations]: [Error[], string[], string[]] = [[], [], []]
    page.on("pageerror", (error) => errors.push(error))
    page.on("request", (request) => requests.push(request.url()))
    page.on("console", (message) => {
      if (/Content.Security.Policy|Trusted/i.test(message.text())) violations.push(message.text())
    })
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(url)
    return Object.assign(page, { requested: requests, violations })
  }
}

/** Serves a handler until the test ends. */
export async function listen(fetch: (request: Request) => Response | Promise<Response>, port = 0) {
  const options = { fetch, hostname: "127.0.0.1", port, overrideGlobalObjects: false }
  return whenListening(serve(options) as Server)
}

export async function whenListening(server: Server) {
  onTestFinished(() => server.close().closeAllConnections())
  if (!server.listening) await once(server, "listening")
  const { port } = server.address() as AddressInfo
  return { server, port, url: `http://127.0.0.1:${port}` }
}

/** The box of a cake in the graph. */
export const boxOf = (page: Page, path: string) => page.locator(`[data-path="${path}"]`)

export const buttonOf = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true })

export const regionOf = (page: Page, name: string) =>
  page.getByRole("region", { name, exact: true })

/** The text of each row of a table, with one space between its cells. */
export async function rowsIn(part: Pick<Page, "locator">): Promise<string[]> {
  const rows = await part.locator("tbody tr").allInnerTexts()
  return rows.map((row) => row.replaceAll(/\s+/g, " ").trim())
}

/** The paths of the boxes that are drawn, or of those that have a class such as `.needs`. */
export const drawnIn = async (page: Page, selector = "") => {
  const boxes: string[] = await page
    .locator(`.box${selector}`)
    .evaluateAll((all) => all.map((box) => box.getAttribute("data-path")!))
  return boxes.toSorted()
}

/** The paths that a part of the sidebar lists, such as "Needs". */
export const listedIn = (page: Page, title: string) =>
  regionOf(page, title).locator(":scope > ul .path").allTextContents()

/** Asks again until the answer matches, for as long as a busy machine may need. */
export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 })

/** What axe finds wrong with the page as it is now. */
export async function accessibilityFaultsOf(page: Page): Promise<string[]> {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()")
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
