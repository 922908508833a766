/**
 * Finds a dependency by its class, with no reflect-metadata. It needs `node:async_hooks`.
 *
 * @module
 */

export { Collection, type Component } from "./collection.ts"
export { collect } from "./collect.ts"
export { InjectError } from "./error.ts"
export { defaultInjector, inject, injectAsync } from "./inject.ts"
export { Injector } from "./injector.ts"
export { singleton } from "./providers.ts"
export { create, type Key, type Token, token } from "./token.ts"
