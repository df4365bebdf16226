// The small dialogs that come before placing something.
import { Box, MenuItem, Select, TextField, ToggleButton, ToggleButtonGroup, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { boundsOf, grown } from '../../engine/drawing/bounds.ts';
import { palettes } from '../../engine/drawing/palette.ts';
import { toSvg } from '../../engine/drawing/svg.ts';
import { symbolShapes } from '../../engine/drawing/symbol.ts';
import type { Design, Id } from '../../engine/schematic/design.ts';
import { refusalOfBlock } from '../../engine/schematic/edits/blocks.ts';
import {
  type PartDefinition,
  type PartRole,
  type PinType,
  pinTypeSchema,
} from '../../engine/schematic/part-definition.ts';
import { bundledParts } from '../../engine/schematic/parts/catalogue.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { currentDesign } from '../projects/store.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { askName, NameDialog } from '../workbench/name-dialog.tsx';
import { useMode } from '../workbench/preferences.ts';
import { activePage, takeTool } from './store.ts';
import { placingAlias, placingPart } from './tools/place.ts';
import type { ToolState } from './tools/tool.ts';

interface Closes {
  close(tool?: ToolState): void;
}

const CONNECTORS = {
  power: { title: 'Place Power', first: 'VCC', name: 'VCC' },
  'off-page': { title: 'Place Off-Page Connector', first: 'OFFPAGELEFT-R', name: 'In' },
  port: { title: 'Place Hierarchical Port', first: 'PORTRIGHT-R', name: 'In' },
} satisfies Partial<Record<PartRole, unknown>>;

function mistakeIn(name: string): string | undefined {
  return name === '' ? 'Type a name.' : undefined;
}

async function askForTool(render: (close: Closes['close']) => ReactNode): Promise<void> {
  const tool = await showDialog<ToolState>(render);
  if (tool) takeTool(tool);
}

export async function askForAlias(): Promise<void> {
  const name = await askName({ title: 'Place Net Alias', action: 'OK', suggestion: '', mistakeIn });
  if (name) takeTool(placingAlias(name));
}

function SymbolPicture({ definition }: { definition: PartDefinition }): ReactNode {
  const shapes = symbolShapes(definition, useSymbolStyle());
  const svg = toSvg(shapes, { ...palettes[useMode()], paper: 'none' }, grown(boundsOf(shapes), 2));
  return <img alt="" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} style={{ zoom: 1.4 }} />;
}

function ConnectorDialog({ kind, close }: Closes & { kind: keyof typeof CONNECTORS }): ReactNode {
  const { title, first, name: suggestion } = CONNECTORS[kind];
  const symbols = bundledParts.filter(({ role, properties }) => role === kind && properties[0].value !== '0');
  const [chosen, choose] = useState(symbols.find(({ name }) => name === first) ?? symbols[0]);
  return (
    <NameDialog
      {...{ title, suggestion, mistakeIn }}
      action="OK"
      close={(name) => close(name ? placingPart(chosen, { NAME: name }) : undefined)}
    >
      <Typography sx={{ alignSelf: 'start', pt: 1 }}>Symbol</Typography>
      <Box>
        <ToggleButtonGroup exclusive color="primary" value={chosen} onChange={(_, symbol) => symbol && choose(symbol)}>
          {symbols.map((symbol) => (
            <ToggleButton
              key={symbol.name}
              value={symbol}
              aria-label={symbol.name}
              sx={{ width: 42, height: 42, p: 0 }}
            >
              <SymbolPicture definition={symbol} />
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
        <Typography variant="body2" sx={{ color: 'text.secondary', mt: 0.5 }}>
          {chosen.name}. {chosen.description}.
        </Typography>
      </Box>
    </NameDialog>
  );
}

export function askForConnector(kind: keyof typeof CONNECTORS): Promise<void> {
  return askForTool((close) => <ConnectorDialog kind={kind} close={close} />);
}

function BlockDialog({ design, page, close }: Closes & { design: Design; page: Id }): ReactNode {
  const [reference, setReference] = useState('');
  const usable = design.schematics.map(({ name }) => name).filter((name) => !refusalOfBlock(design, page, name));
  return (
    <NameDialog
      title="Place Hierarchical Block"
      action="OK"
      suggestion=""
      mistakeIn={(name) => mistakeIn(name) ?? refusalOfBlock(design, page, name)}
      close={(schematic) =>
        close(schematic ? { tool: 'draw', figure: 'block', points: [], block: { schematic, reference } } : undefined)
      }
    >
      <Typography variant="body2" sx={{ gridColumn: 2, color: 'text.secondary' }}>
        The schematic inside the block: a new one{usable.length > 0 && `, or ${usable.join(', ')}`}.
      </Typography>
      <Typography component="label" htmlFor="block-reference">
        Reference
      </Typography>
      <TextField
        id="block-reference"
        placeholder="The next free one"
        value={reference}
        onChange={(event) => setReference(event.target.value)}
      />
    </NameDialog>
  );
}

export async function askForBlock(): Promise<void> {
  const [design, page] = [currentDesign(), activePage()];
  if (design && page) await askForTool((close) => <BlockDialog design={design} page={page.id} close={close} />);
}

function PinDialog({ close }: Closes): ReactNode {
  const [type, setType] = useState<PinType>('passive');
  return (
    <NameDialog
      title="Place Hierarchical Pin"
      action="OK"
      suggestion=""
      mistakeIn={mistakeIn}
      close={(name) => close(name ? { tool: 'spot', puts: 'pin', name, type } : undefined)}
    >
      <Typography id="pin-type">Type</Typography>
      <Select size="small" labelId="pin-type" value={type} onChange={(event) => setType(event.target.value)}>
        {pinTypeSchema.options.map((option) => (
          <MenuItem key={option} value={option}>
            {option}
          </MenuItem>
        ))}
      </Select>
    </NameDialog>
  );
}

export function askForPin(): Promise<void> {
  return askForTool((close) => <PinDialog close={close} />);
}
