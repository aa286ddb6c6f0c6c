import { Job, Retry } from "spoor/promise"
import { z } from "zod"

export const SendWelcome = Job.make("SendWelcome", {
  payload: z.object({ to: z.string() }),
  success: z.string(),
  maxAttempts: 2,
  retry: Retry.delays(["2 seconds"])
})

export const sendWelcome = SendWelcome.handle(async ({ to }, job) => {
  // Stands for a mail server that has a bad moment.
  if (job.attempt === 1) throw new Error("The mail server is busy")
  return `Welcomed ${to} on attempt ${job.attempt}`
})
