import { existsSync, globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

interface Import {
  from: string;
  /** A path from the project's root, or a package. */
  to: string;
  isPackage: boolean;
  typesOnly: boolean;
}

function importsIn(from: string, text: string): Import[] {
  const { program, module } = parseSync(from, text);
  const statements = program.body
    .filter((node) => node.source)
    .map((node) => ({ name: node.source.value, typesOnly: (node.importKind ?? node.exportKind) === 'type' }));
  const calls = module.dynamicImports.map(({ moduleRequest: { start, end } }) => ({
    name: text.slice(start + 1, end - 1),
    typesOnly: false,
  }));
  return [...statements, ...calls].map(({ name, typesOnly }) => {
    const isPackage = !name.startsWith('.');
    return { from, to: isPackage ? name : posix.join(posix.dirname(from), name), isPackage, typesOnly };
  });
}

const within = (path: string, ...folders: string[]) => folders.some((folder) => path.startsWith(`${folder}/`));
const isSystem = ({ to, isPackage }: Import) => isPackage && /^(node:|electron$)/.test(to);

/** Each rule, with an import that breaks it. */
const rules: { rule: string; breaks: (edge: Import) => boolean; example: [string, string] }[] = [
  {
    rule: 'the engine imports neither the other layers nor Node',
    breaks: (edge) => within(edge.from, 'engine') && (edge.isPackage ? isSystem(edge) : !within(edge.to, 'engine')),
    example: ['engine/a.ts', "import 'node:fs';"],
  },
  {
    rule: "pages know the host only by the bridge's types",
    breaks: (edge) => {
      if (!within(edge.from, 'renderer')) return false;
      if (edge.isPackage) return isSystem(edge);
      return !within(edge.to, 'renderer', 'engine') && !(within(edge.to, 'electron/bridge') && edge.typesOnly);
    },
    example: ['renderer/a.ts', "export { requests } from '../electron/bridge/requests.ts';"],
  },
  {
    rule: 'the Node side imports neither pages nor build scripts',
    breaks: ({ from, to }) => within(from, 'electron') && within(to, 'renderer', 'build', 'test'),
    example: ['electron/a.ts', "await import('../renderer/a.ts');"],
  },
  {
    rule: 'the host knows neither Electron nor what drives it',
    breaks: ({ from, to }) =>
      within(from, 'electron/host', 'electron/bridge') &&
      (to === 'electron' || within(to, 'electron/cli', 'electron/browser', 'electron/desktop')),
    example: ['electron/host/a.ts', "import { app } from 'electron';"],
  },
  {
    rule: 'a relative import names its file in full',
    breaks: ({ to, isPackage }) =>
      !isPackage && !within(to, 'engine/solver/kernels') && !existsSync(join(root, to.replace(/\?.*/, ''))),
    example: ['engine/results/a.ts', "import './sink';"],
  },
];

/** Imports of types alone vanish from a build, so they make no cycle. */
function findCycle(edges: Import[]) {
  const graph = Map.groupBy(
    edges.filter(({ typesOnly }) => !typesOnly),
    ({ from }) => from,
  );
  const cleared = new Set<string>();
  function visit(file: string, trail: string[]): string[] | undefined {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const { to } of graph.get(file) ?? []) {
      const cycle = visit(to, [...trail, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
    return undefined;
  }
  return [...graph.keys()].map((file) => visit(file, [])).find(Boolean);
}

const imports = globSync('{engine,electron,renderer,build}/**/*.{ts,tsx}', { cwd: root }).flatMap((file) =>
  importsIn(file.replaceAll('\\', '/'), readFileSync(join(root, file), 'utf8')),
);

test.each(rules)('$rule', ({ breaks, example }) => {
  expect(importsIn(...example).some(breaks)).toBe(true);
  expect(imports.filter(breaks).map(({ from, to }) => `${from} imports ${to}`)).toEqual([]);
});

test('imports form no cycle', () => {
  const pair = [...importsIn('a.ts', "import './b.ts';"), ...importsIn('b.ts', "export * from './a.ts';")];
  expect(findCycle(pair)).toEqual(['a.ts', 'b.ts', 'a.ts']);
  expect(imports.length).toBeGreaterThan(100);
  expect(findCycle(imports)).toBeUndefined();
});

test('the lock file holds no download addresses', () => {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
