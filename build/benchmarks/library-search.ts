// Times searches of a library store of 50,000 models. Run with `node build/benchmarks/library-search.ts`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scanBytes } from '../../electron/host/library/model-files.ts';
import { LibraryStore } from '../../electron/host/library/store.ts';

const [LIBRARIES, MODELS_EACH, REPEATS, LIMIT_MILLISECONDS] = [25, 2000, 9, 50];
const QUERIES = [
  '',
  'q',
  'zz',
  '2n',
  '2N22',
  'LM4999',
  '4999',
  'transistor',
  'npn 77',
  'op-amp lm',
  '*99?9',
  '*none*',
  'no such part',
];

function definition(number: number): string {
  const kinds = [
    `.MODEL Q2N${number} NPN(BF=100)`,
    `.MODEL D1N${number} D(IS=1n)`,
    `.MODEL IRF${number} NMOS(VTO=3)`,
    `* Operational amplifier\n.SUBCKT LM${number} 1 2 3 4 5\nE1 5 0 1 2 1k\n.ENDS`,
  ];
  return kinds[number % kinds.length];
}

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const folder = mkdtempSync(join(tmpdir(), 'sumac-benchmark-'));
const store = new LibraryStore(join(folder, 'library.sqlite'));
const indexing = milliseconds(() => {
  for (let library = 0; library < LIBRARIES; library++) {
    const text = Array.from({ length: MODELS_EACH }, (_, index) => definition(library * MODELS_EACH + index)).join(
      '\n',
    );
    store.putModels(`MAKER${library}`, `/maker${library}.lib`, scanBytes('maker.lib', Buffer.from(text)));
  }
});
console.log(
  `Indexed ${LIBRARIES * MODELS_EACH} models in ${(indexing / 1000).toFixed(1)} s. Median of ${REPEATS} searches:`,
);
for (const query of QUERIES) {
  const times = Array.from({ length: REPEATS }, () => milliseconds(() => store.search(query))).sort((a, b) => a - b);
  const median = times[REPEATS >> 1];
  console.log(
    `${JSON.stringify(query).padEnd(16)}${median.toFixed(1).padStart(6)} ms  ${store.search(query).length} found`,
  );
  if (median > LIMIT_MILLISECONDS) process.exitCode = 1;
}
store.close();
rmSync(folder, { recursive: true });
