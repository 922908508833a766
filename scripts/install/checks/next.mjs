import { check } from "../project.mjs"

/** A production build, in which a page and a route handler share one opening. */
export async function checkNext(project, tarballs) {
  project.fillFrom("next")
  // With the types there, the build has nothing to install by itself.
  const types = ["typescript@5.9", "@types/node@24", "@types/react@19"]
  await project.install(...tarballs, "next@16", "react@19", "react-dom@19", ...types)
  const next = "node_modules/.bin/next"
  await project.run(next, "build")
  await project.serve([next, "start", "--hostname", "127.0.0.1", "--port", "0"], async (url) => {
    const post = async (path) => {
      const response = await fetch(url + path, { method: "POST" })
      return `${response.status} ${await response.text()}`.trim()
    }
    check(
      "Next.js: a route has a scope for each request",
      [await post("/visits"), await post("/visits?fail"), await post("/visits")].join(", "),
      "200 visit 1, 500, 200 visit 2",
    )
    check(
      "Next.js: the page shares the route's opening",
      /<main>(.*?)<\/main>/.exec(await (await fetch(url)).text())?.[1],
      "2 visits after connect, commit, rollback, commit",
    )
    check(
      "Next.js: a named class keeps its name",
      await post("/error-message"),
      "200 PerRequest is not open",
    )
  })
}
