/** The status bar: what the tool does now, and where the pointer is. */
export const status = $state({ hint: '', position: '' });
