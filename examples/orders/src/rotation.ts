import { renew, type Resource } from "fresh-bakery"
import type { Logger } from "pino"
import type { LeaseDatabase } from "./database.ts"

/** On SIGHUP, makes a pool with the password that is in the file by then, and switches to it. */
export async function* renewOnSighup(
  database: LeaseDatabase,
  driver: "pglite" | "postgres",
  logger: Logger,
): Resource<void> {
  const rotate = (): void => {
    renew(database).catch((err: unknown) =>
      logger.error({ err }, "renewal failed, so the present pool stays in use"),
    )
  }
  // PGlite has no password, and a new instance would have none of the orders.
  if (driver === "postgres") process.on("SIGHUP", rotate)
  yield
  process.off("SIGHUP", rotate)
}
