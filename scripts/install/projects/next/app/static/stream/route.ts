import { withBakery } from "@fresh-bakery/web/fetch"
import { Greeting } from "../../../greeting"

export const dynamic = "force-static"

export const GET = withBakery(
  Greeting,
  () => ({}),
  (_, { words }) => {
    const start = (controller: ReadableStreamDefaultController<Uint8Array>) => {
      for (const word of words) controller.enqueue(new TextEncoder().encode(word))
      controller.close()
    }
    return new Response(new ReadableStream({ start }))
  },
)
