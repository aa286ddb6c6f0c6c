/** What the driver would misread in a database's URL. No message repeats the URL, since it holds a password. */

export const EXPECTED = "Expected postgres://user:password@host:port/database, with the password percent-encoded"

/** A bare `/`, `?` or `#` in a password ends the host early, and part of the password would be shown as the address. */
const spillsPassword = ({ hash, pathname, search }: URL) => `${pathname}${search.split("=")[0]}${hash}`.includes("@")

/** `pg` takes each of these to ask for TLS. This driver skips them, and would send everything in the clear. */
const asksForTls = ({ searchParams: given }: URL) =>
  !["false", "0"].includes(given.get("ssl") ?? "0") ||
  ["sslrootcert", "sslcert", "sslkey"].some((name) => given.has(name))

/** Why a URL cannot be used, if that shows without connecting. */
export const faultOf = (text: string): string | undefined => {
  // `docker run --env-file` keeps them.
  if (/^["']/.test(text)) return "Remove the quotes around it"
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url === undefined || !/^postgres(ql)?:$/.test(url.protocol) || spillsPassword(url)) return EXPECTED
  const mode = url.searchParams.get("sslmode")
  if (mode === null && asksForTls(url)) return "Only sslmode turns TLS on. Add sslmode=require"
  if (mode !== "no-verify") return undefined
  return "Certificates are always verified. Use sslmode=require, with a private authority's file in NODE_EXTRA_CA_CERTS"
}
