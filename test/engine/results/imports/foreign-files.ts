// Writes small files in other programs' formats. Each holds V(out) = gain·x and I(R1) = -x for x = 1, 2, 3.

export const XS = [1, 2, 3];
export const GAINS = [2, 4];

function bytesOf(size: number, write: (buffer: Buffer) => unknown) {
  const buffer = Buffer.alloc(size);
  write(buffer);
  return buffer;
}
const whole = (value: number, size = 4) => bytesOf(size, (buffer) => buffer.writeUInt32LE(value));
const doubles = (values: number[]) => Buffer.from(Float64Array.from(values).buffer);
const singles = (values: number[]) => Buffer.from(Float32Array.from(values).buffer);
const mark = (form: number) => Buffer.of(...Array(7).fill(0xff), form);

/** F8 and F9: two steps, in blocks of two rows with the last one padded. */
export function probeBlocks(form: 0xf8 | 0xf9) {
  const width = form === 0xf8 ? 4 : 8;
  const block = (letter: string, next: number, body: Buffer) =>
    Buffer.concat([
      Buffer.from(letter),
      whole(next, width),
      whole(body.length + width + ('SA'.includes(letter) ? 4 : 5)),
      body,
    ]);
  const strings = (items: string[]) => Buffer.from(items.map((item) => `${item}\0`).join(''));
  const sections = GAINS.map((gain) => {
    const fields = [
      'AnaCols=3',
      'Analysis=Transient Analysis',
      'AnaRows=0x03',
      `CirSub=Step param G = ${gain}`,
      'Complex=1',
      'Temp=27',
    ];
    const header = block('H', 0, strings(fields));
    const names = block('N', 0, strings(['Time', 'V(R1:2);V(out);V2(R1)', 'I(R1)']));
    const pair = (xs: number[], next: number) => [
      block('S', next, doubles(xs)),
      block('A', next, singles(xs.flatMap((x) => [gain * x, -x]))),
    ];
    const last = pair([3, 0], 0);
    const rest = [header, names, ...pair([1, 2], Buffer.concat(last).length), ...last];
    const indexOf = (size: number) => {
      const entries = [...'HNSA'].map(
        (letter, k) => `${letter}=0x${(size + Buffer.concat(rest.slice(0, k)).length).toString(16).padStart(8, '0')}`,
      );
      return block('I', size + Buffer.concat(rest).length + (form === 0xf9 ? 8 : 0), strings(entries));
    };
    return Buffer.concat([mark(form), indexOf(indexOf(0).length), ...rest]);
  });
  return Buffer.concat(sections);
}

/** FA: two steps. Complex values get 7 as their imaginary part. */
export function probeTables(complex = false) {
  const text = (value: string) => Buffer.concat([whole(value.length), Buffer.from(`${value}\0`)]);
  const fields = (entries: [string, Buffer][]) =>
    Buffer.concat([whole(entries.length), ...entries.flatMap(([key, value]) => [text(key), value])]);
  let file = Buffer.concat([mark(0xfa), whole(0), whole(64), whole(GAINS.length)]);
  for (const gain of GAINS) {
    const names = [[complex ? 'Frequency' : 'Time'], ['V(R1:2)', 'V(out)', 'V2(R1)'], ['I(R1)']];
    const description = Buffer.concat([
      fields([
        ['AnalysisName', text(complex ? 'AC Sweep' : 'Transient Analysis')],
        ['CircuitSubtitle', text(`Step param G =    ${gain}  `)],
      ]),
      fields([['Temperature', doubles([27])]]),
      fields([
        ['ComplexFlag', whole(complex ? 2 : 1)],
        ['NumberofAnalogColumns', whole(3)],
        ['NumberofAnalogRows', whole(3)],
      ]),
      whole(3),
      ...names.flatMap((aliases) => [whole(1), whole(8), whole(aliases.length), ...aliases.map(text)]),
    ]);
    const columns = [XS, XS.map((x) => gain * x), XS.map((x) => -x)].map((values, k) =>
      Buffer.concat([whole(0, 8), whole(3, 8), doubles([0, 0, ...values, ...(complex && k > 0 ? [7, 7, 7] : [])])]),
    );
    const table = file.length + 64 + description.length;
    const placeOf = (k: number) => whole(table + 28 + Buffer.concat(columns.slice(0, k)).length, 8);
    const header = Buffer.concat([placeOf(3), Buffer.alloc(24), whole(table, 32)]);
    file = Buffer.concat([file, header, description, whole(0), placeOf(0), placeOf(1), placeOf(2), ...columns]);
  }
  return file;
}

function rawHeader(points: number, flags: string, command: string, names: string[], ending: string) {
  const variables = names.map((name, k) => `\t${k}\t${name}\t${['time', 'voltage', 'current'][k]}\n`).join('');
  return `Title: test\nPlotname: Transient Analysis\nFlags: ${flags}\nNo. Variables: 3\nNo. Points: ${points}\nCommand: ${command}\nVariables:\n${variables}${ending}:\n`;
}

export function ngspiceRaw(isBinary: boolean) {
  const plots = GAINS.flatMap((gain) => {
    const header = Buffer.from(
      rawHeader(3, 'real', 'version 39', ['time', 'out', 'R1#branch'], isBinary ? 'Binary' : 'Values'),
    );
    const text = XS.map((x, k) => ` ${k}\t${x}\n\t${gain * x}\n\t${-x}\n\n`).join('');
    return [header, isBinary ? doubles(XS.flatMap((x) => [x, gain * x, -x])) : Buffer.from(text)];
  });
  return Buffer.concat(plots);
}

/** Both steps in one plot, with one time negated. */
export function ltspiceRaw(isByColumn: boolean) {
  const flags = `real forward stepped${isByColumn ? ' FastAccess' : ''}`;
  const header = rawHeader(
    6,
    flags,
    'Linear Technology Corporation LTspice XVII',
    ['time', 'V(out)', 'I(R1)'],
    'Binary',
  );
  const rows = GAINS.flatMap((gain) =>
    XS.map((x) => [doubles([x === 2 ? -x : x]), singles([gain * x]), singles([-x])]),
  );
  const body = isByColumn ? [0, 1, 2].flatMap((column) => rows.map((row) => row[column])) : rows.flat();
  return Buffer.concat([Buffer.from(header, 'utf16le'), ...body]);
}

export function csdf() {
  const sections = GAINS.map((gain) => {
    const points = XS.map((x) => `#C ${x}.0E+00 2\r\n${gain * x}.0E+00:1\r\n-${x}.0E+00:A\r\n`).join('');
    return `#H\r\nSUBTITLE='Step param G = ${gain}'\r\nANALYSIS='Transient Analysis' COMPLEXVALUES='NO'\r\nSWEEPVAR='Time'\r\n#N\r\n'V(out)' 'I(R1)'\r\n${points}#;\r\n`;
  });
  return Buffer.from(sections.join(''));
}
