<script module lang="ts">
  const paths = {
    alert: "M8 5.75v3M8 11.25v.01M8 2 1.5 13.5h13z",
    back: "M13 8H3.5M7.5 3.5 3 8l4.5 4.5",
    batch: "M8 2 2 5l6 3 6-3zM2 8l6 3 6-3M2 11l6 3 6-3",
    bolt: "M9 1.75 3.25 9H7.5L7 14.25 12.75 7H8.5z",
    calendar: "M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5M10.5 2v2.5",
    cancel: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M3.8 3.8l8.4 8.4",
    check: "m3 8.5 3.25 3.25L13 4.5",
    clock: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M8 4.75V8l2.25 1.5",
    close: "m4 4 8 8M12 4l-8 8",
    code: "M5.25 4.5 1.75 8l3.5 3.5M10.75 4.5l3.5 3.5-3.5 3.5",
    copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
    down: "M3.5 6 8 10.5 12.5 6",
    edit: "m2.5 13.5.75-3L11 2.75 13.25 5 5.5 12.75zM9.5 4.25l2.25 2.25",
    external: "M9.5 2.5h4v4M13.5 2.5 7.5 8.5M11.5 9.5v4h-9v-9h4",
    fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
    folder: "M2 3.5h4.25l1.5 2H14V13H2z",
    gauge: "M3.4 13a6.25 6.25 0 1 1 9.2 0M8 9l2.75-3.25",
    graph: "M1.75 6.25h3.5v3.5h-3.5zM10.75 2h3.5v3.5h-3.5zM10.75 10.5h3.5V14h-3.5zM5.25 8H8M10.75 3.75H8v8.5h2.75",
    inbox: "M2 9h3.5l1 2h3l1-2H14M2 9l1.75-6h8.5L14 9v4H2z",
    key: "M8 10.5a2.75 2.75 0 1 1-5.5 0 2.75 2.75 0 0 1 5.5 0M7.25 8.5 13 2.75M11 4.75l2 2",
    left: "M10 3.5 5.5 8l4.5 4.5",
    list: "M6 4h7.5M6 8h7.5M6 12h7.5M2.5 4H3M2.5 8H3M2.5 12H3",
    menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
    minus: "M3.5 8h9",
    pause: "M5.5 4v8M10.5 4v8",
    play: "M4.75 3v10l8-5z",
    plus: "M8 3.5v9M3.5 8h9",
    pulse: "M1.5 8h3l2-5 3 10 2-5h3",
    retry: "M13.5 2.5V6H10M13.2 6A5.5 5.5 0 1 0 13.3 9.5",
    right: "M6 3.5 10.5 8 6 12.5",
    search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.5 10.5l3 3",
    send: "M14 2 7 9M14 2l-4.5 12L7 9 2 6.5z",
    server: "M2.5 2.5h11V7h-11zM2.5 9h11v4.5h-11zM5 4.75v.01M5 11.25v.01",
    trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
    waterfall: "M2 3.5h6M5 8h6M9 12.5h5"
  }

  export type IconName = keyof typeof paths
</script>

<script lang="ts">
  const { name, size = 16 }: { name: IconName; size?: number } = $props()
</script>

<svg viewBox="0 0 16 16" width={size} height={size} aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
