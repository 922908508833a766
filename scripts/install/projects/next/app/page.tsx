import { connection } from "next/server"
import { app, events } from "../bakery"

export default async function Page() {
  await connection()
  const { store } = await app()
  return <main>{`${store.visits} visits after ${events.join(", ")}`}</main>
}
