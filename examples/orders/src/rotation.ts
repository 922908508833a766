import { NotOpenError, renew, type Resource } from "fresh-bakery"
import type { Logger } from "pino"
import type { LeaseDatabase } from "./database.ts"

const ignore = (): void => {}

/** On SIGHUP, makes a pool with the password that is in the file by then, and switches to it. */
export async function* renewOnSighup(
  database: LeaseDatabase,
  driver: "pglite" | "postgres",
  logger: Logger,
): Resource<void> {
  const rotate = (): void => {
    renew(database).catch((err: unknown) => {
      // A shutdown has overtaken the renewal, which is nobody's fault.
      if (err instanceof NotOpenError) return
      logger.error({ err }, "renewal failed, so the present pool stays in use")
    })
  }
  // PGlite has no password, and a new instance would have none of the orders.
  if (driver === "postgres") {
    process.on("SIGHUP", rotate)
    // This listener stays. Without any, a SIGHUP would kill the process late in its shutdown.
    if (!process.listeners("SIGHUP").includes(ignore)) process.on("SIGHUP", ignore)
  }
  yield
  process.off("SIGHUP", rotate)
}
