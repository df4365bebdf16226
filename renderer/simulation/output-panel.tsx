import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Box } from '@mui/material';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { host } from '../bridge/host.ts';
import { textView } from '../netlist/text-view.ts';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { useCurrentNetlist, useSimulation } from './store.ts';

const CUT_SHORT = '\n\n[The file goes on beyond the 8 MB that are shown here. It lies beside the netlist.]';

export function ReadOnlyText({ label, text }: { label: string; text: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  useEffect(() => {
    const extensions = [textView(label), EditorState.readOnly.of(true)];
    view.current = new EditorView({ extensions, parent: frame.current ?? undefined });
    return () => view.current?.destroy();
  }, [label]);
  useEffect(() => {
    view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: text } });
  }, [text]);
  return <Box ref={frame} sx={{ height: '100%', '& .cm-content': { px: 1, fontSize: 12 } }} />;
}

export function OutputPanel(): ReactNode {
  const path = useCurrentNetlist();
  const { running, lastRun, results } = useSimulation(path);
  const [output, setOutput] = useState<{ path: string; text: string }>();

  // biome-ignore lint/correctness/useExhaustiveDependencies: a run, here or on the command line, rewrites the file.
  useEffect(() => {
    if (!path || running) return;
    void host.request('readOutput', { path }).then((read) => {
      setOutput(read.ok ? { path, text: read.value.text + (read.value.cutShort ? CUT_SHORT : '') } : undefined);
    });
  }, [path, running, lastRun, results]);

  if (output && output.path === path) return <ReadOnlyText key={path} label="Output file" text={output.text} />;
  return <EmptyNote>The output file shows here when a run has ended.</EmptyNote>;
}
