import { z } from 'zod';
import { libraryRequests } from './libraries.ts';
import { probeRequests } from './probe.ts';
import { projectRequests } from './projects.ts';
import { steeringRequests } from './steering.ts';
import { traceRequests } from './traces.ts';

const path = z.string().min(1).max(4096);
const nothing = z.object({});
const encoding = z.string().min(1).max(40);

export const preferences = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  symbolStyle: z.enum(['ansi', 'iec']).optional(),
  /** How schematic pages are shown and worked. `keys` are the user's own, by command. */
  pages: z
    .object({ showsGrid: z.boolean(), biasDigits: z.int().min(1).max(15), keys: z.record(z.string(), z.string()) })
    .optional(),
  /** The docked panels, in the page's own form. */
  layout: z.string().max(1_000_000).optional(),
  /** The files to open again at the next start. */
  openFiles: z.array(path).max(1000),
});

const menuItem = z.object({
  id: z.string(),
  label: z.string(),
  /** Items of one group stand together, between separators. */
  group: z.string(),
  /** Such as `Mod+Shift+S`, where `Mod` is Command on macOS and Ctrl elsewhere. */
  keys: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

/** What the host does for a page in either shell. */
export const hostRequests = {
  ...projectRequests,
  ...traceRequests,
  ...probeRequests,
  ...libraryRequests,
  start: nothing,
  savePreferences: preferences.partial(),
  listRecent: nothing,
  copyExample: z.object({ name: z.string() }),
  readText: z.object({ path, encoding: encoding.optional() }),
  readStamp: z.object({ path }),
  saveText: z.object({
    path,
    text: z.string(),
    encoding,
    lineEnd: z.enum(['\n', '\r\n', '\r']),
    /** The file as it was read. Without it, whatever is on disk is replaced. */
    stamp: z.string().optional(),
  }),
  /** `text` is the editor's, and stands in for the file. A netlist that was never saved has no path. */
  check: z.object({ path: path.optional(), text: z.string() }),
  /** `text` is the netlist as the editor decoded it, which the user may have overridden. */
  startRun: z.object({ path, text: z.string() }),
  stopRun: z.object({ path }),
  ...steeringRequests,
  readOutput: z.object({ path }),
  readResults: z.object({ path }),
  readBiasPoint: z.object({ path, run: z.int() }),
};

/** What only the desktop shell does. */
export const desktopRequests = {
  showFileDialog: z.object({
    purpose: z.enum(['open', 'save']),
    suggestion: path.optional(),
    title: z.string().optional(),
  }),
  setMenus: z.object({ menus: z.array(z.object({ label: z.string(), items: z.array(menuItem) })) }),
};

/** What only the browser shell does: the work behind the file dialog that its page draws. */
export const browserRequests = {
  listFolder: z.object({ path: path.optional() }),
  choosePath: z.object({ folder: path, name: path }),
};

/** What each shell does in its own way. */
export const windowRequests = {
  closeWindow: nothing,
};

export const requests = { ...hostRequests, ...desktopRequests, ...browserRequests, ...windowRequests };

export type Preferences = z.infer<typeof preferences>;
export type MenuItem = z.infer<typeof menuItem>;
export type Method = keyof typeof requests;
export type RequestOf<M extends Method> = z.infer<(typeof requests)[M]>;
