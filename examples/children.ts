import { Console, Effect, Layer, Result, Schema } from "effect"
import { Database, Job, Spoor, Worker } from "spoor"

const CountWords = Job.make("CountWords", { payload: Schema.String, success: Schema.Int })
const CountBook = Job.make("CountBook", { payload: Schema.Array(Schema.String), success: Schema.Int })

const countBook = CountBook.toLayer(
  Effect.fn(function* (pages) {
    const counts = yield* CountWords.children("count", pages)
    return counts.reduce((sum, count) => sum + count, 0)
  })
)

const lookUp = (word: string) => (word === "spoor" ? Effect.succeed("a trail") : Effect.fail("no such word"))

const Define = Job.make("Define", { payload: Schema.String, success: Schema.String })

const Found = Schema.Result(Schema.String, Schema.String)

const define = Define.toLayer(
  Effect.fn(function* (word, job) {
    const found = yield* job.step("look up", Found, Effect.result(lookUp(word)))
    return Result.isSuccess(found) ? found.success : `Sorry: ${found.failure}`
  })
)

const program = Effect.gen(function* () {
  const pages = Array.from({ length: 100 }, () => "three more words")
  yield* Console.log(`${yield* CountBook.run(pages)} words`)
  yield* Console.log(yield* Define.run("spoof"))
})

const countWords = CountWords.toLayer((page) => Effect.succeed(page.split(" ").length))

const Live = Worker.layer({ concurrency: 1 }).pipe(
  Layer.provide([countBook, countWords, define]),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
