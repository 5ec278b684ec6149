<script lang="ts">
  let { colour }: { colour: string } = $props();
</script>

<span style:background-color={colour}></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
