/**
 * A live page that shows a bakery, and the `fresh-bakery` command.
 *
 * @module
 */
export { dashboard } from "./dashboard.ts"
