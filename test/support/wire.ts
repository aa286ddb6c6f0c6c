/** As much of Postgres's wire protocol as the proxy needs. */

const text = (body: Buffer, index: number) => body.toString("utf8").split("\0", index + 1)[index] ?? ""

/** Gives a reader for what one client sends: it takes each chunk, and gives the SQL of the statements that it runs. */
export const statementReader = () => {
  const prepared = new Map<string, string>()
  let unread: Buffer = Buffer.alloc(0)
  // The first message alone has no type byte.
  let typeBytes = 0

  return (chunk: Buffer) => {
    const statements: Array<string> = []
    unread = Buffer.concat([unread, chunk])
    while (unread.length >= typeBytes + 4 && unread.length >= typeBytes + unread.readUInt32BE(typeBytes)) {
      const end = typeBytes + unread.readUInt32BE(typeBytes)
      const type = unread.toString("latin1", 0, typeBytes)
      const body = unread.subarray(typeBytes + 4, end)
      if (type === "Q") statements.push(text(body, 0))
      if (type === "P") prepared.set(text(body, 0), text(body, 1))
      if (type === "B") statements.push(prepared.get(text(body, 1)) ?? "")
      unread = unread.subarray(end)
      typeBytes = 1
    }
    return statements.map((sql) => sql.trim())
  }
}

const READY_FOR_QUERY = Buffer.from("Z\0\0\0\x05", "latin1")

/** Whether the server has answered in full, which it does after any commit that was asked for. */
export const endsReply = (received: Buffer) => received.subarray(-6, -1).equals(READY_FOR_QUERY)
