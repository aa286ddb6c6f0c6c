<!-- @component Whether the page is live, and what the reader may do. -->
<script lang="ts">
  import * as Result from "effect/Result"
  import { attempt, sessionApi } from "../data/api.ts"
  import { freshness } from "../data/freshness.ts"
  import { getSession } from "../data/session.ts"
  import { announce } from "../ui/toasts.svelte.ts"

  const session = getSession()

  const { label, tone } = $derived(freshness())

  const signOut = async () => {
    const result = await attempt(sessionApi.signOut({ query: { path: new URL(document.baseURI).pathname } }))
    // Reload, so that no job data stays in the page.
    if (Result.isSuccess(result)) location.reload()
    else announce("danger", `${result.failure.message}.`)
  }
</script>

<p class="muted small" data-tone={tone}>
  <span class="dot"></span>
  <span>{label}{session().readOnly ? ", read-only" : ""}</span>
  {#if session().canSignOut}<button type="button" onclick={signOut}>Sign out</button>{/if}
</p>

<style>
  p {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.875rem;
    min-height: var(--control);
    padding: 0 0.5rem 0 0.8125rem;
  }

  button {
    flex: none;
    margin-left: auto;

    &:hover {
      color: var(--text);
    }
  }
</style>
