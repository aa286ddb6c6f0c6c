<!-- @component
  A labelled control, whose value is text. An invalid `json` or `number` stops its form from being sent.
-->
<script lang="ts">
  import { jsonError } from "./json.ts"

  interface Props {
    label: string
    value: string
    kind?: "text" | "json" | "number" | "time"
    /** Makes it a choice among these. */
    options?: ReadonlyArray<{ readonly value: string; readonly label: string }>
    hint?: string | undefined
    /** What else is wrong with a `json` value. */
    objection?: string
    placeholder?: string
    required?: boolean
  }

  let {
    label,
    value = $bindable(),
    kind = "text",
    options,
    hint,
    objection = "",
    placeholder,
    required
  }: Props = $props()

  const id = $props.id()
  const fault = $derived(kind === "json" ? jsonError(label, value) || objection : "")
  const common = $derived({ id, required, "aria-describedby": `${id}-note` })
</script>

<div class="field">
  <label for={id}>{label}</label>
  {#if options}
    <select {...common} bind:value>
      {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
    </select>
  {:else if kind === "json"}
    <textarea
      {...common}
      {placeholder}
      spellcheck="false"
      autocapitalize="off"
      bind:value
      {@attach (area) => area.setCustomValidity(fault)}></textarea>
  {:else if kind === "time"}
    <input {...common} type="datetime-local" step="1" max="9999-12-31T23:59" bind:value />
  {:else}
    <input
      {...common}
      {placeholder}
      inputmode={kind === "number" ? "decimal" : undefined}
      pattern={kind === "number" ? "[0-9]{1,12}([.][0-9]+)?" : undefined}
      title={kind === "number" ? "A number, such as 20" : undefined}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value
    />
  {/if}
  <p id="{id}-note" class="small"><span class="hint">{hint}</span><span class="fault">{fault}</span></p>
</div>

<style>
  .field {
    display: grid;
    gap: 0.25rem;
  }

  p:not(:has(span:not(:empty))) {
    display: none;
  }

  label {
    color: var(--text);
    font-weight: 500;
  }

  input,
  select,
  textarea {
    width: 100%;
    min-height: var(--control);
    padding: 0 0.625rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    outline-offset: -1px;

    &:disabled {
      background: var(--sunken);
      cursor: not-allowed;
    }

    &:user-invalid {
      border-color: var(--danger);
      outline-color: var(--danger);
    }
  }

  textarea {
    min-height: 8rem;
    max-height: 40dvh;
    padding-block: 0.5rem;
    font: var(--small) / 1.6 var(--mono);
    font-variant-ligatures: none;
    field-sizing: content;
    resize: vertical;
  }

  /* Text that is half typed is not yet wrong. */
  .fault,
  :user-invalid ~ p .hint {
    display: none;
  }

  :user-invalid ~ p .fault {
    display: inline;
    color: var(--danger);
  }
</style>
