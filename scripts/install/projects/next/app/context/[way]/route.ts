import { withBakery } from "@fresh-bakery/web/fetch"
import { within } from "fresh-bakery"
import { Named, seen, singletons } from "../../../context"

async function inputsFor({ url }: Request) {
  return { app: await singletons(), name: new URL(url).searchParams.keys().next().value! }
}

function streamed() {
  let left = 3
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
    if (left-- === 0) controller.close()
    else controller.enqueue(new TextEncoder().encode(await seen()))
  }
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }))
}

const ways: Record<string, (request: Request) => Promise<Response>> = {
  use: async (request) => new Response(await Named.use(await inputsFor(request), seen)),
  async within(request) {
    const scope = await Named.openIsolated(await inputsFor(request))
    return new Response(await within(scope, seen).finally(() => scope.close()))
  },
  whole: withBakery(Named, inputsFor, async () => new Response(await seen())),
  stream: withBakery(Named, inputsFor, streamed),
}

export async function POST(request: Request, { params }: { params: Promise<{ way: string }> }) {
  return ways[(await params).way](request)
}
