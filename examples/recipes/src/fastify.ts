import type { FastifyInstance } from "fastify"

export async function closeFastify(fastify: FastifyInstance): Promise<void> {
  using _sweep = setInterval(() => fastify.server.closeIdleConnections(), 20)
  await fastify.close()
}
