<script lang="ts">
  import { getJobTypes } from "../data/jobTypes.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Icon from "../ui/Icon.svelte"
  import { type Answer, askForListed, askForNamed, destinations } from "./destinations.ts"

  const types = getJobTypes()

  let dialog: HTMLDialogElement
  let isOpen = $state(false)
  let typed = $state("")
  let chosen = $state(0)
  let listed: ReadonlyArray<Answer> = $state.raw([])
  let named: Answer = $state.raw([])
  const answers = $derived([...listed, named])
  const found = $derived(
    isOpen
      ? destinations(
          typed,
          types(),
          answers.flatMap((answer) => answer ?? [])
        )
      : []
  )

  /** How long typing has to pause before the server is asked. */
  const PAUSE = 120
  const LONGEST = 1000

  // Enter waits for the server's answer. Otherwise a pasted name would be searched as a tag.
  let listing: Promise<unknown> = Promise.resolve()
  let naming: Promise<unknown> = Promise.resolve()

  const lookUp = async (text: string) => {
    const isWanted = () => isOpen && text === typed.trim()
    await new Promise((resolve) => setTimeout(resolve, PAUSE))
    const answer = isWanted() && text !== "" && text.length <= LONGEST ? await askForNamed(text, types()) : []
    if (isWanted()) named = answer
  }

  const onInput = () => {
    chosen = 0
    naming = lookUp(typed.trim())
  }

  const enter = async () => {
    const text = typed
    if (chosen === 0 && found[0]?.isGuess) await Promise.all([listing, naming])
    const destination = found[chosen]
    if (!dialog.open || text !== typed || destination === undefined) return
    dialog.close()
    go(destination.href)
  }

  export const open = (): void => {
    typed = ""
    chosen = 0
    isOpen = true
    listed = []
    named = []
    listing = askForListed().then((all) => (listed = all))
    dialog.showModal()
  }

  const onShortcut = (event: KeyboardEvent) => {
    if (event.key !== "k" || !(event.metaKey || event.ctrlKey)) return
    event.preventDefault()
    if (dialog.open) dialog.close()
    else open()
  }

  const onKey = (event: KeyboardEvent) => {
    if (event.isComposing) return
    if (event.key === "Enter") void enter()
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      chosen = (chosen + (event.key === "ArrowDown" ? 1 : found.length - 1)) % found.length
      document.getElementById(`destination-${chosen}`)?.scrollIntoView({ block: "nearest" })
    } else return
    event.preventDefault()
  }
</script>

<svelte:window onkeydown={onShortcut} />

<dialog bind:this={dialog} aria-label="Go to" closedby="any" onclose={() => (isOpen = dialog.open)}>
  <label>
    <Icon name="search" />
    <input
      role="combobox"
      aria-label="Go to"
      aria-expanded="true"
      aria-controls="destinations"
      aria-activedescendant="destination-{chosen}"
      placeholder="An id, a name, a tag, a piece of a payload…"
      autocomplete="off"
      spellcheck="false"
      bind:value={typed}
      oninput={onInput}
      onkeydown={onKey}
    />
    <kbd>Esc</kbd>
  </label>
  <div id="destinations" role="listbox" aria-label="Destinations" tabindex="-1">
    {#each found as { href, icon, kind, label }, index}
      <a
        id="destination-{index}"
        role="option"
        aria-selected={index === chosen}
        tabindex="-1"
        {href}
        onpointermove={() => (chosen = index)}
        onclick={() => dialog.close()}
      >
        <Icon name={icon} size={14} /><span class="clip">{label}</span><span class="kind">{kind}</span>
      </a>
    {/each}
  </div>
  {#if answers.includes(null)}<p class="muted small" role="status">
      Some names could not be read, so a match may be missing.
    </p>{/if}
</dialog>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding: 0 1rem;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }

  input {
    flex: 1;
    min-width: 0;
    height: 3rem;
    color: var(--text);
    font-size: var(--large);
    outline: none;
  }

  [role="listbox"] {
    max-height: min(22rem, 60vh);
    padding: 0.375rem;
    overflow-y: auto;
  }

  a {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    color: var(--muted);
    height: 2.25rem;
    padding: 0 0.625rem;
    border-radius: var(--radius);

    &[aria-selected="true"] {
      background: color-mix(in srgb, var(--accent) 11%, transparent);
    }
  }

  p {
    padding: 0.5rem 1rem;
    border-top: 1px solid var(--line);
  }

  .clip {
    flex: 1;
    color: var(--text);
  }

  .kind {
    flex: none;
    color: var(--muted);
    font-size: var(--small);
  }
</style>
