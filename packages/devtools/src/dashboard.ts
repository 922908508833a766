import { snapshotOf } from "@fresh-bakery/core"
import type { Target } from "@fresh-bakery/core/internal"
import { toHtmlFile } from "./page/file.ts"

/**
 * Gives a request handler that serves a page about a bakery. Mount it behind your program's own
 * authentication.
 *
 * @category Seeing a bakery
 */
export function dashboard(target: Target): (request: Request) => Promise<Response> {
  return async () =>
    new Response(toHtmlFile(snapshotOf(target)), {
      headers: { "content-type": "text/html; charset=utf-8" },
    })
}
