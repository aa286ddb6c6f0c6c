<!-- @component The error state of a view. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import { isOutage, type Problem } from "../data/api.ts"
  import Notice from "./Notice.svelte"

  const { title, problem, action }: { title: string; problem: Problem; action: Snippet } = $props()
</script>

<Notice icon="alert" {title} {action}>
  {problem.message}.
  {#if isOutage(problem)}
    This page keeps trying.
  {:else if problem.code === "internal_error"}
    <code>{problem.requestId}</code>
  {/if}
</Notice>
