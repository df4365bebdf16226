import { Box, Button, Dialog, DialogActions, DialogTitle, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useReducer, useState } from 'react';
import { GRID, type Point } from '../../engine/drawing/shapes.ts';
import { artworkOf, type SymbolStyle } from '../../engine/drawing/symbol.ts';
import { OUTWARD } from '../../engine/schematic/components.ts';
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { SymbolCanvas } from './canvas.tsx';
import { moved, type Selected, without, withPin, withShape } from './draft.ts';
import { mistakesIn } from './mistakes.ts';
import { PartForm } from './part-form.tsx';
import { PinForm, ShapeForm } from './selection-form.tsx';
import { type Action, type Editing, editing, startEditing, type Tool } from './tool.ts';
import { TOOLS, Toolbar } from './toolbar.tsx';

export interface SymbolJob {
  start: PartDefinition;
  style: SymbolStyle;
  /** The user's symbol libraries. Absent when a design's own copy is edited. */
  libraries?: string[];
  /** Resolves with what went wrong, if anything did. */
  save?(symbol: PartDefinition): Promise<string | undefined>;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: OUTWARD.left,
  ArrowRight: OUTWARD.right,
  ArrowUp: OUTWARD.top,
  ArrowDown: OUTWARD.bottom,
};

function neighbour({ symbol, style, selected }: Editing, step: number): Selected | undefined {
  const all = [
    ...symbol.pins.map((_, index): Selected => ({ kind: 'pin', index })),
    ...artworkOf(symbol, style).map((_, index): Selected => ({ kind: 'shape', index })),
  ];
  const at = all.findIndex(({ kind, index }) => kind === selected?.kind && index === selected.index);
  return all.at((at + step) % all.length);
}

function actionsOfKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent, state: Editing, step: number): Action[] {
  const { symbol, style, selected } = state;
  const letter = key.toUpperCase();
  const deselect: Action = { kind: 'choose', tool: 'select' };
  if (ctrlKey || metaKey)
    return letter === 'Z' || letter === 'Y' ? [{ kind: letter === 'Y' || shiftKey ? 'redo' : 'undo' }] : [];
  if (key === 'Enter' && state.points.length > 0) return [{ kind: 'finish' }];
  if (key === 'Escape') return state.tool !== 'select' || selected ? [deselect] : [];
  if (key === '[' || key === ']') return [{ ...deselect, selected: neighbour(state, key === '[' ? -1 : 1) }];
  if (selected && (key === 'Delete' || key === 'Backspace'))
    return [{ kind: 'change', symbol: without(symbol, style, selected) }, deselect];
  if (selected && key in ARROWS) {
    const length = selected.kind === 'pin' ? GRID : step;
    return [
      {
        kind: 'change',
        symbol: moved(symbol, style, selected, { x: ARROWS[key].x * length, y: ARROWS[key].y * length }),
      },
    ];
  }
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => TOOLS[name].key === letter);
  return tool ? [{ kind: 'choose', tool }] : [];
}

function Inspector({
  state,
  libraries,
  dispatch,
}: {
  state: Editing;
  libraries?: string[];
  dispatch(action: Action): void;
}): ReactNode {
  const { symbol, style, selected } = state;
  const change = (next: PartDefinition, field?: string): void => dispatch({ kind: 'change', symbol: next, field });
  if (!selected)
    return (
      <PartForm
        symbol={symbol}
        libraries={libraries}
        onChange={(changes, field) => change({ ...symbol, ...changes }, field)}
      />
    );
  const { kind, index } = selected;
  return (
    <>
      {kind === 'pin' ? (
        <PinForm
          pin={symbol.pins[index]}
          onChange={(changes) => change(withPin(symbol, index, changes), `pin ${index} ${Object.keys(changes)}`)}
        />
      ) : (
        <ShapeForm
          shape={artworkOf(symbol, style)[index]}
          onChange={(shape) => change(withShape(symbol, style, index, shape), `${style} ${index}`)}
        />
      )}
      <Button sx={{ ml: 0.5 }} onClick={() => dispatch({ kind: 'choose', tool: 'select' })}>
        Back to the Part
      </Button>
    </>
  );
}

function SymbolEditor({
  start,
  style,
  libraries,
  save,
  close,
}: SymbolJob & { close(saved?: PartDefinition): void }): ReactNode {
  const [state, dispatch] = useReducer(editing, startEditing(start, style));
  const [step, setStep] = useState(5);
  const [refusal, setRefusal] = useState<{ of: PartDefinition; message: string }>();
  const { symbol } = state;
  const mistakes = mistakesIn(symbol);
  const complaint = mistakes[0] ?? (refusal?.of === symbol ? refusal.message : undefined);
  const isChanged = state.done.length > 0;

  function onKeyDown(event: KeyboardEvent): void {
    const isTyping = (event.target as HTMLElement).matches('input, textarea, select');
    const actions = isTyping && event.key !== 'Escape' ? [] : actionsOfKey(event, state, step);
    if (actions.length > 0) event.preventDefault();
    for (const action of actions) dispatch(action);
  }

  async function onSave(): Promise<void> {
    const trimmed = { ...symbol, name: symbol.name.trim(), library: symbol.library.trim() };
    const message = await save?.(trimmed);
    if (message) setRefusal({ of: symbol, message });
    else close(trimmed);
  }

  // Esc and a stray click leave only while there is nothing to lose.
  const leave = (): unknown => !isChanged && state.tool === 'select' && !state.selected && close();
  return (
    <Dialog open fullWidth maxWidth="lg" onClose={leave} onKeyDown={onKeyDown}>
      <DialogTitle sx={{ pb: 1 }}>Symbol Editor: {symbol.name}</DialogTitle>
      <Box
        sx={{
          display: 'grid',
          gridTemplate: 'auto minmax(0, 1fr) / minmax(0, 1fr) 390px',
          height: '70vh',
          pl: 3,
          pr: 1.5,
        }}
      >
        <Toolbar state={state} step={step} setStep={setStep} dispatch={dispatch} />
        <Box sx={{ gridRow: '1 / 3', gridColumn: 2, overflowY: 'auto', ml: 0.5, mt: -1 }}>
          <Inspector state={state} libraries={libraries} dispatch={dispatch} />
        </Box>
        <Box
          sx={{ border: 1, borderColor: 'divider', borderRadius: 1, overflow: 'hidden', bgcolor: 'background.paper' }}
        >
          <SymbolCanvas state={state} step={step} dispatch={dispatch} />
        </Box>
      </Box>
      <DialogActions sx={{ mt: 0.5 }}>
        <Typography role="status" sx={{ flex: 1, color: complaint ? 'error.main' : 'text.secondary' }}>
          {complaint ?? TOOLS[state.tool].hint}
        </Typography>
        <Button color="inherit" onClick={() => close()}>
          {isChanged ? 'Discard Changes' : 'Cancel'}
        </Button>
        <Button variant="contained" disabled={mistakes.length > 0} onClick={onSave}>
          {libraries ? 'Save' : 'Apply'}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** Resolves with the symbol once it is saved; with nothing when the user leaves without that. */
export function showSymbolEditor(job: SymbolJob): Promise<PartDefinition | undefined> {
  return showDialog<PartDefinition>((close) => <SymbolEditor {...job} close={close} />);
}
