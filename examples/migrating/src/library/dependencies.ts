export interface Config {
  readonly loanDays: number
  readonly finePerDay: number
  readonly maxLoans: number
}

/** Each file adds its services to this type. Every class takes it, and reads the names that it needs. */
export interface Dependencies {
  config: Config
}

/** What a request's scope adds. */
export interface RequestDependencies extends Dependencies {
  memberId: string
}
