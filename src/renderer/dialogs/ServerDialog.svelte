<script lang="ts" module>
  /** Kept while the app is open, so that a server started again is where a game's script expects it. */
  const choices = $state({ port: undefined as number | undefined, token: '', isOpenToNetwork: false });
</script>

<script lang="ts">
  import { counted } from '../../core/facts.ts';
  import { messageOf } from '../../core/input-error.ts';
  import type { OutputOf } from '../../main/api/contract.ts';
  import Check from '../controls/Check.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import Form from '../controls/Form.svelte';
  import Message from '../controls/Message.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';

  /** Milliseconds between looks at who is connected. */
  const LOOK_INTERVAL = 1000;

  let { close }: Closable = $props();
  let known = $state.raw<{ server: OutputOf<'serverStatus'> }>();
  let error = $state<string>();
  let copied = $state<string>();
  let looks = 0;
  const server = $derived(known?.server);

  async function look(): Promise<void> {
    const number = ++looks;
    try {
      const status = await call('serverStatus', {});
      if (number === looks) [known, error] = [{ server: status }, undefined];
    } catch (fault) {
      error = messageOf(fault);
    }
  }

  $effect(() => {
    void look();
    const timer = setInterval(look, LOOK_INTERVAL);
    return () => clearInterval(timer);
  });

  async function start(): Promise<void> {
    await call('startServer', { ...choices, token: choices.token.trim() || undefined });
    await look();
  }

  async function stop(): Promise<void> {
    await call('stopServer', {});
    await look();
  }

  /** The older way to copy needs no permission, and the desktop window grants none. */
  function copy(button: HTMLElement, text: string): void {
    button.parentElement?.querySelector('input')?.select();
    copied = document.execCommand('copy') ? text : undefined;
  }
</script>

{#snippet copyable(label: string, text: string)}
  <Field {label}>
    <input class="grow" type="text" readonly aria-label={label} value={text} />
    <button
      class="copy"
      aria-label="Copy the {label.toLowerCase()}"
      onclick={(event) => copy(event.currentTarget, text)}
    >
      {copied === text ? 'Copied' : 'Copy'}
    </button>
  </Field>
{/snippet}

<Dialog title="Simulation server" width={620} {close}>
  {#if server}
    <p class="quiet">
      Connect a WebSocket client to this address. The server runs until you stop it or close the project.
    </p>
    {@render copyable('Address', server.url)}
    {#if server.token}{@render copyable('Token', server.token)}{/if}
    {#if !server.isLoopback}
      <Message tone="warning" text="Other computers can reach this server, and its traffic is not encrypted." />
    {/if}
    <h3>{counted(server.clients.length, 'client')} in {counted(server.sessions, 'session')}</h3>
    {#if server.clients.length > 0}
      <table>
        <thead class="quiet">
          <tr><th>Client</th><th>Scenario</th><th>Model</th><th>Session</th><th class="number">Frames dropped</th></tr>
        </thead>
        <tbody>
          {#each server.clients as { number, address, session, droppedFrames } (number)}
            <tr>
              <td>{number} <span class="quiet">at {address}</span></td>
              <td>{session ? (session.scenario ?? 'Sent by a client') : 'None loaded'}</td>
              <td>{session?.model}</td>
              <td>{session && (session.name ?? 'Private')}</td>
              <td class="number">{droppedFrames.toLocaleString()}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <Form action="Stop the server" secondary run={stop} />
  {:else if known}
    <p class="quiet">
      Lets Unity, Unreal, Godot or a script run this project's scenarios live, and walk an avatar through the crowd.
      Clients cannot change the project.
    </p>
    <Form action="Start the server" run={start}>
      <NumberField label="Port" bind:value={choices.port} min={1} max={65535} whole placeholder="Any free one" />
      <Field label="Token" help="What a client must give to be let in">
        <input class="grow" type="text" aria-label="Token" placeholder="A random one" bind:value={choices.token} />
      </Field>
      <Check label="Let other computers connect" bind:checked={choices.isOpenToNetwork} />
    </Form>
  {/if}
  <Message tone="error" text={error} />
</Dialog>

<style>
  h3 {
    margin-top: 6px;
    font-size: inherit;
    font-weight: 600;
  }
  .copy {
    flex: none;
    width: 68px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px 4px 0;
    border-bottom: 1px solid var(--border);
    font-weight: normal;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .number {
    padding-right: 0;
    text-align: right;
  }
</style>
