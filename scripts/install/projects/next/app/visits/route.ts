import { withBakery } from "@fresh-bakery/web/fetch"
import { app, PerRequest } from "../../bakery"

export const POST = withBakery(
  PerRequest,
  async () => ({ app: await app() }),
  (request, { visit }) => {
    if (request.url.includes("?fail")) throw new Error("The handler failed, as it was asked to")
    return new Response(`visit ${visit}`)
  },
)
