const longestTimer = 2 ** 31 - 1

/** The option `abandonAfter` as a timer takes it. Beyond its range, a timer would fire at once. */
export function abandonDelay(abandonAfter = 30_000): number {
  return Math.min(abandonAfter, longestTimer)
}
