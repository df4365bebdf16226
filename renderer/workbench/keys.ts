export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export const isMac = navigator.platform.startsWith('Mac');

const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };

/** `Mod+Shift+S` as this system writes it. */
export function keysLabel(keys: string, mac = isMac): string {
  if (!mac) return keys.replace('Mod', 'Ctrl');
  return keys
    .split('+')
    .map((part) => MAC_SIGNS[part] ?? part)
    .join('');
}

export function matchesKeys(press: KeyPress, keys: string, mac = isMac): boolean {
  const parts = keys.split('+');
  const [modifier, otherModifier] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // With a Cyrillic or Greek layout, a letter key is known by its place.
  const key = /^[ -~]+$/.test(press.key) ? press.key : press.code.replace(/^Key/, '');
  return (
    key.toLowerCase() === parts.at(-1)?.toLowerCase() &&
    modifier === parts.includes('Mod') &&
    press.shiftKey === parts.includes('Shift') &&
    press.altKey === parts.includes('Alt') &&
    !otherModifier
  );
}
