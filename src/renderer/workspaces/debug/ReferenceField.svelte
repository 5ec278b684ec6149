<script lang="ts">
  import SelectField from '../../controls/SelectField.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { debugging } from './debugging.svelte.ts';

  /** `itself` names the choice of the judged item as its own reference. */
  let { itself }: { itself: string } = $props();
</script>

<SelectField
  label="Reference"
  help="The recording that says what is normal"
  options={project.recordings.map(({ id, name }) => [id, id === selection.item?.id ? itself : name] as const)}
  bind:value={() => debugging.reference?.id, (id) => debugging.chooseReference(id)}
/>
