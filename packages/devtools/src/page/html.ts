import { pageScript, pageStyle, scriptHash, styleHash } from "../assets.js"
import { escapeMarkup } from "../markup.ts"
import type { PageData } from "./data.ts"

/** Only the page's own script and style may run, and only a live page may ask its own server. */
export function policyOf(isLive: boolean): string {
  return [
    "default-src 'none'",
    `script-src '${scriptHash}'`,
    `style-src '${styleHash}'`,
    "img-src data:",
    ...(isLive ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ")
}

/** The empty icon keeps the browser from asking the server for one. */
export function htmlOf(data: PageData): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${policyOf(data.isLive)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(data.snapshot.bakery)} · fresh-bakery</title>
<link rel="icon" href="data:,">
<style>${pageStyle}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="page"></div>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${pageScript}</script>
</body>
</html>
`
}
