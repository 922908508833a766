// scripts/page.mjs writes assets.js at the start of each build, from browser/ and drawing.css.

export const drawingStyle: string
export const pageScript: string
export const pageStyle: string
/** The hashes by which a content security policy allows the script and the style. */
export const scriptHash: string
export const styleHash: string
