import { S3Client, type S3ClientConfig } from "@aws-sdk/client-s3"
import { Bakery, Cake, handMade } from "fresh-bakery"

export class App extends Bakery {
  config = Cake.param<S3ClientConfig>()
  s3 = handMade(Cake(S3Client, this.config), { release: (s3) => s3.destroy() })
}
