<script module lang="ts">
  const paths = {
    alert: "M8 5.75v3M8 11.25v.01M8 2 1.5 13.5h13z",
    cancel: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M3.8 3.8l8.4 8.4",
    check: "m3 8.5 3.25 3.25L13 4.5",
    copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
    inbox: "M2 9h3.5l1 2h3l1-2H14M2 9l1.75-6h8.5L14 9v4H2z",
    left: "M10 3.5 5.5 8l4.5 4.5",
    list: "M6 4h7.5M6 8h7.5M6 12h7.5M2.5 4H3M2.5 8H3M2.5 12H3",
    pause: "M5.5 4v8M10.5 4v8",
    retry: "M13.5 2.5V6H10M13.2 6A5.5 5.5 0 1 0 13.3 9.5",
    right: "M6 3.5 10.5 8 6 12.5",
    search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.5 10.5l3 3",
    trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9"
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
