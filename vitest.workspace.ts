import type { TestProjectInlineConfiguration } from "vitest/config"

/** Vitest does not read this file by itself: `vitest.config.ts` hands it the list. */
export const projects: TestProjectInlineConfiguration[] = [
  project("core", "packages/core/test"),
  project("fresh-bakery", "packages/fresh-bakery/test"),
  project("testing", "packages/testing/test"),
  project("web", "packages/web/test"),
  project("inject", "packages/inject/test"),
  project("devtools", "packages/devtools/test"),
  project("examples", "examples"),
  project("scripts", "scripts/test"),
]

function project(name: string, folder: string): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include: [`${folder}/**/*.test.ts`] } }
}
