/**
 * @typedef {{ value: { raw: string } }} TemplateElement
 * @typedef {{ value: unknown }} Literal
 */

const message = "Only server/storage/ knows how the log is laid out. Use a read or an append from server/storage/log/."

/** SQL names a table after its schema, which is interpolated. Without the dot, "events" is an everyday word. */
const logTable = /^"?\."?(events|log|positions)\b|\blog_(pages|head)\b/

/** Keeps the names of the log's tables and its sequence out of SQL. */
export const logLayout = {
  /**
   * @param {{ report: (problem: { node: object, message: string }) => void }} context
   * @returns {{ TemplateElement: (node: TemplateElement) => void, Literal: (node: Literal) => void } & Record<string, (node: never) => void>}
   */
  create: (context) => ({
    TemplateElement(node) {
      if (logTable.test(node.value.raw)) context.report({ node, message })
    },
    Literal(node) {
      if (typeof node.value === "string" && logTable.test(node.value)) context.report({ node, message })
    },
    /** @param {object} node A name that is handed to a helper inside SQL, as in `${sql("events")}`. */
    "TaggedTemplateExpression CallExpression > Literal[value=/^(events|log)$/]"(node) {
      context.report({ node, message })
    }
  })
}
