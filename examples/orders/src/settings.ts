import { Config, Option, Redacted, Schema } from "effect"

const wholeNumber = (name: string, maximum: number): Config.Config<number> =>
  Config.schema(Schema.Int.check(Schema.isBetween({ minimum: 0, maximum })), name)

/** Read from the environment. A wrong value stops the start, with the variable's name. */
export const settings = Config.all({
  host: Config.String("HOST").pipe(Config.withDefault("127.0.0.1")),
  /** With 0, the system picks a free one. */
  port: wholeNumber("PORT", 65_535).pipe(Config.withDefault(3000)),
  databaseUrl: Config.option(Config.Redacted("DATABASE_URL")),
  /** The file is read at the start, and again at each SIGHUP. */
  passwordFile: Config.String("DATABASE_PASSWORD_FILE").pipe(Config.withDefault(undefined)),
  webhookUrl: Config.URL("WEBHOOK_URL").pipe(Config.withDefault(undefined)),
  /** Without it, the page at /admin/bakery is not served. */
  adminPassword: Config.Redacted("ADMIN_PASSWORD").pipe(Config.withDefault(undefined)),
  /** How long requests may go on after the drain, within the 10 s that `run` allows. */
  graceMs: wholeNumber("GRACE_MS", 9000).pipe(Config.withDefault(5000)),
}).pipe(
  Config.map(({ databaseUrl, ...rest }) => ({
    ...rest,
    driver: Option.isSome(databaseUrl) ? ("postgres" as const) : ("pglite" as const),
    databaseUrl: Option.getOrElse(databaseUrl, () => Redacted.make("")),
  })),
)

/** How long it goes on serving after the signal to stop, while /ready sends new requests elsewhere. */
export const drainMs = wholeNumber("DRAIN_MS", 600_000).pipe(Config.withDefault(2000))
