import { check } from "../project.mjs"
import { checkOwnScopes } from "./context.mjs"

/** A production build, in which a page and a route handler share one opening. */
export async function checkNext(project, tarballs) {
  project.fillFrom("next")
  // With the types there, the build has nothing to install by itself.
  const types = ["typescript@5.9", "@types/node@24", "@types/react@19"]
  await project.install(...tarballs, "next@16", "react@19", "react-dom@19", "express@5", ...types)
  const next = "node_modules/.bin/next"
  await project.run(next, "build")
  await project.serve([next, "start", "--hostname", "127.0.0.1", "--port", "0"], async (url) => {
    const post = async (path) => {
      const response = await fetch(url + path, { method: "POST", redirect: "manual" })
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
    check(
      "Next.js: a write before redirect() commits",
      [await post("/redirect"), await post("/visits")].join(", "),
      "307, 200 visit 4",
    )
    const ways = ["use", "within", "whole", "stream"].map((way) => `/context/${way}`)
    await checkOwnScopes("Next.js", url, ways)
    check(
      "Next.js: a page's scope reaches the singletons too",
      /<main>(.*?)<\/main>/.exec(await (await fetch(`${url}/context`)).text())?.[1],
      "page/page nobody/undefined ",
    )
    for (const path of ["/static", "/static/stream"]) {
      check(
        `Next.js: ${path} is built ahead`,
        await (await fetch(url + path)).text(),
        "hello world",
      )
    }
  })
  await project.serve(["node", "in-express.mjs"], async (url) => {
    const answers = []
    for (const [method, path] of [
      ["POST", "/visits"],
      ["POST", "/visits?fail"],
      ["GET", "/static"],
      ["GET", "/"],
    ]) {
      // The adapter has no deadline there, so a stall would last.
      const response = await fetch(url + path, { method, signal: AbortSignal.timeout(60_000) })
      await response.text()
      answers.push(response.status)
    }
    check(
      "Next.js: its handler answers behind Express and the adapter",
      `${answers.join()} ${await (await fetch(`${url}/outcomes`)).text()}`,
      "200,500,200,200 commit,rollback,commit,commit",
    )
  })
}
