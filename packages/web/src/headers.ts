const ofTheAnswer =
  /^(content-(?!security-)|set-cookie$|location$|etag$|last-modified$|cache-control$|expires$|transfer-encoding$)/i

/** Whether a header belongs to the success, and so not to the error that takes its place. */
export function isOfTheAnswer(name: string): boolean {
  return ofTheAnswer.test(name)
}
