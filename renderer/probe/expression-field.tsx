import { Box, Tab, Tabs, TextField, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { TraceData } from '../../electron/bridge/traces.ts';
import type { Completion } from '../../engine/measure/completions.ts';
import { host } from '../bridge/host.ts';
import { indexAfterKey, VirtualList } from '../workbench/virtual-list.tsx';
import { completed, matchingCompletions } from './completing.ts';
import { WHOLE_ROW } from './form.tsx';

/** What the text was understood as, or what is wrong with it. */
export interface Verdict {
  ok: boolean;
  words: string;
}

interface ExpressionFieldProps {
  label: string;
  data: TraceData;
  value: string;
  /** Lists goal functions first. */
  isGoal?: boolean;
  verdict?: Verdict;
  onChange(text: string): void;
}

const GROUPS: Record<string, (completion: Completion) => boolean> = {
  All: () => true,
  Voltages: ({ kind }) => kind === 'voltage',
  Currents: ({ kind }) => kind === 'current',
  Power: ({ kind }) => kind === 'power',
  Noise: ({ kind }) => kind === 'noise',
  Functions: ({ kind }) => kind === 'function',
  Macros: ({ kind }) => kind === 'macro',
  'Goal Functions': ({ kind }) => kind === 'goal',
};

function render({ text, parameters, prompts, about, unit }: Completion): ReactNode {
  const names = parameters?.map((name) => (prompts && /^\d/.test(name) ? 'trace' : name));
  return (
    <>
      <Typography variant="body2" noWrap sx={{ flex: 'none', maxWidth: '60%', fontFamily: 'var(--sumac-code-font)' }}>
        {text}
        {names && <span style={{ color: 'var(--sumac-muted)' }}>({names.join(', ')})</span>}
      </Typography>
      <Typography variant="body2" noWrap title={about} sx={{ flex: 1, textAlign: 'right', color: 'text.secondary' }}>
        {about ?? unit}
      </Typography>
    </>
  );
}

/** A box for an expression, over a list of the words that fit where the caret is. A click or Tab puts one in. */
export function ExpressionField({ label, data, value, isGoal, verdict, onChange }: ExpressionFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [all, setAll] = useState<Completion[]>([]);
  const [caret, setCaret] = useState(value.length);
  const [group, setGroup] = useState('All');
  const [active, setActive] = useState(0);
  useEffect(() => {
    void host.request('listCompletions', { data }).then((read) => read.ok && setAll(read.value));
  }, [data]);
  const offered = useMemo(() => {
    const goals = all.filter(({ kind }) => kind === 'goal');
    const others = all.filter(({ kind }) => kind !== 'goal');
    if (!isGoal) return others;
    return value.includes('(') ? [...others, ...goals] : [...goals, ...others];
  }, [all, isGoal, value]);
  const found = useMemo(
    () => matchingCompletions(offered.filter(GROUPS[group]), value, caret),
    [offered, group, value, caret],
  );

  function insert(completion: Completion): void {
    const next = completed(value, caret, completion);
    onChange(next.text);
    setCaret(next.caret);
    setActive(0);
    // Once React has written the new text.
    setTimeout(() => {
      input.current?.focus();
      if (input.current?.value === next.text) input.current.setSelectionRange(next.caret, next.caret);
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, active, found.length);
    const isChoosing = active > 0 || /[\p{L}\d(]$/u.test(value.slice(0, caret));
    if (next !== undefined) setActive(next);
    else if (event.key === 'Tab' && !event.shiftKey && isChoosing && found[active]) insert(found[active]);
    else return;
    event.preventDefault();
  }

  return (
    <Box sx={WHOLE_ROW}>
      <TextField
        autoFocus
        fullWidth
        placeholder={label}
        inputRef={input}
        value={value}
        error={verdict?.ok === false}
        helperText={verdict?.words || 'Click a word in the list, or press Tab, to put it in.'}
        onChange={(event) => {
          onChange(event.target.value);
          setCaret(event.target.selectionStart ?? 0);
          setActive(0);
        }}
        onSelect={() => setCaret(input.current?.selectionStart ?? 0)}
        onKeyDown={onKeyDown}
        slotProps={{
          htmlInput: { 'aria-label': label, spellCheck: false, style: { fontFamily: 'var(--sumac-code-font)' } },
          formHelperText: { role: 'status', sx: { mx: 0, fontSize: 12, minHeight: 20 } },
        }}
      />
      <Tabs
        aria-label="Kinds of word"
        value={group}
        onChange={(_, chosen) => setGroup(chosen)}
        variant="scrollable"
        scrollButtons={false}
      >
        {Object.keys(GROUPS)
          .filter((name) => name === 'All' || offered.some(GROUPS[name]))
          .map((name) => (
            <Tab key={name} value={name} label={name} />
          ))}
      </Tabs>
      {found.length === 0 && all.length > 0 && (
        <Typography variant="body2" sx={{ position: 'absolute', p: 1.5, color: 'text.secondary' }}>
          No word matches what is being typed.
        </Typography>
      )}
      <VirtualList
        label="Completions"
        items={found}
        render={render}
        active={active}
        showsActive
        onActiveChange={setActive}
        onChoose={insert}
        sx={{ height: 218, py: 0.5, border: 1, borderColor: 'divider', borderRadius: 1 }}
      />
    </Box>
  );
}

/** The verdict on the text as it stands; none until that has come. */
export function useVerdict(text: string, judge: (text: string) => Promise<Verdict>): Verdict | undefined {
  const [judged, setJudged] = useState<Verdict & { text: string }>();
  useEffect(() => {
    if (text.trim() === '') return;
    const timer = setTimeout(async () => setJudged({ ...(await judge(text)), text }), 250);
    return () => clearTimeout(timer);
  }, [text, judge]);
  return judged?.text === text ? judged : undefined;
}
