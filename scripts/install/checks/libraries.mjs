import { check } from "../project.mjs"

const tracers = ["dd-trace@6", "@msgpack/msgpack@3", "@sentry/node@11"]
const redirecting = ["react-router@8", "@sveltejs/kit@3"]
const nest = ["common", "core", "platform-express"].map((name) => `@nestjs/${name}@12`)

/** The web adapters among libraries that are too large for the workspace. They need Node 24. */
export async function checkLibraries(project, tarballs) {
  project.fillFrom("libraries")
  project.add("waits.mjs")
  const frameworks = ["express@5", "fastify@5", ...nest]
  await project.install("--ignore-scripts", ...tarballs, ...frameworks, ...tracers, ...redirecting)
  const run = (...args) => project.run(process.execPath, ...args)

  check(
    "React Router and SvelteKit: a thrown redirect commits, and a thrown error does not",
    await run("redirects.mjs"),
    "commit 302 rollback 400 commit 303 rollback 400",
  )
  check(
    "Sentry: a handler that awaits the end of its response is answered",
    await run("--import=./sentry.mjs", "waits.mjs"),
    "every wait ends in a commit\nSentry has traced it",
  )
  const bare = await run("datadog.cjs")
  const expected = ["GET /orders/:id: ok", "GET /throws: thrown", "noFile: ENOENT", "order: ok"]
  check("dd-trace: it traces Express", expected.filter((span) => !bare.includes(span)).join(), "")
  check(
    "dd-trace: the adapter changes no route, span or error",
    await run("datadog.cjs", "scoped"),
    bare,
  )
  check("NestJS: a thrown 409 needs isFailure", await run("nest.mjs"), "commit 409 rollback 409")
}
