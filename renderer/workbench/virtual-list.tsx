import { Box, type SxProps } from '@mui/material';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  render(item: Item): ReactNode;
  /** The item that the keys act on. */
  active: number;
  onActiveChange(index: number): void;
  /** On a click, Enter or Space. */
  onChoose(item: Item): void;
  /** For a list in which several items can be on. */
  isSelected?(item: Item): boolean;
  /** Marks the active item while a search field beside the list has the focus, too. */
  showsActive?: boolean;
  sx?: SxProps;
}

export const ROW_HEIGHT = 26;

/** Where a key takes the active item; nothing for other keys. */
export function indexAfterKey(key: string, active: number, count: number): number | undefined {
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[key];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, active + step));
}

/** A list box that draws only the rows in view. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  const { label, items, render, active, onActiveChange, onChoose, isSelected, showsActive, sx } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  useEffect(() => rows.scrollToIndex(active), [rows, active]);

  function onKeyDown(event: KeyboardEvent): void {
    const next = { Home: 0, End: items.length - 1 }[event.key] ?? indexAfterKey(event.key, active, items.length);
    if (next !== undefined) onActiveChange(next);
    else if ((event.key === 'Enter' || event.key === ' ') && active in items) onChoose(items[active]);
    else return;
    event.preventDefault();
  }

  const marked = showsActive ? '& [data-active=true]' : '&:focus-visible [data-active=true]';
  return (
    <Box
      ref={scroller}
      role="listbox"
      aria-label={label}
      aria-multiselectable={isSelected !== undefined}
      aria-activedescendant={`${id}-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      sx={{ overflowY: 'auto', minHeight: 0, outline: 0, [marked]: { bgcolor: 'var(--sumac-selection)' }, ...sx }}
    >
      <div style={{ height: rows.getTotalSize(), position: 'relative' }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <Box
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={isSelected ? isSelected(items[index]) : index === active}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            data-active={index === active}
            onClick={() => {
              onActiveChange(index);
              onChoose(items[index]);
            }}
            style={{ top: start }}
            sx={{
              position: 'absolute',
              insetInline: 4,
              height: ROW_HEIGHT,
              display: 'flex',
              alignItems: 'center',
              gap: 1,
              px: 1,
              borderRadius: 0.75,
              cursor: 'pointer',
              userSelect: 'none',
              '&:hover': { bgcolor: 'action.hover' },
            }}
          >
            {render(items[index])}
          </Box>
        ))}
      </div>
    </Box>
  );
}
