/** Finds the things that a sentence names, so that they can be links. */

/** `text` is how the sentence names it, after the words `after`. */
export interface Mention {
  readonly after?: string
  readonly text: string
  readonly href: string
  /** Whether it is an id, which is shown short. */
  readonly isId?: boolean
}

/** The sentence in parts. Each mention is taken where it first occurs, and left out if it does not. */
export const split = (sentence: string, mentions: ReadonlyArray<Mention>): ReadonlyArray<string | Mention> => {
  const found = mentions
    .flatMap((mention) => {
      const { after = "", text } = mention
      const index = sentence.indexOf(after + text)
      return index === -1 ? [] : [{ mention, start: index + after.length }]
    })
    .toSorted((a, b) => a.start - b.start)
  const parts: Array<string | Mention> = []
  let end = 0
  for (const { mention, start } of found) {
    if (start < end) continue
    parts.push(sentence.slice(end, start), mention)
    end = start + mention.text.length
  }
  return [...parts, sentence.slice(end)]
}
