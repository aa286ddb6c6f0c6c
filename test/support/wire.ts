/** As much of Postgres's wire protocol as the proxy and the reuse of sessions need. */

export interface Message {
  readonly type: string
  readonly body: Buffer
}

/** One of the strings that a message begins with. */
export const text = (body: Buffer, index: number) => body.toString("utf8").split("\0", index + 1)[index] ?? ""

/** A message's body, with another string in the place of the one that starts at this offset. */
export const withText = (body: Buffer, offset: number, other: string) =>
  Buffer.concat([body.subarray(0, offset), Buffer.from(other), body.subarray(body.indexOf(0, offset))])

/** A message as it is sent. */
export const frame = (type: string, body: Buffer) => {
  const bytes = Buffer.concat([Buffer.from(`${type}size`), body])
  bytes.writeUInt32BE(body.length + 4, 1)
  return bytes
}

/** Whether a client's first message begins a session in the clear: version 3 of the protocol. */
export const isStartup = (first: Buffer) => first.readUInt16BE(4) === 3

/** Gives a reader that cuts what a client sends into messages. The very first has no type byte. */
export const messageReader = (typeBytes: 0 | 1 = 0) => {
  let unread: Buffer = Buffer.alloc(0)
  return (chunk: Buffer) => {
    const messages: Array<Message> = []
    unread = unread.length === 0 ? chunk : Buffer.concat([unread, chunk])
    while (unread.length >= typeBytes + 4 && unread.length >= typeBytes + unread.readUInt32BE(typeBytes)) {
      const end = typeBytes + unread.readUInt32BE(typeBytes)
      messages.push({ type: unread.toString("latin1", 0, typeBytes), body: unread.subarray(typeBytes + 4, end) })
      unread = unread.subarray(end)
      typeBytes = 1
    }
    return messages
  }
}

/** Gives a reader for what one client sends: it takes each chunk, and gives the SQL of the statements that it runs. */
export const statementReader = () => {
  const prepared = new Map<string, string>()
  const read = messageReader()
  return (chunk: Buffer) => {
    const statements: Array<string> = []
    for (const { body, type } of read(chunk)) {
      if (type === "Q") statements.push(text(body, 0))
      if (type === "P") prepared.set(text(body, 0), text(body, 1))
      if (type === "B") statements.push(prepared.get(text(body, 1)) ?? "")
    }
    return statements.map((sql) => sql.trim())
  }
}

const READY_FOR_QUERY = Buffer.from("Z\0\0\0\x05", "latin1")

/** Whether the server has answered in full, which it does after any commit that was asked for. */
export const endsReply = (received: Buffer) => received.subarray(-6, -1).equals(READY_FOR_QUERY)
