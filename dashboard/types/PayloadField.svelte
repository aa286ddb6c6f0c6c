<!-- @component The payload of a draft, checked against its type's schema. -->
<script lang="ts">
  import Check from "../ui/Check.svelte"
  import Field from "../ui/Field.svelte"
  import { jsonError, jsonOf } from "../ui/json.ts"
  import type { Draft } from "./draft.ts"

  let { draft = $bindable(), verb }: { draft: Draft; verb: string } = $props()

  // A JSON Schema can be stricter than the code that it was made from, so the reader may send the payload anyway.
  let isForced = $state(false)
  let wasRefused = $state(false)
  const mismatch = $derived(jsonError("", draft.payload) ? "" : draft.check(jsonOf(draft.payload) ?? null))
</script>

<div oninvalidcapture={() => (wasRefused ||= mismatch !== "")}>
  <Field
    label="Payload"
    kind="json"
    hint={draft.hint}
    objection={isForced ? "" : mismatch}
    bind:value={draft.payload}
  />
</div>
{#if wasRefused && mismatch}<Check bind:checked={isForced}>{verb} it although it does not fit</Check>{/if}
