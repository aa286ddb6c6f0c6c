<!-- @component A page of named things: all of them, or the one that the address names. -->
<script lang="ts" generics="A, List extends { readonly data: ReadonlyArray<A> }">
  import type { Snippet } from "svelte"
  import type { Live } from "../data/Live.svelte.ts"
  import { here } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Badge from "./Badge.svelte"
  import Button from "./Button.svelte"
  import Loaded from "./Loaded.svelte"
  import Notice from "./Notice.svelte"
  import PageHeader from "./PageHeader.svelte"
  import type { Condition } from "./Tone.ts"

  interface Props {
    title: string
    live: Live<List & { readonly data: ReadonlyArray<A> }>
    /** How the address names an item. */
    key: (item: A) => string
    /** The top of an item's own page. */
    heading: (item: A) => Condition & { title: string; about: string | null }
    /** For the header, which is an item's if one is given. */
    actions?: Snippet<[A | undefined]>
    all: Snippet<[List]>
    one: Snippet<[A]>
  }

  const { title, live, key, heading, actions: buttons, all, one }: Props = $props()

  const name = $derived(route.query("name"))
  const item = $derived(live.value?.data.find((each) => key(each) === name))
  const top = $derived(item && heading(item))
  const parent = $derived({ label: title, href: here({ name: undefined, key: undefined }) })
</script>

{#snippet about()}<span>{top?.about}</span>{/snippet}

<PageHeader
  title={top?.title ?? name ?? title}
  parent={name === undefined ? undefined : parent}
  children={top?.about ? about : undefined}
>
  {#snippet badge()}{#if top}<Badge tone={top.tone} label={top.label} />{/if}{/snippet}
  {#snippet actions()}{@render buttons?.(item)}{/snippet}
</PageHeader>

{#if live.blocker || live.value === undefined}
  <div class="card"><Loaded {live} what="The {title.toLowerCase()}" rows={6} /></div>
{:else if name === undefined}
  {@render all(live.value)}
{:else if item}
  {@render one(item)}
{:else}
  <div class="card">
    <Notice icon="search" title="Nothing here has this name">
      It may be gone by now, or belong to another project.
      {#snippet action()}<Button href={parent.href}>Show all {title.toLowerCase()}</Button>{/snippet}
    </Notice>
  </div>
{/if}
