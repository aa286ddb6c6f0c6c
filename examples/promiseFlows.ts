// #region batch
import { Flow, Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Resize = Job.make("Resize", { payload: z.string() })
const Notify = Job.make("Notify", { payload: z.string() })

const spoor = await Spoor.connect({ ambient: false })

const resizing = Flow.batch(Flow.jobs(Resize, ["beach.jpg", "hills.jpg"]))
const { id } = await spoor.enqueueFlow(Flow.chain([resizing, Flow.job(Notify, "The album is ready")]))
// #endregion

await spoor.work([
  Resize.handle(async () => console.log("Resized a photo")),
  Notify.handle(async (text) => console.log(text))
])
await spoor.await(Notify, id)
await spoor.close()
