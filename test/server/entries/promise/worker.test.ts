import { InvalidInput, Job } from "spoor/promise"
import { expect, it } from "vitest"
import { connect } from "./connect.ts"

const Page = Job.make("Page")
const Book = Job.make("Book")

it("a worker can be awaited, probed and resized from async code", async () => {
  const { spoor } = await connect()
  let pages = 0
  const worker = await spoor.work([
    Page.handle(async () => {
      pages++
    }),
    Book.handle(async (_, job) => {
      await job.children("pages", Page, [undefined, undefined])
    })
  ])
  const id = await spoor.enqueue(Book)
  await worker.idle()
  expect([pages, (await spoor.jobs.get(id)).state]).toEqual([2, "succeeded"])
  expect(worker.health()).toEqual({ live: true, ready: true })
  expect(await worker.metrics()).toContain('type="Page"')

  await worker.setConcurrency(3)
  expect(await spoor.workers.list()).toMatchObject([{ concurrency: 3 }])
  await expect(worker.setConcurrency(0)).rejects.toBeInstanceOf(InvalidInput)
  await expect(worker.idle({ signal: AbortSignal.abort("enough") })).rejects.toBe("enough")

  await spoor.close()
  await worker.idle()
  await worker.setConcurrency(2)
  expect(worker.health()).toEqual({ live: false, ready: false })
})
