import CheckIcon from '@mui/icons-material/CheckRounded';
import { Box, Button, Divider, Menu, MenuItem, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { type Command, inMenus, runCommand, useCommands } from './commands.ts';
import { isDialogOpen } from './dialogs.tsx';
import { keysLabel } from './keys.ts';

const SIDEWAYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function menuItems(items: Command[], choose: (id: string) => void): ReactNode[] {
  return items.flatMap(({ id, label, group, keys, enabled, checked, icon: Icon }, index) => [
    index > 0 && group !== items[index - 1].group && <Divider key={`before ${id}`} sx={{ '&&': { my: 0.5 } }} />,
    <MenuItem
      key={id}
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={checked}
      disabled={!enabled}
      onClick={() => choose(id)}
    >
      <Box sx={{ width: 26, display: 'flex', color: 'text.secondary' }}>
        {checked ? <CheckIcon color="primary" /> : Icon && <Icon />}
      </Box>
      <Box sx={{ flex: 1, mr: 4 }}>{label}</Box>
      {keys && (
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {keysLabel(keys)}
        </Typography>
      )}
    </MenuItem>,
  ]);
}

/** The browser shell's menus. The desktop shell has native ones. A popped-out window has `only` some. */
export function MenuBar({ only }: { only?: string[] }): ReactNode {
  const menus = inMenus(useCommands()).filter(({ label }) => only?.includes(label) ?? true);
  const titles = useRef<(HTMLElement | null)[]>([]);
  const [open, setOpen] = useState<number>();

  useEffect(() => {
    function openOnF10(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'F10' || event.shiftKey || isDialogOpen()) return;
      event.preventDefault();
      setOpen(0);
    }
    const page = titles.current[0]?.ownerDocument;
    page?.addEventListener('keydown', openOnF10);
    return () => page?.removeEventListener('keydown', openOnF10);
  }, []);

  function neighbour(event: KeyboardEvent, index: number): number | undefined {
    const step = SIDEWAYS[event.key];
    return step && (index + step + menus.length) % menus.length;
  }

  function choose(id: string): void {
    setOpen(undefined);
    // After the menu has handed the focus back, so that the command can take it.
    setTimeout(() => runCommand(id));
  }

  /** An open menu's backdrop lies over the titles, so they hear nothing of the pointer themselves. */
  function followPointer(x: number, y: number): void {
    const under = titles.current[0]?.ownerDocument.elementsFromPoint(x, y) ?? [];
    const index = titles.current.findIndex((title) => title && under.includes(title));
    if (index >= 0) setOpen(index);
  }

  return (
    <Box role="menubar" aria-label="Menus" sx={{ display: 'flex' }}>
      {menus.map(({ label }, index) => (
        <Button
          key={label}
          ref={(title) => {
            titles.current[index] = title;
          }}
          role="menuitem"
          aria-haspopup="menu"
          aria-expanded={open === index}
          tabIndex={index === 0 ? 0 : -1}
          color="inherit"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => setOpen(index)}
          onKeyDown={(event) => {
            if (event.key === 'ArrowDown') setOpen(index);
            else titles.current[neighbour(event, index) ?? index]?.focus();
          }}
          sx={{ fontWeight: 400, px: 1, bgcolor: open === index ? 'action.hover' : undefined }}
        >
          {label}
        </Button>
      ))}
      {open !== undefined && (
        <Menu
          key={open}
          open
          anchorEl={titles.current[open]}
          onClose={() => setOpen(undefined)}
          onKeyDown={(event) => event.key in SIDEWAYS && setOpen(neighbour(event, open))}
          onPointerMove={(event) => followPointer(event.clientX, event.clientY)}
          slotProps={{ list: { 'aria-label': menus[open].label }, paper: { sx: { minWidth: 220, mt: 0.5 } } }}
        >
          {menuItems(menus[open].items, choose)}
        </Menu>
      )}
    </Box>
  );
}
