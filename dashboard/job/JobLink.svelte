<!-- @component A link to a job of which only the id is known. -->
<script lang="ts">
  import { toJob } from "../navigation/links.ts"
  import { shortId } from "../ui/format.ts"

  const { id }: { id: string } = $props()
</script>

<a class="link" href={toJob(id)} title={id}><code>{shortId(id)}</code></a>
