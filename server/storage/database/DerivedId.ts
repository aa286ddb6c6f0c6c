import { createHash } from "node:crypto"

/** The UUID that stands for a name. It is of version 8, which no caller may choose for a job. Stored rows depend on it. */
export const derivedId = (name: ReadonlyArray<string>): string =>
  createHash("sha256")
    .update(JSON.stringify(name))
    .digest("hex")
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")
