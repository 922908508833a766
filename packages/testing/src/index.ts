export { bakeryMock } from "./mock.ts"
export { TestLayer } from "./test-layer.ts"
