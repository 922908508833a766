import { connection } from "next/server"
import { Named, seen, singletons } from "../../context"

export default async function Page() {
  await connection()
  const inside = await Named.use({ app: await singletons(), name: "page" }, seen)
  return <main>{inside + (await seen())}</main>
}
