/**
 * Swaps cakes in tests of code that opens the shared bakery itself, and in tests that use Effect.
 *
 * @module
 */

export { bakeryMock } from "./mock.ts"
export { TestLayer } from "./test-layer.ts"
