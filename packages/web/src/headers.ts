const ofTheAnswer =
  /^(content-(?!security-)|set-cookie$|location$|etag$|last-modified$|cache-control$|expires$|transfer-encoding$)/i

/** Whether a header belongs to the success, and so not to the error that takes its place. */
export function isOfTheAnswer(name: string): boolean {
  return ofTheAnswer.test(name)
}

/** Whether Node's HTTP/1 server refuses this as a header's value, or as a status text. */
export function isRefusedByNode(text: string): boolean {
  return /[^\t\x20-\x7e\x80-\xff]/.test(text)
}
