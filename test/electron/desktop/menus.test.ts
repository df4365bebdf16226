import { expect, test } from 'vitest';
import { menuTemplate } from '../../../electron/desktop/menus.ts';

test("native menus show the page's commands in their groups, and leave the keys to the page", () => {
  const items = [
    { id: 'save', label: 'Save', group: 'files', keys: 'Mod+S', enabled: false },
    { id: 'dark', label: 'Dark', group: 'themes', enabled: true, checked: true },
  ];
  const clicked: string[] = [];
  const menu = menuTemplate([{ label: 'File', items }], (id) => clicked.push(id)).at(-1);
  expect(menu.submenu).toMatchObject([
    { label: 'Save', accelerator: 'CmdOrCtrl+S', registerAccelerator: false, enabled: false },
    { type: 'separator' },
    { label: 'Dark', type: 'checkbox', checked: true },
  ]);
  menu.submenu[2].click();
  expect(clicked).toEqual(['dark']);
});
