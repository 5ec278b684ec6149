import type { Component } from 'svelte';

/** What every dialog gets. Closing without a result means that it was cancelled. */
export interface Closable<Result = void> {
  close: (result?: Result) => void;
}

interface OpenDialog {
  component: Component<object>;
  props: object;
}

class Dialogs {
  stack = $state.raw<OpenDialog[]>([]);

  open<Props extends Closable<never>>(
    component: Component<Props>,
    props: Omit<Props, 'close'>,
  ): Promise<Parameters<Props['close']>[0]> {
    return new Promise((resolve) => {
      const close: Props['close'] = (result) => {
        this.stack = this.stack.filter((other) => other !== dialog);
        resolve(result);
      };
      const dialog: OpenDialog = { component: component as Component<object>, props: { ...props, close } };
      this.stack = [...this.stack, dialog];
    });
  }
}

export const dialogs = new Dialogs();
