import { Job, Spoor, standardPlans } from "spoor/promise"
import { z } from "zod"

const askModel = async (text: string) => ({ tokens: text.length })

const spoor = await Spoor.connect({ project: "acme", ambient: false })

// #region create
await spoor.projects.create("acme", { plan: "starter" })
const { key } = await spoor.projects.createKey("acme", { name: "web shop" })
// #endregion
console.log(`${key.slice(0, 11)}…`)

// #region plans
await spoor.projects.setPlans({
  ...standardPlans,
  team: { jobsPerDay: 50_000, concurrency: 50, timeout: "10 minutes", meters: { tokens: 2_000_000 } }
})
await spoor.projects.update("acme", { plan: "team", limits: { concurrency: 80 } })
// #endregion

const Summarise = Job.make("Summarise", { payload: z.string() })

// #region meter
const summarise = Summarise.handle(async (text, job) => {
  await job.spoor.meters.check("tokens") // Throws MeterExhausted if this month's are used up.
  const answer = await askModel(text)
  await job.spoor.meters.add("tokens", answer.tokens)
})
// #endregion

await spoor.work([summarise])
await spoor.run(Summarise, "A long story")
for (const { limit, name, used } of (await spoor.projects.usage("acme")).meters)
  console.log(`${used} of ${limit} ${name}`)
await spoor.close()
