/** Makes text safe between tags and inside a quoted attribute, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  // XML has no way to write a control character or half of a surrogate pair.
  return text
    .replaceAll(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replaceAll(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
}
