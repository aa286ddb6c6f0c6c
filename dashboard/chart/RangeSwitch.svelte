<script lang="ts">
  import { chosenRange, ranges } from "../data/ranges.ts"
  import Switch from "../ui/Switch.svelte"
</script>

<Switch label="Range" name="over" chosen={chosenRange().value} choices={ranges} />
