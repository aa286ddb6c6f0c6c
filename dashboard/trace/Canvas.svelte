<!-- @component A drawing that can be dragged, zoomed and fitted. It is a box that scrolls, so touch and keys work too. -->
<script lang="ts">
  import { flushSync, type Snippet } from "svelte"
  import Button from "../ui/Button.svelte"

  interface Props {
    width: number
    height: number
    legend: Snippet
    children: Snippet
  }

  const { width, height, legend, children }: Props = $props()

  /** Smaller than this it cannot be read, so it scrolls unless the reader asks for a fit. */
  const LEGIBLE = 0.85
  const STEP = 1.25

  let box: HTMLElement
  let room = $state(0)
  let headroom = $state(0)
  let chosen: number | "fit" | undefined = $state()
  const fitting = $derived(Math.min(1, room / width, headroom / height))
  const scale = $derived(chosen === "fit" ? fitting : (chosen ?? Math.max(LEGIBLE, Math.min(1, room / width))))

  /** Scrolls a point of the drawing to the middle. */
  export const centre = (x: number, y: number): void => box.scrollTo(x * scale - room / 2, y * scale - headroom / 2)

  /** Keeps the middle where it is. */
  const zoom = (factor: number) => {
    const [x, y] = [(box.scrollLeft + room / 2) / scale, (box.scrollTop + headroom / 2) / scale]
    flushSync(() => (chosen = Math.min(2, Math.max(fitting / STEP, scale * factor))))
    centre(x, y)
  }

  const grab = ({ button, pointerId, pointerType, target }: PointerEvent) => {
    const isControl = target instanceof Element && target.closest("a, button") !== null
    if (pointerType === "mouse" && button === 0 && !isControl) box.setPointerCapture(pointerId)
  }

  const drag = ({ movementX, movementY, pointerId }: PointerEvent) => {
    if (box.hasPointerCapture(pointerId)) box.scrollBy(-movementX, -movementY)
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
<div
  class="box"
  role="group"
  aria-label="Drawing"
  tabindex="0"
  style:height="clamp(22rem, {height}px, 100dvh - 17rem)"
  bind:this={box}
  bind:clientWidth={room}
  bind:clientHeight={headroom}
  onpointerdown={grab}
  onpointermove={drag}
>
  <div class="sheet" style:width="{Math.floor(width * scale)}px" style:height="{Math.floor(height * scale)}px">
    <div class="drawing" style:width="{width}px" style:height="{height}px" style:scale>{@render children()}</div>
  </div>
</div>
<footer class="cluster">
  {@render legend()}
  <div class="controls">
    <Button kind="quiet" small icon="minus" title="Zoom out" onclick={() => zoom(1 / STEP)}>
      <span class="unseen">Zoom out</span>
    </Button>
    <Button kind="quiet" small icon="plus" title="Zoom in" onclick={() => zoom(STEP)}>
      <span class="unseen">Zoom in</span>
    </Button>
    <Button kind="quiet" small icon="fit" onclick={() => (chosen = "fit")}>Fit</Button>
  </div>
</footer>

<style>
  .controls {
    display: flex;
    margin-left: auto;
  }

  .box {
    display: grid;
    overflow: auto;
    background: radial-gradient(var(--line) 1px, transparent 1.25px) 0 0 / 1rem 1rem local var(--page);
    outline-offset: -2px;
    cursor: grab;
    user-select: none;
    scrollbar-width: thin;

    &:active {
      cursor: grabbing;
    }
  }

  .sheet {
    margin: auto;
    overflow: clip;
  }

  .drawing {
    position: relative;
    transform-origin: 0 0;
  }

  footer {
    padding: 0.375rem 0.5rem 0.375rem 1rem;
    border-top: 1px solid var(--line);
  }
</style>
