const LONGEST_LINE = 160;
/** What tells one thing from the next comes first. */
const LEADING_KEYS = ['format', 'version', 'kind', 'id', 'name', 'reference'];
/** The order of these objects' keys is the user's, and shows on the page. */
const ORDERED = 'properties';

function rank(key: string): number {
  const index = LEADING_KEYS.indexOf(key);
  return index < 0 ? LEADING_KEYS.length : index;
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return rank(a) - rank(b) || Number(a) - Number(b) || (a < b ? -1 : 1);
}

function written(value: unknown, indent: string, key: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  const members = Array.isArray(value)
    ? value.map((member) => written(member, inner, ''))
    : (key === ORDERED ? entries : entries.sort(byKey)).map(
        ([name, member]) => `${JSON.stringify(name)}: ${written(member, inner, name)}`,
      );
  const line = members.join(', ');
  const isList = key === 'items' && members.length > 0;
  if (line.length <= LONGEST_LINE && !line.includes('\n') && !isList) return `${open}${line}${close}`;
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** JSON that is the same for equal data, with small things on one line each, so that versions compare well. */
export function stableText(value: unknown): string {
  return `${written(value, '', '')}\n`;
}
