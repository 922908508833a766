export default {
  transform: { "\\.ts$": "ts-jest", "/node_modules/.+\\.js$": "./to-commonjs.cjs" },
  transformIgnorePatterns: ["/node_modules/(?!.*(effect|fresh-bakery)/)"],
}
