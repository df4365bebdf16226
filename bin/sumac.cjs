#!/usr/bin/env node
// Plain JavaScript, since any Node may start it.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const OLDEST_NODE = 22;
const root = join(__dirname, '..');
const bundle = join(root, 'dist', 'cli.cjs');

function fail(message) {
  console.error(`error: ${message}`);
  process.exitCode = 1;
}

function restartOnPackagedNode() {
  const node = join(root, 'node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(node) || process.execPath === node) {
    fail(`Sumac needs Node ${OLDEST_NODE} or later. Run "npm install" in ${root} to fetch a copy.`);
    return;
  }
  const child = require('node:child_process').spawn(node, process.argv.slice(1), { stdio: 'inherit' });
  // A terminal sends Ctrl-C to both processes by itself.
  const onTerminal = require('node:tty').isatty(0);
  process.on('SIGINT', () => onTerminal || child.kill('SIGINT'));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`Cannot start ${node}: ${error.message}`));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 128 + require('node:os').constants.signals[signal];
  });
}

if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) restartOnPackagedNode();
else if (!existsSync(bundle)) fail(`Sumac has not been built. Run "npm run build" in ${root}.`);
else {
  // The simulation's threads fill the cores, so V8's own only get in their way: collecting young objects in parallel, and
  // optimising set-up code that is warm but never hot.
  require('node:v8').setFlagsFromString('--no-parallel-scavenge --invocation-count-for-turbofan=100000');
  require('node:module').enableCompileCache?.();
  require(bundle);
}
