/** An idempotency key for one opening of a dialog, so that sending it again after a lost reply does nothing twice. */
export const newKey = (): string => `dashboard:${crypto.getRandomValues(new BigUint64Array(1)).join("")}`
