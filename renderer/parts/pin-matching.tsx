import { Box, Table, TableBody, TableCell, TableHead, TableRow, TextField, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { text } from '../../engine/drawing/pen.ts';
import type { Shape } from '../../engine/drawing/shapes.ts';
import { symbolShapes } from '../../engine/drawing/symbol.ts';
import { OUTWARD } from '../../engine/schematic/components.ts';
import type { PinDefinition } from '../../engine/schematic/part-definition.ts';
import { LOOKS } from '../../engine/schematic/parts/looks.ts';
import type { ModelOutline } from '../../engine/schematic/parts/model-file.ts';
import {
  BOX,
  choiceOf,
  looksFor,
  partForModel,
  type SymbolChoice,
} from '../../engine/schematic/parts/model-symbols.ts';
import { Picture } from './drawing.tsx';
import { useSymbolStyle } from './symbol-style.ts';

interface PinMatchingProps {
  model: ModelOutline;
  choice: SymbolChoice;
  onChange(choice: SymbolChoice): void;
}

/** The terminal that had the pin takes the other's, so that every pin always has one terminal. */
function swapped(pins: string[], terminal: number, pin: string): string[] {
  return pins.map((each, index) => (index === terminal ? pin : each === pin ? pins[terminal] : each));
}

/** Just past the pin's end. */
function terminalName({ at, side }: PinDefinition, name: string): Shape {
  const { x, y } = OUTWARD[side];
  const align = x === 0 ? 'middle' : x < 0 ? 'end' : 'start';
  return text(at.x + 3 * x, at.y + 6 * y, name, { align, size: 8, ink: 'net', bold: true });
}

function Terminals({ model, choice, onChange }: PinMatchingProps): ReactNode {
  const rows = model.terminals.map((terminal, index) => ({ terminal, index }));
  return (
    <Table
      size="small"
      aria-label="Pins"
      sx={{ '& td, & th': { px: 1, py: 0.25, height: 30, fontSize: 13, borderColor: 'divider' } }}
    >
      <TableHead>
        <TableRow>
          <TableCell>Order</TableCell>
          <TableCell>Model's terminal</TableCell>
          <TableCell>Symbol's pin</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {rows.map(({ terminal, index }) => (
          <TableRow key={index}>
            <TableCell sx={{ color: 'text.secondary' }}>{index + 1}</TableCell>
            <TableCell>{terminal}</TableCell>
            <TableCell>
              {choice.look === BOX ? (
                terminal
              ) : (
                <TextField
                  select
                  fullWidth
                  value={choice.pins[index]}
                  onChange={(event) => onChange({ ...choice, pins: swapped(choice.pins, index, event.target.value) })}
                  slotProps={{ select: { native: true }, htmlInput: { 'aria-label': `Pin for terminal ${terminal}` } }}
                >
                  {LOOKS[choice.look].pins.map(([name]) => (
                    <option key={name}>{name}</option>
                  ))}
                </TextField>
              )}
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

/** A model's terminals beside its symbol's pins, with what its maker wrote about them. */
export function PinMatching(props: PinMatchingProps): ReactNode {
  const { model, choice, onChange } = props;
  const style = useSymbolStyle();
  const looks = looksFor(model);
  const part = partForModel(model, '', choice);
  const isMatched = model.type === 'SUBCKT' && choice.look !== BOX;
  const names = isMatched
    ? part.pins.map((pin) => terminalName(pin, model.terminals[choice.pins.indexOf(pin.name)]))
    : [];
  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplate: 'minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr) minmax(0, 1fr)',
        gap: 1.5,
        flex: 1,
        minWidth: 0,
      }}
    >
      <Box sx={{ display: 'flex', flexDirection: 'column', gap: 1 }}>
        {looks.length > 1 && (
          <TextField
            select
            value={choice.look}
            onChange={(event) => onChange(choiceOf(model, event.target.value))}
            slotProps={{ select: { native: true }, htmlInput: { 'aria-label': 'Symbol' } }}
          >
            {looks.map((look) => (
              <option key={look} value={look}>
                {look === BOX ? 'Box' : LOOKS[look].title}
              </option>
            ))}
          </TextField>
        )}
        <Box
          sx={{
            display: 'flex',
            flex: 1,
            minHeight: 0,
            p: 1,
            border: 1,
            borderColor: 'divider',
            borderRadius: 1,
            bgcolor: 'background.paper',
          }}
        >
          <Picture shapes={[...symbolShapes(part, style), ...names]} label={`Symbol of ${model.name}`} />
        </Box>
      </Box>
      <Box sx={{ overflowY: 'auto' }}>
        {model.type === 'SUBCKT' ? (
          <Terminals {...props} />
        ) : (
          <Typography sx={{ color: 'text.secondary' }}>
            A model of type {model.type}. Its pins are those of the device, so there is nothing to match.
          </Typography>
        )}
      </Box>
      <Box
        component="pre"
        role="note"
        aria-label="The maker's comments"
        tabIndex={0}
        // The lines about the terminals are mostly the last.
        ref={(element: HTMLElement | null) => element?.scrollTo(0, element.scrollHeight)}
        sx={{
          gridColumn: '1 / 3',
          m: 0,
          p: 1,
          overflow: 'auto',
          font: '11px/1.45 var(--sumac-code-font)',
          fontVariantLigatures: 'none',
          color: 'text.secondary',
          bgcolor: 'background.default',
          borderRadius: 1,
        }}
      >
        {model.notes || 'The file has no comments on this model.'}
      </Box>
    </Box>
  );
}
