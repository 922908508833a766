import { health, InputError, snapshotOf } from "@fresh-bakery/core"
import type { Target } from "@fresh-bakery/core/internal"
import { questionParameter } from "./page/data.ts"
import { htmlOf, policyOf } from "./page/html.ts"

/**
 * Gives a request handler that serves a live page about a bakery: its graph, the timelines of its
 * start-up and its shutdown, its health, its tasks and its open scopes. The handler opens no port
 * and changes nothing. The page shows names and times, but no value, key or error message.
 *
 * Pass an opened bakery or the value of `Cake.self`. You can also pass a class, even before `run`
 * or `App.open` has opened it.
 *
 * Mount the handler for GET at any one path, behind your program's own authentication and outside
 * any request scope. It needs the request's query, since the page asks its own address for
 * `?json=snapshot` to refresh itself, and for `?json=health` when a person asks for the checks.
 *
 * @category Seeing a bakery
 *
 * @example
 * const page = dashboard(App)
 * routes.get("/admin/bakery", requireAdmin, (c) => page(c.req.raw))
 */
export function dashboard(target: Target): (request: Request) => Promise<Response> {
  checkTarget(target)
  return async ({ method, url }) => {
    const [status, type, body] =
      method === "GET" || method === "HEAD"
        ? await answer(target, new URL(url).searchParams.get(questionParameter))
        : [405, "text/plain", "This page only reads. Use GET."]
    return new Response(method === "HEAD" ? null : body, {
      status,
      headers: {
        "content-type": `${type}; charset=utf-8`,
        "content-security-policy": `${policyOf(true)}; frame-ancestors 'none'`,
        "x-content-type-options": "nosniff",
        "referrer-policy": "no-referrer",
        "cache-control": "no-store",
        allow: "GET, HEAD",
        // A connection that the page's refreshes kept alive would hold up the server's close.
        connection: "close",
      },
    })
  }
}

type Answer = [status: number, type: string, body: string]

async function answer(target: Target, question: string | null): Promise<Answer> {
  switch (question) {
    case null:
      return [200, "text/html", htmlOf({ snapshot: snapshotOf(target), isLive: true })]
    case "snapshot":
      return [200, "application/json", JSON.stringify(snapshotOf(target))]
    case "health":
      return [200, "application/json", JSON.stringify(await health(target))]
    default:
      return [400, "text/plain", `"${questionParameter}" must be "snapshot" or "health".`]
  }
}

/** A wrong target should stop the start-up, and not wait for the day when someone needs the page. */
function checkTarget(target: Target): void {
  try {
    snapshotOf(target)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError("dashboard", [
      "it takes an opened bakery, a bakery's class, or the value of Cake.self",
    ])
  }
}
