/** A labelled figure, as the inspector and the command line show it. */
export type Fact = [label: string, value: string];

export function count(value: number): string {
  return value.toLocaleString('en');
}

/** "1 person", "1,200 people". */
export function counted(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** "01:02.4", with hours in front when there are any. */
export function clockText(seconds: number, decimals = 1): string {
  const rounded = Number(Math.abs(seconds).toFixed(decimals));
  const hours = Math.floor(rounded / 3600);
  const minutes = String(Math.floor(rounded / 60) % 60).padStart(2, '0');
  const rest = (rounded % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, '0');
  return `${seconds < 0 && rounded ? '-' : ''}${hours ? `${hours}:` : ''}${minutes}:${rest}`;
}
