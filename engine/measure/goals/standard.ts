// The standard goal functions, which are ordinary definitions.

const TRACE = '1: The trace';
const RESPONSE = '1: The response, as a magnitude or in decibels';
const DROP = 'drop: Decibels below the maximum';
const INTERVAL = [TRACE, 'from: The first x', 'to: The last x'];
const NTH = 'n: Which one, counting from 1';
const ENDS = ['search forward xvalue(0%) !1', 'search forward xvalue(100%) !2'];

interface Standard {
  /** Later releases of PSpice renamed many of them. */
  names: string;
  about: string;
  /** Each as `name: prompt`. */
  parameters: string[];
  formula: string;
  /** On the first trace, unless a search starts with another's `2|`. */
  searches: string[];
  tags?: string[];
}

function goal(
  names: string,
  about: string,
  parameters: string[],
  formula: string,
  searches: string[],
  ...tags: string[]
): Standard {
  return { names, about, parameters, formula, searches, tags };
}

function ofResponse(...[names, about, parameters, formula, searches, ...tags]: Parameters<typeof goal>): Standard {
  return goal(names, about, parameters, formula, searches, '*#Analysis#* ac', ...tags);
}

function ofTransient(...[names, about, parameters, formula, searches, ...tags]: Parameters<typeof goal>): Standard {
  return goal(names, about, parameters, formula, searches, '*#Analysis#* tran', ...tags);
}

function band(drop: string): string[] {
  return [`search forward level(max-${drop} db,p) !1`, `search forward level(max-${drop} db,n) !2`];
}

function edge(first: string, second: string, slope: string): string[] {
  return [`search forward /begin/ level(${first},${slope}) !3`, `search forward level(${second},${slope}) !4`];
}

function step(slope: string): string[] {
  return [...ENDS, ...edge('y1+0.1*(y2-y1)', 'y1+0.9*(y2-y1)', slope)];
}

function crossing(names: string, about: string, level: string, target: string): Standard {
  return goal(names, about, [TRACE, level, NTH], 'x1', [`search forward for n:level(${target}) !1`]);
}

const PULSE = ['search forward level(50%,p) !1', 'search forward level(50%,n) !2'];
const LEVEL = 'y: The level';

const STANDARD: Standard[] = [
  goal('Max', 'The greatest value', [TRACE], 'y1', ['search max !1']),
  goal('Min', 'The least value', [TRACE], 'y1', ['search min !1']),
  goal('XatMax', 'The x of the greatest value', [TRACE], 'x1', ['search max !1']),
  goal('XatMin', 'The x of the least value', [TRACE], 'x1', ['search min !1']),
  goal('Swing', 'The greatest value less the least', [TRACE], 'y2-y1', ['search min !1', 'search max !2']),
  goal('MAXr Max_XRange', 'The greatest value in an interval', INTERVAL, 'y1', ['search (from,to) max !1']),
  goal('MINr Min_XRange', 'The least value in an interval', INTERVAL, 'y1', ['search (from,to) min !1']),
  goal('SWINGr Swing_XRange', 'The greatest value less the least, in an interval', INTERVAL, 'y2-y1', [
    'search (from,to) min !1',
    'search (from,to) max !2',
  ]),
  goal('Peak NthPeak', 'The value at the nth peak', [TRACE, NTH], 'y1', ['search forward for n:peak !1']),
  goal('YatX', 'The value at an x', [TRACE, 'x: The x'], 'y1', ['search forward xvalue(x) !1']),
  goal(
    'YatXpct YatX_PercentXRange',
    'The value at a percentage of the x range',
    [TRACE, 'percent: The percentage'],
    'y1',
    ['search forward xvalue(percent%) !1'],
  ),
  goal('YatFirstX', 'The first value', [TRACE], 'y1', [ENDS[0]]),
  goal('YatLastX', 'The last value', [TRACE], 'y2', [ENDS[1]]),
  crossing('XatNthY', 'The x of the nth crossing of a level', LEVEL, 'y'),
  crossing('XatNthYp XatNthY_PositiveSlope', 'The x of the nth rise through a level', LEVEL, 'y,p'),
  crossing('XatNthYn XatNthY_NegativeSlope', 'The x of the nth fall through a level', LEVEL, 'y,n'),
  crossing(
    'XatNthYpct XatNthY_PercentYRange',
    'The x of the nth crossing of a percentage of the y range',
    'percent: The percentage',
    'percent%',
  ),
  goal('ZeroCross', 'The x of the first crossing of zero', [TRACE], 'x1', ['search forward level(0) !1']),

  ofResponse('Bandwidth BPBW', 'The width of a pass band', [RESPONSE, DROP], 'x2-x1', band('drop')),
  ofResponse('Bandwidth_Bandpass_3dB', 'The width of a pass band, 3 dB down', [RESPONSE], 'x2-x1', band('3')),
  ofResponse(
    'CenterFreq CenterFrequency',
    'The mean of the edges of a pass band',
    [RESPONSE, DROP],
    '(x1+x2)/2',
    band('drop'),
  ),
  ofResponse(
    'Q_Bandpass',
    'The mean of the edges of a pass band, over its width',
    [RESPONSE, DROP],
    '(x1+x2)/2/(x2-x1)',
    band('drop'),
  ),
  ofResponse('LPBW', 'The cut-off of a low-pass response', [RESPONSE, DROP], 'x2', [band('drop')[1]]),
  ofResponse('HPBW', 'The cut-off of a high-pass response', [RESPONSE, DROP], 'x1', [band('drop')[0]]),
  ofResponse('Cutoff_Lowpass_3dB', 'The cut-off of a low-pass response, 3 dB down', [RESPONSE], 'x2', [band('3')[1]]),
  ofResponse('Cutoff_Highpass_3dB', 'The cut-off of a high-pass response, 3 dB down', [RESPONSE], 'x1', [band('3')[0]]),
  ofResponse(
    'PhaseMargin',
    '180° plus the phase where the gain falls through 0 dB',
    ['1: The loop gain, in decibels', '2: Its phase'],
    'y2+180',
    ['search forward level(0,n) !1', '2| search forward xvalue(x1) !2'],
    '*#ForceDBArg1#*',
  ),
  ofResponse(
    'GainMargin',
    'How far the gain is below 0 dB where the phase falls through -180°',
    ['1: The phase of the loop gain', '2: The gain, in decibels'],
    '-y2',
    ['search forward level(-180,n) !1', '2| search forward xvalue(x1) !2'],
    '*#ForceDBArg2#*',
  ),

  ofTransient(
    'Risetime Risetime_NoOvershoot',
    'From 10% to 90% of the y range',
    [TRACE],
    'x4-x3',
    edge('10%', '90%', 'p'),
  ),
  ofTransient(
    'Falltime Falltime_NoOvershoot',
    'From 90% to 10% of the y range',
    [TRACE],
    'x4-x3',
    edge('90%', '10%', 'n'),
  ),
  ofTransient(
    'GenRise Risetime_StepResponse',
    'From 10% to 90% of the rise from the first value to the last',
    [TRACE],
    'x4-x3',
    step('p'),
  ),
  ofTransient(
    'GenFall Falltime_StepResponse',
    'From 10% to 90% of the fall from the first value to the last',
    [TRACE],
    'x4-x3',
    step('n'),
  ),
  ofTransient(
    'SlewRate_Rise',
    'The slope from 25% to 75% of the y range',
    [TRACE],
    '(y4-y3)/(x4-x3)',
    edge('25%', '75%', 'p'),
  ),
  ofTransient(
    'SlewRate_Fall',
    'The slope from 75% to 25% of the y range',
    [TRACE],
    '(y4-y3)/(x4-x3)',
    edge('75%', '25%', 'n'),
  ),
  ofTransient(
    'Overshoot',
    'How far the greatest value is above the last, in percent of the last',
    [TRACE],
    '100*(y1-y2)/y2',
    ['search max !1', ENDS[1]],
    '*#Unit#* %',
  ),
  ofTransient('Period', 'Between the first two rises through 50%', [TRACE], 'x2-x1', [
    PULSE[0],
    'search forward level(50%,p) !2',
  ]),
  ofTransient('Pulsewidth', 'From the first rise through 50% to the next fall', [TRACE], 'x2-x1', PULSE),
  ofTransient('DutyCycle', 'The first pulse’s width over the period', [TRACE], '(x2-x1)/(x3-x1)', [
    ...PULSE,
    'search forward level(50%,p) !3',
  ]),
  ofTransient(
    'TPmW2 PowerDissipation_mW',
    'The mean power over the last period, in milliwatts',
    ['1: The energy, such as S(V(a)*I(R1))', 'period: The period'],
    '1000*(y2-y1)/(x2-x1)',
    [ENDS[1], 'search backward xvalue(x2-period) !1'],
    '*#Unit#* mW',
  ),
];

function textsOf({ names, about, parameters, formula, searches, tags = [] }: Standard): string[] {
  const parts = parameters.map((parameter) => parameter.split(': '));
  const comments = [`*#Desc#* ${about}`, ...parts.map(([, prompt], index) => `*#Arg${index + 1}#* ${prompt}`), ...tags];
  const body = `  {\n    1| ${searches.join('\n       ').replace('\n       2|', ';\n    2|')};\n  }`;
  return names.split(' ').map((name) => {
    const head = `${name}(${parts.map(([parameter]) => parameter).join(', ')}) = ${formula}`;
    return [head, ...comments, body].join('\n');
  });
}

/** As the text of a `.prb` file. */
export const STANDARD_DEFINITIONS = `[GOAL FUNCTIONS]\n${STANDARD.flatMap(textsOf).join('\n\n')}\n`;
