import type { Account, Config, Dependencies } from "./library/index.ts"

/** What both wirings offer, so that one suite can test them. */
export type Start = (
  config: Config,
  fakes: Partial<Pick<Dependencies, "clock" | "mailer">>,
) => Promise<
  Pick<Dependencies, "router" | "logger"> & {
    accountOf(memberId: string): Promise<Account>
    close(): Promise<void>
  }
>
