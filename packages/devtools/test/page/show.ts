import { dashboard } from "@fresh-bakery/devtools"
import type { BrowserContextOptions } from "playwright-core"
import { listen, startBrowser } from "../browser.ts"

export const visit = await startBrowser()

/** Serves the page of a bakery, and opens it in a tab at `place`, such as `#view=status`. */
export async function show(
  target: Parameters<typeof dashboard>[0],
  place = "",
  options?: BrowserContextOptions,
) {
  const served = await listen(dashboard(target))
  return Object.assign(await visit(`${served.url}/${place}`, options), { served })
}
