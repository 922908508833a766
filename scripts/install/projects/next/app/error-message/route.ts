import { PerRequest } from "../../bakery"

export function POST() {
  try {
    return Response.json(PerRequest.current())
  } catch (error) {
    return new Response((error as Error).message.split(/[.:]/)[0])
  }
}
