import type { MenuItemConstructorOptions } from 'electron';
import type { MenuItem, RequestOf } from '../bridge/requests.ts';

/** macOS gives a page no clipboard keys unless a menu has these roles. */
const CLIPBOARD: MenuItemConstructorOptions[] = [
  { type: 'separator' },
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];

function nativeItems(items: MenuItem[], run: (id: string) => void): MenuItemConstructorOptions[] {
  return items.flatMap(({ id, label, group, keys, enabled, checked }, index) => {
    const item: MenuItemConstructorOptions = {
      label,
      enabled,
      ...(checked === undefined ? {} : { type: 'checkbox', checked }),
      accelerator: keys?.replace('Mod', 'CmdOrCtrl'),
      // The page handles the keys, in both shells alike; the menu only shows them.
      registerAccelerator: false,
      click: () => run(id),
    };
    return index > 0 && group !== items[index - 1].group ? [{ type: 'separator' }, item] : [item];
  });
}

/** The page's command list as native menus. */
export function menuTemplate(
  menus: RequestOf<'setMenus'>['menus'],
  run: (id: string) => void,
): MenuItemConstructorOptions[] {
  const template = menus.map(({ label, items }) => ({
    label: `&${label}`,
    submenu: [...nativeItems(items, run), ...(label === 'Edit' ? CLIPBOARD : [])],
  }));
  return process.platform === 'darwin' ? [{ role: 'appMenu' }, ...template] : template;
}
