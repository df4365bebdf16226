import type { ReactNode } from 'react';
import { LINE_WIDTH, type Shape, TEXT_SIZE } from '../../engine/drawing/shapes.ts';
import type { PinDefinition } from '../../engine/schematic/part-definition.ts';
import { Amount, Choice, Form, Tick, Words } from './fields.tsx';

const SIDES = { left: 'Left', right: 'Right', top: 'Top', bottom: 'Bottom' };
const MARKS = { line: 'Line', dot: 'Inverting dot', clock: 'Clock', 'dot-clock': 'Dot and clock' };
const FLOATS = { Error: 'Is an error', RtoGND: 'Gets a resistor to ground', UniqueNet: 'Gets a net of its own' };
const TYPES = {
  passive: 'Passive',
  input: 'Input',
  output: 'Output',
  bidirectional: 'Bidirectional',
  'open-collector': 'Open collector',
  'open-emitter': 'Open emitter',
  'three-state': 'Three-state',
  power: 'Power',
};
const FILLS = { none: 'None', tint: 'Tint', solid: 'Solid', paper: 'Paper' };
const DASHES = { solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted' };
const ALIGNMENTS = { start: 'Left', middle: 'Centre', end: 'Right' };

export function PinForm({
  pin,
  onChange,
}: {
  pin: PinDefinition;
  onChange(changes: Partial<PinDefinition>): void;
}): ReactNode {
  return (
    <Form title="Pin">
      <Words label="Pin name" value={pin.name} onChange={(name) => onChange({ name })} />
      <Words
        label="Pad number"
        value={pin.number ?? ''}
        onChange={(number) => onChange({ number: number || undefined })}
      />
      <Choice label="Side" names={SIDES} value={pin.side} onChange={(side) => onChange({ side })} />
      <Amount label="Length" value={pin.length} onChange={(length) => onChange({ length })} />
      <Choice
        label="Shape"
        names={MARKS}
        value={pin.shape ?? 'line'}
        onChange={(shape) => onChange({ shape: shape === 'line' ? undefined : shape })}
      />
      <Choice label="Type" names={TYPES} value={pin.type ?? 'passive'} onChange={(type) => onChange({ type })} />
      <Choice label="Left open" names={FLOATS} value={pin.float ?? 'Error'} onChange={(float) => onChange({ float })} />
      <Tick label="Show its name" value={pin.showName} onChange={(showName) => onChange({ showName })} />
      <Tick label="Show its number" value={pin.showNumber} onChange={(showNumber) => onChange({ showNumber })} />
      <Tick label="Hidden" value={pin.hidden} onChange={(hidden) => onChange({ hidden })} />
      {pin.hidden && (
        <Words
          label="On the net"
          placeholder={pin.name}
          value={pin.defaultNet ?? ''}
          onChange={(net) => onChange({ defaultNet: net || undefined })}
        />
      )}
    </Form>
  );
}

export function ShapeForm({ shape, onChange }: { shape: Shape; onChange(shape: Shape): void }): ReactNode {
  if (shape.kind === 'text') {
    return (
      <Form title="Text">
        <Words label="Words" value={shape.text} onChange={(text) => onChange({ ...shape, text })} />
        <Amount
          label="Size"
          least={1}
          value={shape.size ?? TEXT_SIZE}
          onChange={(size) => onChange({ ...shape, size })}
        />
        <Choice
          label="Align"
          names={ALIGNMENTS}
          value={shape.align ?? 'start'}
          onChange={(align) => onChange({ ...shape, align })}
        />
        <Tick label="Bold" value={shape.bold} onChange={(bold) => onChange({ ...shape, bold })} />
        <Tick label="Vertical" value={shape.vertical} onChange={(vertical) => onChange({ ...shape, vertical })} />
      </Form>
    );
  }
  return (
    <Form title="Shape">
      <Amount
        label="Line width"
        value={shape.width ?? LINE_WIDTH}
        onChange={(width) => onChange({ ...shape, width })}
      />
      <Choice
        label="Line style"
        names={DASHES}
        value={shape.dash ?? 'solid'}
        onChange={(dash) => onChange({ ...shape, dash: dash === 'solid' ? undefined : dash })}
      />
      <Choice
        label="Fill"
        names={FILLS}
        value={shape.fill ?? 'none'}
        onChange={(fill) => onChange({ ...shape, fill: fill === 'none' ? undefined : fill })}
      />
    </Form>
  );
}
