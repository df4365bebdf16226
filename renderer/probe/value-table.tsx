import { Box, type SxProps } from '@mui/material';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';
import { ROW_HEIGHT } from '../workbench/virtual-list.tsx';

interface ValueTableProps {
  label: string;
  /** The header's cells. */
  header: ReactNode;
  count: number;
  /** A whole `tr`. */
  renderRow(index: number): ReactNode;
  sx?: SxProps;
}

const tableStyles = {
  width: '100%',
  tableLayout: 'fixed',
  borderSpacing: 0,
  fontSize: 12,
  fontVariantNumeric: 'tabular-nums',
  '& th, & td': { p: 0, px: 1, fontWeight: 400, textAlign: 'right', whiteSpace: 'nowrap', overflow: 'hidden' },
  '& tr > :first-child': { pl: 1.5, textAlign: 'left', textOverflow: 'ellipsis' },
  '& thead tr > *': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    height: 30,
    color: 'text.secondary',
    bgcolor: 'background.paper',
  },
  '& tbody tr': { height: ROW_HEIGHT, '&:hover': { bgcolor: 'action.hover' } },
};

/** Names at the left and figures at the right. Only the rows in view are drawn. */
export function ValueTable({ label, header, count, renderRow, sx }: ValueTableProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const shown = rows.getVirtualItems();
  const above = shown[0]?.start ?? 0;
  const below = rows.getTotalSize() - (shown.at(-1)?.end ?? 0);
  return (
    <Box ref={scroller} sx={{ overflowY: 'auto', ...sx }}>
      <Box
        component="table"
        aria-label={label}
        aria-rowcount={count + 1}
        sx={tableStyles}
        style={{ marginBottom: below }}
      >
        <thead>
          <tr>{header}</tr>
        </thead>
        <tbody>
          {above > 0 && <tr style={{ height: above }} />}
          {shown.map(({ index }) => renderRow(index))}
        </tbody>
      </Box>
    </Box>
  );
}
