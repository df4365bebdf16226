// Installs the packages unless those of the lock file are there already.
// Plain JavaScript without dependencies: on a fresh clone it runs on the machine's own Node, which may be 20.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packagedNode = join(root, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
/** The build scripts are TypeScript, which every Node from this one on runs as it is. */
const needsPackagedNode = Number.parseInt(process.versions.node, 10) < 24;

function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : undefined;
}

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function lacksNode() {
  return needsPackagedNode && !existsSync(packagedNode);
}

/** npm lists what it has installed in a lock file of its own. Optional packages may be for other systems. */
function isCurrent(installed) {
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

function runNpm(...words) {
  const { npm_node_execpath: node, npm_execpath: npm } = process.env;
  if (!node || !npm) fail('Start this through npm: "npm start", "npm test" or "npm run build".');
  // npm would warn of packages that want a newer Node than the machine's, though they run on the packaged one.
  const flags = ['--include=dev', '--include=optional', '--loglevel=error'];
  const { status } = spawnSync(node, [npm, ...words, ...flags], { cwd: root, stdio: 'inherit' });
  if (status !== 0) fail('The packages could not be installed. Check the connection to the npm registry.');
}

const installed = packagesIn('node_modules/.package-lock.json');
if (!installed || lacksNode()) {
  console.error('Installing packages...');
  runNpm('ci');
} else if (!isCurrent(installed)) {
  console.error('Updating packages...');
  // `npm ci` would delete the packaged Node, which is running this.
  runNpm('install', '--no-save');
}
if (lacksNode()) fail("Sumac's own copy of Node could not be installed. Allow npm's install scripts, or use Node 24.");
