<!-- @component Whether the page is live, and what the reader may do. -->
<script lang="ts">
  import * as Result from "effect/Result"
  import { attempt, sessionApi } from "../data/api.ts"
  import { outage } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import { announce } from "../ui/toasts.svelte.ts"

  const session = getSession()

  const signOut = async () => {
    const result = await attempt(sessionApi.signOut())
    // A reload leaves nothing of the jobs in the page.
    if (Result.isSuccess(result)) location.reload()
    else announce("danger", `${result.failure.message}.`)
  }
</script>

<p class="muted small" data-tone={outage() ? "danger" : "succeeded"}>
  <span class="dot"></span>{outage() ? "Offline" : "Live"}{session().readOnly ? ", read-only" : ""}
  {#if session().canSignOut}<button type="button" onclick={signOut}>Sign out</button>{/if}
</p>

<style>
  p {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.875rem;
    height: var(--control);
    padding: 0 0.5rem 0 0.8125rem;
    white-space: nowrap;
  }

  button {
    margin-left: auto;

    &:hover {
      color: var(--text);
    }
  }
</style>
