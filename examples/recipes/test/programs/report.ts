export const strict = { leaks: "error" } as const

/** Prints how a piece of work ended. A failure shows its class, and that of a release on top. */
export async function report(title: string, work: Promise<unknown>): Promise<void> {
  const ending = await work.then(JSON.stringify, (error) =>
    error.cleanupErrors?.length ? `${error.name} with cleanup errors` : error.name,
  )
  console.log(`${title}: ${ending ?? "done"}`)
}
