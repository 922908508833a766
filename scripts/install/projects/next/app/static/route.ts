import { withBakery } from "@fresh-bakery/web/fetch"
import { Greeting } from "../../greeting"

export const dynamic = "force-static"

export const GET = withBakery(
  Greeting,
  () => ({}),
  (_, { words }) => new Response(words.join("")),
)
