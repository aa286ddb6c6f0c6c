<script lang="ts">
  import * as Redacted from "effect/Redacted"
  import * as Result from "effect/Result"
  import type { LinkFault } from "../../shared/entries/http/Session.ts"
  import { attempt, sessionApi } from "../data/api.ts"
  import Button from "../ui/Button.svelte"
  import logo from "./logo.svg"

  interface Props {
    /** Why the link that led here did not sign the reader in. */
    linkFault: LinkFault | undefined
    /** Resolves once the server has been asked who the reader is. */
    onsuccess: () => Promise<void>
  }

  const { linkFault, onsuccess }: Props = $props()

  const linkFaults: Record<LinkFault, string> = {
    "wrong-link":
      "That sign-in link is incomplete or out of date. A link lasts until the server that printed it stops.",
    "no-links": "This server does not take sign-in links.",
    "too-many-tries": "That sign-in link was not checked, after too many wrong tokens. Open it again in a few seconds."
  }

  // The server marks the page if it has a token. Without one, only the application around it can let someone in.
  const takesToken = "token" in document.documentElement.dataset

  let field: HTMLInputElement | undefined = $state()
  let token = $state("")
  let complaint = $state("")
  let isBusy = $state(false)

  $effect(() => field?.focus())

  const submit = async (event: SubmitEvent) => {
    event.preventDefault()
    if (isBusy) return
    isBusy = true
    complaint = ""
    const result = await attempt(sessionApi.signIn({ payload: { token: Redacted.make(token) } }))
    if (Result.isSuccess(result)) {
      await onsuccess()
      // A successful sign-in has unmounted this page, unless the browser did not send the cookie back.
      complaint = "The token is right, but its cookie was dropped by the browser or a proxy."
    } else {
      complaint = result.failure.code === "unauthorized" ? "That is not the token." : `${result.failure.message}.`
    }
    isBusy = false
    field?.select()
  }
</script>

<svelte:head><title>Sign in · Spoor</title></svelte:head>

<main class="card">
  <h1><img src={logo} alt="" width="28" height="28" />Sign in to Spoor</h1>
  {#if linkFault}<p class="fault" role="alert" data-tone="danger">{linkFaults[linkFault]}</p>{/if}
  {#if takesToken}
    <form onsubmit={submit}>
      <!-- A password manager files the token under this name. -->
      <input hidden autocomplete="username" value="operator" />
      <label for="token">Operator's token</label>
      <input
        id="token"
        type="password"
        autocomplete="current-password"
        required
        aria-invalid={complaint !== ""}
        aria-describedby="complaint"
        bind:this={field}
        bind:value={token}
      />
      <p id="complaint" role="alert">{complaint}</p>
      <Button kind="primary" submits disabled={isBusy}>Sign in</Button>
    </form>
    <p class="muted">
      It is the server's <code>SPOOR_ADMIN_TOKEN</code>. If that is not set, open the link that
      <code>spoor serve</code> printed when it started.
    </p>
  {:else}
    <p class="muted">
      The application that this dashboard is part of decides who may see it. Sign in there, then reload this page.
    </p>
  {/if}
</main>

<style>
  main {
    display: grid;
    gap: 1.25rem;
    width: min(24rem, 100vw - 2rem);
    margin: 18vh auto 2rem;
    padding: 1.75rem;
  }

  h1 {
    display: flex;
    align-items: center;
    gap: 0.625rem;
  }

  .fault {
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--tint);
    color: var(--tone);
  }

  form {
    --control: 2.25rem;
    display: grid;
    gap: 0.375rem;
  }

  label {
    font-weight: 500;
  }

  input {
    min-width: 0;
    height: var(--control);
    padding: 0 0.625rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    /* Any smaller, and a phone zooms in on it. */
    font-size: var(--large);

    &[aria-invalid="true"] {
      border-color: var(--danger);
      outline-color: var(--danger);
    }
  }

  #complaint {
    min-height: 1lh;
    color: var(--danger);
    font-size: var(--small);
  }
</style>
