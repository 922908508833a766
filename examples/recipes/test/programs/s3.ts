import { subscribe } from "node:diagnostics_channel"
import type { Socket } from "node:net"
import { GetObjectCommand, type S3ClientConfig } from "@aws-sdk/client-s3"
import { App } from "../../src/s3.ts"
import { report, strict } from "./report.ts"

// Its idle sockets hold no process, so an exit alone does not show the release.
const sockets: Socket[] = []
subscribe("net.client.socket", (message) => sockets.push((message as { socket: Socket }).socket))
const reportSockets = () =>
  console.log(`open sockets: ${sockets.filter(({ destroyed }) => !destroyed).length}`)

// With all of these stated, the client looks nothing up.
const config: S3ClientConfig = {
  endpoint: process.env.ORIGIN!,
  forcePathStyle: true,
  region: "local",
  defaultsMode: "standard",
  credentials: { accessKeyId: "test", secretAccessKey: "test" },
}
const app = await App.open({ config }, strict)
const { Body } = await app.s3.send(new GetObjectCommand({ Bucket: "shop", Key: "menu" }))
await report("body", Body!.transformToString())
reportSockets()
await report("close", app.close())
reportSockets()
