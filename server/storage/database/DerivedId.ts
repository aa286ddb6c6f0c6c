import { hash } from "node:crypto"

/** The UUID that stands for a name. It is of version 8, which no caller may choose for a job. Stored rows depend on it. */
export const derivedId = (name: ReadonlyArray<string>): string => {
  const hex = hash("sha256", JSON.stringify(name))
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`
}
