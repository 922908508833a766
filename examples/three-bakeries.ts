import { Bakery, Cake, type Resource } from "fresh-bakery"

function* logIn(user: string): Resource<{ token: string }> {
  console.log(`${user} logs in`)
  yield { token: `token-of-${user}` }
  console.log(`${user} logs out`)
}

function* connect(url: string, token: string): Resource<(path: string) => string> {
  console.log("the client connects")
  yield (path) => `GET ${url}${path} with ${token}`
  console.log("the client disconnects")
}

class Auth extends Bakery {
  user = Cake.param<string>()
  session = Cake.resource(logIn, this.user)
}

class Client extends Bakery {
  url = Cake("https://shop.example")
  token = Cake.param<string>()
  get = Cake.resource(connect, this.url, this.token)
}

class App extends Bakery {
  auth = Cake(Auth, { user: "baker" })
  client = Cake(Client, { token: this.auth.session.token })
}

await using app = await App.open()
console.log(app.client.get("/orders"))
