export const code = (text: unknown): string => `\`${String(text)}\``;

/** Outside code spans, `<` would open a tag and `*` an emphasis. */
function cell(text: unknown): string {
  const escaped = String(text ?? '').replace(/`[^`]*`|[<*]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  return escaped.replaceAll('|', '\\|').replaceAll('\n', ' ');
}

export function table(headings: string[], rows: unknown[][]): string {
  if (rows.length === 0) return '';
  return [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

export function page(title: string, ...blocks: string[]): string {
  const notice = '<!-- Generated from the code by `npm run reference`. -->';
  return `${[`# ${title}`, notice, ...blocks.filter(Boolean)].join('\n\n')}\n`;
}
