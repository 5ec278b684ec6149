const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text that stays text in HTML, SVG and XML: between tags, or in an attribute within double quotes. */
export function markupText(text: string): string {
  return text.toWellFormed().replace(/[&<>"\p{Cc}\ufffe\uffff]/gu, (mark) => ENTITIES[mark] ?? ' ');
}
