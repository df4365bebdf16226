import AddIcon from '@mui/icons-material/AddRounded';
import { Box, IconButton, Menu, MenuItem, Tooltip, Typography } from '@mui/material';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useState } from 'react';
import { type Action, outlineOf, type Row } from './outline.ts';
import { useProject } from './store.ts';

interface OpenMenu {
  actions: Action[];
  position: { left: number; top: number };
}

const ROW_STYLE = {
  display: 'flex',
  alignItems: 'center',
  gap: 0.75,
  height: 26,
  pr: 0.25,
  borderRadius: 1,
  userSelect: 'none',
  cursor: 'default',
  '& > svg': { fontSize: 16, color: 'text.secondary' },
  '&:hover': { bgcolor: 'action.hover' },
  '&:focus-visible': { outline: '2px solid var(--sumac-accent)', outlineOffset: -2 },
  '&[aria-selected="true"]': { bgcolor: 'var(--sumac-selection)' },
  '&[aria-level="1"]': { color: 'text.secondary', '& p': { fontSize: 12, fontWeight: 600 } },
  '&[aria-level="1"]:not(:first-of-type)': { mt: 0.5 },
};

function onRowKey(event: KeyboardEvent<HTMLElement>, row: Row): void {
  const { previousElementSibling, nextElementSibling, parentElement } = event.currentTarget;
  const next = {
    ArrowUp: previousElementSibling,
    ArrowDown: nextElementSibling,
    Home: parentElement?.firstElementChild,
    End: parentElement?.lastElementChild,
  }[event.key];
  const action = event.key === ' ' ? row.choose : row.actions.find(({ key }) => key === event.key)?.run;
  if (!next && !action) return;
  event.preventDefault();
  event.stopPropagation();
  (next as HTMLElement | undefined)?.focus();
  action?.();
}

function RowContent({ row: { icon: Icon, label, detail, add } }: { row: Row }): ReactNode {
  return (
    <>
      {Icon && <Icon />}
      <Typography noWrap>{label}</Typography>
      <Typography component="span" variant="body2" noWrap sx={{ flex: 1, color: 'text.secondary' }}>
        {detail}
      </Typography>
      {add && (
        <Tooltip title={add.label}>
          <IconButton
            tabIndex={-1}
            onClick={add.run}
            onDoubleClick={(event) => event.stopPropagation()}
            sx={{ p: 0.375 }}
          >
            <AddIcon sx={{ fontSize: 16, color: 'text.secondary' }} />
          </IconButton>
        </Tooltip>
      )}
    </>
  );
}

export function ProjectPanel(): ReactNode {
  const { path, project, activePage } = useProject();
  const [focused, setFocused] = useState<string>();
  const [menu, setMenu] = useState<OpenMenu>();
  if (!path || !project) return undefined;
  const rows = outlineOf(path, project, activePage);
  const reached = rows.find(({ id }) => id === focused) ?? rows[0];

  function openMenu(event: MouseEvent, { actions }: Row): void {
    event.preventDefault();
    if (actions.length > 0) setMenu({ actions, position: { left: event.clientX, top: event.clientY } });
  }

  function choose({ run }: Action): void {
    setMenu(undefined);
    // After the menu has handed the focus back, so that the action can take it.
    setTimeout(run);
  }

  return (
    <>
      <Box role="tree" aria-label="Project" sx={{ height: '100%', overflowY: 'auto', p: 0.5 }}>
        {rows.map((row) => (
          <Box
            key={row.id}
            role="treeitem"
            aria-label={row.label}
            aria-level={row.level}
            aria-selected={row.isCurrent === true}
            tabIndex={row === reached ? 0 : -1}
            onFocus={() => setFocused(row.id)}
            onClick={row.choose}
            onDoubleClick={row.actions.find(({ key }) => key === 'Enter')?.run}
            onContextMenu={(event) => openMenu(event, row)}
            onKeyDown={(event) => onRowKey(event, row)}
            sx={{ ...ROW_STYLE, pl: row.level === 3 ? 3.75 : 1 }}
          >
            <RowContent row={row} />
          </Box>
        ))}
      </Box>
      {menu && (
        <Menu open anchorReference="anchorPosition" anchorPosition={menu.position} onClose={() => setMenu(undefined)}>
          {menu.actions.map((action) => (
            <MenuItem
              key={action.label}
              onClick={() => choose(action)}
              sx={{ justifyContent: 'space-between', gap: 4 }}
            >
              {action.label}
              <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                {action.key}
              </Typography>
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
