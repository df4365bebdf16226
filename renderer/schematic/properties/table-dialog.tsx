import {
  Box,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogTitle,
  FormControlLabel,
  Menu,
  MenuItem,
  Tab,
  Tabs,
  Typography,
} from '@mui/material';
import { type FormEvent, type ReactNode, useMemo, useState } from 'react';
import { propertyKey } from '../../../engine/schematic/components.ts';
import { type Id, isComponent } from '../../../engine/schematic/design.ts';
import type { Display } from '../../../engine/schematic/part-definition.ts';
import { useDesign } from '../../projects/store.ts';
import { showDialog } from '../../workbench/dialogs.tsx';
import { activePage, editPage, focusPage, selectedItems } from '../store.ts';
import { RemarkLine } from './fields.tsx';
import { askForProperty } from './new-property.tsx';
import { applyChanges, type Change, type Changes, cellId, columnsOf, partRows, pinRows, valueAt } from './table.ts';
import { type Cell, TableGrid } from './table-grid.tsx';
import { DISPLAYS, remarkOn } from './values.ts';

const MOST_PIVOTED = 20;

function DisplayMenu({ disabled, onChoose }: { disabled: boolean; onChoose(display: Display): void }): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  return (
    <>
      <Button disabled={disabled} onClick={(event) => setAnchor(event.currentTarget)}>
        Display…
      </Button>
      <Menu
        open={anchor !== undefined}
        anchorEl={anchor}
        onClose={() => setAnchor(undefined)}
        onClick={() => setAnchor(undefined)}
      >
        {(Object.keys(DISPLAYS) as Display[]).map((display) => (
          <MenuItem key={display} onClick={() => onChoose(display)}>
            {DISPLAYS[display]}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

function PropertyTable({ ids, close }: { ids: Id[]; close(): void }): ReactNode {
  const design = useDesign();
  const [sheet, setSheet] = useState<'parts' | 'pins'>('parts');
  const [changes, setChanges] = useState<Changes>(new Map());
  const [current, setCurrent] = useState<Cell>();
  const [isPivoted, setIsPivoted] = useState(ids.length === 1);
  const [isFiltered, setIsFiltered] = useState(false);
  const rows = useMemo(() => {
    const components = ids.map((id) => activePage()?.items[id]).filter(isComponent);
    return design ? (sheet === 'parts' ? partRows : pinRows)(design, components) : [];
  }, [design, ids, sheet]);
  const columns = columnsOf(rows, changes).filter(
    (column) =>
      !isFiltered || rows.some((row) => valueAt(row, column, changes) !== '' || changes.has(cellId(row, column))),
  );
  const property = current?.row.properties.get(current.column.key);
  const ofPart = sheet === 'parts' && current !== undefined;

  function change(cells: Cell[], what: Partial<Change>): void {
    const changed = new Map(changes);
    for (const { row, column } of cells) {
      const id = cellId(row, column);
      changed.set(id, { ...changes.get(id), row, column, isDeleted: false, ...what });
    }
    setChanges(changed);
  }

  async function addColumn(): Promise<void> {
    const made = await askForProperty(rows.flatMap(({ properties }) => [...properties.values()]));
    if (!made) return;
    const cells = rows.map((row) => ({ row, column: { key: propertyKey(made.name), name: made.name } }));
    change(cells, { value: made.value });
    setCurrent(cells[0]);
  }

  function fillColumn({ row: source, column }: Cell): void {
    const targets = rows.filter(({ properties }) => properties.get(column.key)?.isLocked === false || sheet === 'pins');
    change(
      targets.map((row) => ({ row, column })),
      { value: valueAt(source, column, changes) },
    );
  }

  function apply(): void {
    editPage('Change Properties', (draft, page) => applyChanges(draft, page, changes));
    setChanges(new Map());
  }

  function accept(event: FormEvent): void {
    event.preventDefault();
    apply();
    close();
  }

  return (
    <Dialog
      open
      onClose={(_, reason) => reason !== 'backdropClick' && close()}
      fullWidth
      maxWidth={ids.length > 1 || sheet === 'pins' ? 'md' : 'sm'}
    >
      <form onSubmit={accept}>
        <Box sx={{ display: 'flex', alignItems: 'center', pr: 3 }}>
          <DialogTitle sx={{ flex: 1, pb: 1 }}>Property Editor</DialogTitle>
          <Tabs
            value={sheet}
            onChange={(_, chosen) => {
              setSheet(chosen);
              setIsPivoted(chosen === 'parts' && ids.length === 1);
              setCurrent(undefined);
            }}
          >
            <Tab value="parts" label="Parts" />
            <Tab value="pins" label="Pins" />
          </Tabs>
        </Box>
        <Box sx={{ px: 3 }}>
          <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', mx: -1.25, mb: 0.75 }}>
            <Button disabled={sheet === 'pins'} onClick={addColumn}>
              New Property…
            </Button>
            <DisplayMenu disabled={!ofPart} onChoose={(display) => current && change([current], { display })} />
            <Button
              disabled={!ofPart || (property && !property.added)}
              onClick={() => current && change([current], { isDeleted: true })}
            >
              Delete Property
            </Button>
            {rows.length > 1 && (
              <Button
                disabled={!current || property?.isLocked || current.column.key === 'REFERENCE'}
                onClick={() => current && fillColumn(current)}
              >
                Copy to All
              </Button>
            )}
            <Button disabled={rows.length > MOST_PIVOTED} onClick={() => setIsPivoted(!isPivoted)}>
              Pivot
            </Button>
            <FormControlLabel
              label="Only those set"
              control={
                <Checkbox
                  size="small"
                  checked={isFiltered}
                  onChange={(_, isOn) => setIsFiltered(isOn)}
                  sx={{ p: 0.5 }}
                />
              }
              sx={{ ml: 'auto', mr: 1.25 }}
            />
          </Box>
          <TableGrid
            {...{ rows, columns, changes, current }}
            isPivoted={isPivoted && rows.length <= MOST_PIVOTED}
            onEnter={setCurrent}
            onType={(cell, value) => change([cell], { value })}
          />
          <Box sx={{ display: 'flex', gap: 1, height: 24, pt: 0.75, whiteSpace: 'nowrap' }}>
            <Typography variant="body2" noWrap>
              {property?.about ?? property?.choices?.join(', ')}
            </Typography>
            <RemarkLine
              remark={current && property && remarkOn(property, valueAt(current.row, current.column, changes))}
            />
          </Box>
        </Box>
        <DialogActions>
          <Button color="inherit" onClick={() => close()}>
            {changes.size > 0 ? 'Cancel' : 'Close'}
          </Button>
          <Button variant="outlined" disabled={changes.size === 0} onClick={apply}>
            Apply
          </Button>
          <Button variant="contained" type="submit">
            OK
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

/** For the selected parts, or else all of the page's. */
export async function showPropertyTable(): Promise<void> {
  const selected = selectedItems().filter(isComponent);
  const all = Object.values(activePage()?.items ?? {}).filter((item) => isComponent(item) && item.reference !== '');
  const ids = (selected.length > 0 ? selected : all).map(({ id }) => id);
  await showDialog((close) => <PropertyTable ids={ids} close={close} />);
  focusPage();
}
