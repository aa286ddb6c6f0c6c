/** Runs one job in the thread module that it is given, and ends without being told to. */
import { z } from "zod"
import { Job, Spoor } from "../../../../../server/entries/promise/index.ts"

const main = async ([url = "", schema = "", module = ""]: ReadonlyArray<string>) => {
  const Act = Job.make("Act", { payload: z.any(), success: z.any(), maxAttempts: 1 })
  const spoor = await Spoor.connect({ url, schema })
  await spoor.work([Act.handleInThread(module, { maxHeapMb: 64 })])
  console.log(JSON.stringify(await spoor.run(Act, { act: "echo", value: [1] })))
  await spoor.run(Act, { act: "fail" }).catch((error: Error) => console.log(error.message))
  await spoor.close()
}

void main(process.argv.slice(2))
