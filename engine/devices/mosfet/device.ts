import type { NamedValue } from '../../results/reports.ts';
import type { Bias, Device } from '../device.ts';
import type { Extrinsic } from './extrinsic.ts';

function column(bias: Bias<Extrinsic>): NamedValue[] {
  const { polarity, sourceOverlap, drainOverlap, bulkOverlap } = bias.values;
  const byDrain = (of: string): number => bias.slope(of, 'channel') - bias.slope(of, 'bulkDrain');
  const byBulk = (of: string): number => bias.slope(of, 'bulkSource') + bias.slope(of, 'bulkDrain');
  const cgd = -byDrain('gateCharge');
  const cgb = -byBulk('gateCharge');
  return [
    ['ID', bias.pinCurrent(0)],
    ['VGS', bias.pinVoltage(1, 2)],
    ['VDS', bias.pinVoltage(0, 2)],
    ['VBS', bias.pinVoltage(3, 2)],
    ['VTH', polarity * bias.note('threshold')],
    ['VDSAT', polarity * bias.note('saturation')],
    ['GM', Math.abs(bias.slope('current', 'gateSource'))],
    ['GDS', byDrain('current')],
    ['GMB', Math.abs(byBulk('current'))],
    ['CBD', bias.capacitance('bulkDrain', 'bulkDrain')],
    ['CBS', bias.slope('sourceJunctionCharge', 'bulkSource')],
    ['CGSOV', sourceOverlap],
    ['CGDOV', drainOverlap],
    ['CGBOV', bulkOverlap],
    ['CGS', bias.slope('gateCharge', 'gateSource') - cgd - cgb],
    ['CGD', cgd],
    ['CGB', cgb],
  ];
}

/** What the devices of all levels share. */
export const mosfetForm: Omit<Device<Extrinsic>, 'name'> = {
  pins: ['drain', 'gate', 'source', 'bulk'],
  terminals: ['D', 'G', 'S', 'B'],
  innerNodes: {
    innerDrain: { behind: 'drain', resistance: 'RD' },
    innerGate: { behind: 'gate', resistance: 'RG' },
    innerSource: { behind: 'source', resistance: 'RS' },
    innerBulk: { behind: 'bulk', resistance: 'RB' },
  },
  branches: {
    channel: ['innerDrain', 'innerSource'],
    gateSource: ['innerGate', 'innerSource'],
    gateDrain: ['innerGate', 'innerDrain'],
    gateBulk: ['innerGate', 'innerBulk'],
    bulkSource: ['innerBulk', 'innerSource'],
    bulkDrain: ['innerBulk', 'innerDrain'],
  },
  table: { heading: 'MOSFETS', column },
};
