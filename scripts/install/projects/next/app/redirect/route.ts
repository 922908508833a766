import { withBakery } from "@fresh-bakery/web/fetch"
import { redirect } from "next/navigation"
import { app, PerRequest } from "../../bakery"

export const POST = withBakery(
  PerRequest,
  async () => ({ app: await app() }),
  () => redirect("/"),
)
