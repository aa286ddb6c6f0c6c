/**
 * @typedef {{ name?: string }} Name
 * @typedef {{ object: { type: string }, property: Name }} Member
 */

const message =
  "Yield a statement of db.sql, or give several to db.sql.batch: the Db decides how they go out. " +
  "Work that needs the free planner takes Db.withFreePlanner(db)."

/** Whatever they are read from, these names are ways around `storage/database/Planner.ts`. */
const anywhere = new Set(["unprepared", "valuesUnprepared", "direct", "unpinned"])

/** These are too, but only on a statement, since they are everyday names. */
const onStatement = new Set(["raw", "stream", "values"])

/** Keeps the choice of how a statement is planned with the `Db`. */
export const oneWayToQuery = {
  /**
   * @param {{ report: (problem: { node: object, message: string }) => void }} context
   * @returns {Record<string, (node: never) => void>}
   */
  create: (context) => ({
    /** @param {Member} node */
    MemberExpression({ object, property }) {
      const { name = "" } = property
      if (anywhere.has(name) || (onStatement.has(name) && object.type === "TaggedTemplateExpression"))
        context.report({ node: property, message })
    },
    /** @param {{ key: Name }} node */
    "ObjectPattern > Property"(node) {
      if (anywhere.has(node.key.name ?? "")) context.report({ node, message })
    }
  })
}
