import { isLightRequest, SocketSignal } from "./node-server.ts"

/** Tells whether the client has hung up. */
export type HangUp = Pick<AbortSignal, "aborted">

const nobodyHangsUp: HangUp = { aborted: false }

/** Call this as the request arrives, since Deno aborts no signal that is read after the hang-up. */
export function hangUpOf(request: Request, env: unknown): HangUp {
  if (isLightRequest(request, env)) return new SocketSignal(env)
  return readOf(request, "signal") ?? nobodyHangsUp
}

/** In a static route of Next.js the request is a Proxy with no client, on which these reads throw. */
export function readOf<Name extends "method" | "signal">(
  request: Request,
  name: Name,
): Request[Name] | undefined {
  try {
    return request[name]
  } catch {
    return undefined
  }
}
