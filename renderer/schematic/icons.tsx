import { createSvgIcon } from '@mui/material';
import type { ComponentType } from 'react';

/** An icon of strokes, perhaps with a letter whose middle is at `x`, `y`. */
function stroked(path: string, letter?: string, x = 12, y = 12): ComponentType {
  return createSvgIcon(
    <>
      <path d={path} fill="none" stroke="currentColor" strokeWidth={1.7} strokeLinecap="round" strokeLinejoin="round" />
      <text x={x} y={y + 3.9} textAnchor="middle" fontSize={11} fontWeight={700}>
        {letter}
      </text>
    </>,
    'Stroked',
  );
}

const PROBE = 'M2 22l6.5-6.5M14.5 1.5a8 8 0 1 0 0 16 8 8 0 1 0 0-16';
const TAG = 'M4.5 4h15q2.5 0 2.5 2.5v11q0 2.5-2.5 2.5h-15Q2 20 2 17.5v-11Q2 4 4.5 4';

export const icons = {
  select: stroked('M6 3v16l4.5-4 3 6.5 2.5-1.2-3-6.3H19z'),
  part: stroked('M7 4v16l13-8zM2 8.5h5M2 15.5h5M20 12h3'),
  resistor: stroked('M1 12h4l1.5-4 3 8 3-8 3 8 3-8 1 4H23'),
  capacitor: stroked('M2 12h7.5M9.5 5v14M14.5 5v14M14.5 12H22'),
  wire: stroked('M3 18h9V6h9'),
  bus: stroked('M3 17.2h8.2V5.2H21M3 18.8h9.8v-12H21'),
  alias: stroked('M2 20h20', 'N1', 12, 11),
  junction: stroked('M12 3v18M3 12h18M12 9.8a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 1 0 0-4.4'),
  ground: stroked('M12 3v9M5 12h14l-7 8z'),
  power: stroked('M12 21V11M12 3l5 8H7z'),
  offPage: stroked('M2 12h12M9 6l6 6-6 6M15 6l6 6-6 6'),
  port: stroked('M2 12h4M6 7h11l5 5-5 5H6z'),
  block: stroked('M6 4h12v16H6zM2 9h4M2 15h4M18 12h4'),
  noConnect: stroked('M2 12h13M10 7l10 10M10 17l10-10'),
  text: stroked('M5 7V5h14v2M12 5v14M9 19h6'),
  voltageMarker: stroked(PROBE, 'V', 14.5, 9.5),
  differentialMarker: stroked(PROBE, '±', 14.5, 9),
  currentMarker: stroked(PROBE, 'I', 14.5, 9.5),
  powerMarker: stroked(PROBE, 'W', 14.5, 9.5),
  voltageBias: stroked(TAG, 'V'),
  currentBias: stroked(TAG, 'I'),
  powerBias: stroked(TAG, 'W'),
};
