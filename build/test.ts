// `npm test [-- VITEST_ARGUMENTS]`: every check in turn, so that one run shows all that is wrong.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findBrowser } from '../electron/browser/find-browser.ts';
import { root } from './targets.ts';

const TYPED_FOLDERS = ['engine', 'engine/solver/kernels', 'electron', 'renderer', 'build'];
const BROWSER_ADVICE = `The journeys need Chromium, Chrome or Edge. Install one:
  Debian, Ubuntu   sudo apt-get install chromium
  Fedora           sudo dnf install chromium
  macOS            brew install --cask google-chrome
  Windows          winget install Google.Chrome
or set SUMAC_BROWSER to its path.`;

function succeeds(program: string, words: string[], variables: NodeJS.ProcessEnv = {}): boolean {
  return spawnSync(program, words, { cwd: root, stdio: 'inherit', env: { ...process.env, ...variables } }).status === 0;
}

/** Starts a package's command through Node, which needs no shell on any system. */
function toolSucceeds(packageName: string, command: string, words: string[]): boolean {
  const manifest = join(root, 'node_modules', packageName, 'package.json');
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  return succeeds(process.execPath, [join(dirname(manifest), bin[command]), ...words]);
}

function provideBrowser(): boolean {
  const mayInstall = !process.env.SUMAC_BROWSER && process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (!findBrowser() && mayInstall) {
    console.log('Installing Chromium...');
    succeeds('apt-get', ['update']);
    succeeds('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium'], {
      DEBIAN_FRONTEND: 'noninteractive',
    });
  }
  return findBrowser() !== undefined;
}

const failed: string[] = [];

function check(name: string, passes: () => boolean): boolean {
  console.log(`\n== ${name}`);
  const passed = passes();
  if (!passed) failed.push(name);
  return passed;
}

check('Biome', () => toolSucceeds('@biomejs/biome', 'biome', ['check', '--error-on-warnings', '.']));
for (const folder of TYPED_FOLDERS.filter((folder) => existsSync(join(root, folder, 'tsconfig.json')))) {
  check(`Types of ${folder}`, () => toolSucceeds('typescript', 'tsc', ['--project', folder]));
}
check('Build', () => succeeds(process.execPath, [join(root, 'build/build.ts')]));
const withoutJourneys = check('Browser', provideBrowser) ? [] : ['--exclude', 'test/journeys/**'];
check('Tests', () => toolSucceeds('vitest', 'vitest', ['run', ...withoutJourneys, ...process.argv.slice(2)]));

if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(', ')}`);
  if (failed.includes('Browser')) console.error(BROWSER_ADVICE);
  process.exitCode = 1;
}
