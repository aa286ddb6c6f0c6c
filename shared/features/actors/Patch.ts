/**
 * The difference between two texts, as the ranges to copy from the first and the pieces to put between them. It works on
 * text and not on JSON values, so applying it gives back every character, and needs no schema. It is a stored format.
 */

/** A piece of new text, or the start and the length of a range of the old. */
type Part = string | readonly [from: number, length: number]

/** The old text is indexed in blocks of this length, so a shorter match is not found. */
const BLOCK = 32

const indexOf = (text: string, from: number, to: number) => {
  const blocks = new Map<string, number>()
  // Backwards, so that a block that repeats keeps its first place, from which a match can run furthest.
  for (let at = to - BLOCK; at >= from; at -= BLOCK) blocks.set(text.slice(at, at + BLOCK), at)
  return blocks
}

const partsOf = (before: string, after: string) => {
  /** For how many characters, up to `most`, the texts agree from these places on, in one direction. */
  const agreement = (inBefore: number, inAfter: number, step: 1 | -1, most: number) => {
    let n = 0
    while (n < most && before.charCodeAt(inBefore + step * n) === after.charCodeAt(inAfter + step * n)) n++
    return n
  }
  const shorter = Math.min(before.length, after.length)
  const head = agreement(0, 0, 1, shorter)
  const tail = agreement(before.length - 1, after.length - 1, -1, shorter - head)
  const [blocks, end] = [indexOf(before, head, before.length - tail), after.length - tail]

  const parts: Array<Part> = [[0, head]]
  let done = head
  for (let [at, misses] = [head, 0]; at + BLOCK <= end;) {
    const found = blocks.get(after.slice(at, at + BLOCK))
    if (found === undefined) {
      // Once every alignment has missed, it skips ahead, further each time. A later match is extended back over that.
      at += ++misses % BLOCK === 0 ? misses : 1
      continue
    }
    const [back, ahead] = [agreement(found - 1, at - 1, -1, at - done), agreement(found, at, 1, end - at)]
    parts.push(after.slice(done, at - back), [found - back, back + ahead])
    done = at += ahead
    misses = 0
  }
  parts.push(after.slice(done, end), [before.length - tail, tail])
  return parts.filter((part) => (typeof part === "string" ? part.length : part[1]) > 0)
}

/** The patch from one text to another, as JSON text, if that is shorter than the new text. */
export const between = (before: string, after: string): string | undefined => {
  const patch = JSON.stringify(partsOf(before, after))
  return patch.length < after.length ? patch : undefined
}

export const apply = (before: string, patch: string): string =>
  (JSON.parse(patch) as ReadonlyArray<Part>)
    .map((part) => (typeof part === "string" ? part : before.slice(part[0], part[0] + part[1])))
    .join("")
