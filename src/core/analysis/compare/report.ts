import { markupText } from '../../formats/markup.ts';
import type { Comparison } from './comparison.ts';
import { PAPER_LOOK, tag } from './plots/svg.ts';
import { comparisonSheets, type Crossings, type Sheet } from './sheets.ts';
import { shownText, type Table, tableCsv } from './table.ts';

const STYLE = `
body { max-width: 1180px; margin: 32px auto; padding: 0 20px; background: #fff; color: #1c2026;
  font: 14px/1.5 Inter, system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: break-word }
h1 { font-size: 22px }
h2 { margin: 36px 0 0; padding-top: 12px; border-top: 1px solid #d6d9df; font-size: 17px; break-after: avoid }
p { max-width: 760px; margin: 6px 0 12px; color: #59616d }
.warning, .note { padding: 8px 12px; border-radius: 5px; background: #dde8fb; color: #1c2026 }
.warning { background: #fcf0d4 }
table { border-collapse: collapse }
th, td { padding: 4px 12px; border-bottom: 1px solid #e1e4e9; text-align: right; vertical-align: top }
th:first-child, .help { text-align: left }
tbody th { font-weight: 500; white-space: nowrap }
.help { color: #59616d; font-size: 12px }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(340px, 1fr)); gap: 16px; margin-top: 12px }
.plots > svg { width: 100%; height: auto; break-inside: avoid }
a { color: #1f5fd0; font-size: 12px }
@media print { a { display: none } }`;

const words = (name: string, text: string, attributes = {}): string => tag(name, attributes, markupText(text));

/** One file that needs no other, no network and no script. */
export function reportHtml(comparison: Comparison, crossings?: Crossings): string {
  const [reference, ...others] = comparison.sides.map(({ name }) => name);
  const title = `${others.join(', ')} against ${reference}`;
  const settings = Object.entries(comparison.settings).map(([key, value]) => `${key}=${value}`);
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    words('title', title),
    `<style>${STYLE}</style>\n<main>`,
    words('h1', title),
    words('p', `Compared by Footfall with ${settings.join(', ')}.`),
    ...comparison.warnings.map((text) => words('p', text, { class: 'warning' })),
    ...comparison.notes.map((text) => words('p', text, { class: 'note' })),
    ...comparisonSheets(comparison, crossings).flatMap(sheetHtml),
    '</main>\n</html>\n',
  ].join('\n');
}

function sheetHtml({ title, text, tables, plots }: Sheet): string[] {
  const pictures = plots.map((plot) => plot.svg(PAPER_LOOK)).join('\n');
  return [words('h2', title), words('p', text), ...tables.map(tableHtml), tag('div', { class: 'plots' }, pictures)];
}

function tableHtml(table: Table): string {
  const { title, columns, rows, help } = table;
  const head = [...columns, ...(help ? ['Meaning'] : [])].map((text, column) =>
    words('th', text, column < columns.length ? {} : { class: 'help' }),
  );
  const body = rows.map((row, index) => {
    const cells = row.map((cell, column) => words(column ? 'td' : 'th', shownText(cell)));
    return tag('tr', {}, cells.join('') + (help ? words('td', help[index], { class: 'help' }) : ''));
  });
  const href = `data:text/csv;charset=utf-8,${encodeURIComponent(tableCsv(table).toWellFormed())}`;
  const link = words('a', `${title} as CSV`, { href, download: `${title}.csv` });
  return tag('table', {}, tag('thead', {}, tag('tr', {}, head.join(''))) + tag('tbody', {}, body.join('\n'))) + link;
}
