import { NodeRuntime } from "@effect/platform-node"
import { launch } from "fresh-bakery"
import { Shop } from "./shop.ts"

NodeRuntime.runMain(launch(Shop, {}, { trace: true, closeTimeout: 10_000 }))
