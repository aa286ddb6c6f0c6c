import { describe, expect, it } from "vitest"
import { type Command, decide, initial } from "../../../../shared/features/alerts/Alert.ts"
import { forSlack, type Message } from "../../../../shared/features/alerts/Message.ts"

const set = (minutes: number): Command => ({
  _tag: "Set",
  rule: { when: { waitOver: minutes * MINUTE }, notify: { kind: "job", target: "Page" } },
  hasNewSecrets: false
})

const found = (...subjects: ReadonlyArray<string>): Command => ({
  _tag: "Check",
  findings: subjects.map((subject) => ({ subject, text: subject, path: "" })),
  heldAt: 0
})

const MINUTE = 60_000
const silence = (minutes: number): Command => ({ _tag: "Silence", length: minutes * MINUTE })

/** The messages that each command causes, when they come a minute apart. */
const messages = (...commands: ReadonlyArray<Command>) => {
  let { state } = decide(initial, set(1), 0, () => "")
  return commands.map((command, n) => {
    const decision = decide(state, command, (n + 1) * MINUTE, () => String(n))
    state = decision.state
    return decision.notices.map(({ kind }) => kind).join()
  })
}

describe("an alert", () => {
  it("fires once, reports each new subject once, and resolves once", () => {
    expect(messages(found("a"), found("a"), found("b"), found("a", "b"), found(), found())).toEqual([
      "firing",
      "",
      "updated",
      "",
      "resolved",
      ""
    ])
  })

  it("does not resolve within a minute of its condition holding", () => {
    const clear = (heldAt: number): Command => ({ _tag: "Check", findings: [], heldAt })
    expect(messages(found("a"), clear(MINUTE + 1), clear(MINUTE + 1))).toEqual(["firing", "", "resolved"])
  })

  it("sends nothing while silenced, and then what is still news", () => {
    expect(messages(silence(2), found("a"), found("a"))).toEqual(["", "", "firing"])
    expect(messages(silence(3), found("a"), found(), found())).toEqual(["", "", "", ""])
    expect(messages(found("a"), silence(2), found(), found())).toEqual(["firing", "", "", "resolved"])
    expect(messages(found("a"), silence(1), found("a"))).toEqual(["firing", "", ""])
    expect(messages(found("a"), silence(9), found(), found("a"), { _tag: "Unsilence" }).at(-1)).toBe("resolved,firing")
  })

  it("goes on firing under a new rule, and resolves when it is removed, even if silenced", () => {
    expect(messages(found("a"), set(2), found("a"), silence(9), { _tag: "Remove" }, found("a"))).toEqual([
      "firing",
      "",
      "",
      "",
      "resolved",
      ""
    ])
  })
})

describe("a message for Slack", () => {
  const slack = (text: string, url: string) => {
    const findings = [text, text].map(() => ({ text, url }))
    const data = { alert: text, project: text, since: "", summary: text, url, findings }
    const message: Message = { type: "alert.firing", timestamp: "", data }
    return forSlack(message) as { text: string; blocks: Array<{ text: { type: string; text: string } }> }
  }

  it("has users' text only as escaped plain text", () => {
    const { blocks, ...rest } = slack("<!channel> <https://x.test|*pay*> &", "https://ops.test/a|b?c=1&d=2")
    const escaped = "&lt;!channel&gt; &lt;https://x.test|*pay*&gt; &amp;"
    expect(rest).toMatchObject({ text: expect.stringContaining(escaped), mrkdwn: false })
    expect(blocks.map(({ text }) => text)).toEqual([
      { type: "plain_text", text: `Firing: ${escaped} (${escaped})`, emoji: false },
      { type: "plain_text", text: escaped, emoji: false },
      { type: "plain_text", text: escaped, emoji: false },
      { type: "mrkdwn", text: "<https://ops.test/a%7Cb?c=1&amp;d=2|Open the dashboard>", verbatim: true }
    ])
  })

  it("keeps to 3,000 characters a block", () => {
    const { blocks } = slack("&".repeat(5000), `https://ops.test/${"x".repeat(3000)}`)
    expect(blocks).toHaveLength(3)
    for (const { text } of blocks) expect(text.text.length).toBeLessThanOrEqual(3000)
  })
})
