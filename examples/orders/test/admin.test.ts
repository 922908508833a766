import { expect, test } from "vitest"
import {
  accessibilityFaultsOf,
  boxOf,
  buttonOf,
  eventually,
  listedIn,
  regionOf,
  rowsIn,
  startBrowser,
} from "../../../packages/devtools/test/browser.ts"
import { start } from "../../test/process.ts"

const visit = await startBrowser()
const httpCredentials = { username: "admin", password: "open-sesame" }

async function startService(env: Record<string, string> = {}) {
  const service = start("orders/src/main.ts", {
    PORT: "0",
    DATABASE_URL: "",
    DRAIN_MS: "0",
    ADMIN_PASSWORD: httpCredentials.password,
    ...env,
  })
  return { ...service, address: `${await service.printed(/"url":"(.+?)"/)}/admin/bakery` }
}

test("with no password set, there is no page", async () => {
  const { address } = await startService({ ADMIN_PASSWORD: "" })
  const headers = { authorization: `Basic ${btoa("admin:")}` }
  expect((await fetch(address, { headers })).status).toBe(404)
})

test("the page asks for the password, shows the service, and follows its shutdown", async () => {
  const { address, child, ended } = await startService({ DRAIN_MS: "6000" })
  const headers = { authorization: `Basic ${btoa("admin:guess")}` }
  for (const refused of [
    await fetch(address),
    await fetch(`${address}?json=health`, { headers }),
  ]) {
    expect(refused.status).toBe(401)
    expect(refused.headers.get("www-authenticate")).toMatch(/^Basic/)
  }

  const page = await visit(address, { httpCredentials })
  await boxOf(page, "storage.database").click()
  await eventually(() => listedIn(page, "Needed by")).toContain("storage.migration")
  await buttonOf(page, "Start").click()
  await eventually(() => rowsIn(page)).toContainEqual(
    expect.stringMatching(/^migration .* on the critical path$/),
  )
  await buttonOf(page, "Status").click()
  await buttonOf(page, "Run the checks").click()
  await eventually(() => rowsIn(regionOf(page, "Health"))).toEqual([
    expect.stringMatching(/^storage\.database passed/),
  ])
  // With no webhook to send to, the relay ends at once.
  expect(await rowsIn(regionOf(page, "Tasks"))).toEqual(["outbox ended 0"])
  expect(await page.content()).not.toContain(httpCredentials.password)

  child.kill("SIGTERM")
  await eventually(() => page.locator("header .pill").innerText()).toBe("closing")
  expect(await ended).toMatchObject({ code: 0 })
  await eventually(() => page.getByRole("alert").innerText()).toContain(
    "The service does not answer.",
  )
  expect(page.violations).toEqual([])
})

test("axe finds nothing wrong with any view, in light or in dark", async () => {
  const { address } = await startService()
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await visit(address, { httpCredentials, colorScheme })
    const faults = await accessibilityFaultsOf(page)
    await boxOf(page, "storage.database").click()
    for (const name of ["Graph", "Start", "Close", "Status", "Run the checks"]) {
      await buttonOf(page, name).click()
      faults.push(...(await accessibilityFaultsOf(page)))
    }
    expect(faults, `in ${colorScheme}`).toEqual([])
  }
})
