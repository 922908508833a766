// to-commonjs.cjs
exports.process = (code) => require("esbuild").transformSync(code, { format: "cjs" })
