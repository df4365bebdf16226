import { InputBase, NativeSelect, Paper, Typography } from '@mui/material';
import { type FocusEvent, type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { boundsOf } from '../../../engine/drawing/bounds.ts';
import { type Design, type Id, isComponent } from '../../../engine/schematic/design.ts';
import { addItem, deleteItems } from '../../../engine/schematic/edits/items.ts';
import { setLabel, setProperty } from '../../../engine/schematic/edits/properties.ts';
import { pageToEdit } from '../../../engine/schematic/edits/sheet.ts';
import { ORIGIN, upright } from '../../../engine/schematic/geometry.ts';
import type { Display } from '../../../engine/schematic/part-definition.ts';
import { centerOf, toScreen } from '../canvas/viewport.ts';
import type { PageEditor } from '../editor.ts';
import type { Scene } from '../scene.ts';
import { editPage, type InPlace, useEditor } from '../store.ts';
import { RemarkLine } from './fields.tsx';
import { accepted, DISPLAYS, type Property, propertiesToEdit, remarkOn } from './values.ts';

const WIDTH = 232;
const HEIGHT = 84;

/** A text with its name, and how a new one is stored. */
interface Subject {
  name: string;
  value: string;
  property?: Property;
  isNote?: boolean;
  store(design: Design, page: Id, text: string, display?: Display): void;
}

/** An alias or a note that is emptied is deleted. */
export function retype(design: Design, page: Id, id: Id, text: string): void {
  const item = pageToEdit(design, page).items[id];
  if (text.trim() === '') deleteItems(design, page, [id]);
  else if (item.kind === 'alias') item.name = text.trim();
  else if (item.kind === 'graphic' && item.shape.kind === 'text') item.shape.text = text;
}

function subjectOf(scene: Scene, { item: id, key, box }: InPlace): Subject | undefined {
  const at = centerOf(box);
  const item = id === undefined ? undefined : scene.page.items[id];
  if (!item || item.kind === 'wire') {
    const store: Subject['store'] = (design, page, text) => {
      if (text.trim() === '') return;
      if (item) addItem(design, page, { kind: 'alias', at, name: text.trim() });
      else addItem(design, page, { kind: 'graphic', ...upright(at), shape: { kind: 'text', at: ORIGIN, text } });
    };
    return { name: item ? 'Net Alias' : 'Text', value: '', isNote: !item, store };
  }
  const store: Subject['store'] = (design, page, text) => retype(design, page, item.id, text);
  if (item.kind === 'alias') return { name: 'Net Alias', value: item.name, store };
  if (item.kind === 'graphic' && item.shape.kind === 'text') {
    return { name: 'Text', value: item.shape.text, isNote: true, store };
  }
  const property = isComponent(item) && propertiesToEdit(scene.design, item).find((each) => each.key === key);
  if (!property) return undefined;
  const { name, value } = property;
  return {
    ...{ name, value, property },
    store(design, page, text, display) {
      if (text !== value) setProperty(design, page, item.id, name, accepted(property, text));
      if (display !== property.display) setLabel(design, page, item.id, name, { display });
    },
  };
}

/** Tab goes on to the part's next text, so that a source's settings can be typed in one go. */
function following(scene: Scene | undefined, { item = 0, key }: InPlace, step: number): InPlace | undefined {
  const labels = scene?.drawn.get(item)?.labels ?? [];
  const next = labels.at((labels.findIndex((label) => label.key === key) + step) % labels.length);
  return next && { item, key: next.key, box: boundsOf([next.shape]) };
}

function Typing({ editor, inPlace, subject }: { editor: PageEditor; inPlace: InPlace; subject: Subject }): ReactNode {
  const { name, value, property, isNote, store } = subject;
  const [text, setText] = useState(value);
  const [display, setDisplay] = useState(property?.display);
  const isOver = useRef(false);

  function end(accepts: boolean): void {
    if (isOver.current) return;
    isOver.current = true;
    useEditor.setState({ inPlace: undefined });
    if (accepts) editPage(`Change ${name}`, (design, page) => store(design, page, text, display));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    const isLineBreak = key === 'Enter' && (nativeEvent.isComposing || (shiftKey && isNote));
    if (!['Enter', 'Escape', 'Tab'].includes(key) || isLineBreak) return;
    event.preventDefault();
    end(key !== 'Escape');
    editor.canvas.focus();
    const next = key === 'Tab' ? following(editor.scene, inPlace, shiftKey ? -1 : 1) : undefined;
    if (next) useEditor.setState({ inPlace: next, selection: { items: new Set([next.item ?? 0]), label: next.key } });
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) end(true);
  }

  const { x, y } = toScreen(editor.view, { x: inPlace.box.minX, y: centerOf(inPlace.box).y });
  const within = (wanted: number, most: number): number => Math.max(0, Math.min(wanted, most));
  return (
    <Paper
      role="group"
      aria-label="Display Properties"
      tabIndex={-1}
      variant="outlined"
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      style={{ left: within(x - 10, editor.size.width - WIDTH), top: within(y - 16, editor.size.height - HEIGHT) }}
      sx={{ position: 'absolute', width: WIDTH, p: 0.5, bgcolor: 'var(--sumac-raised)', boxShadow: 4 }}
    >
      <InputBase
        autoFocus
        fullWidth
        multiline={isNote}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={(event) => event.target.select()}
        inputProps={{ 'aria-label': name, spellCheck: false }}
        sx={{ px: 0.75, py: 0.25, border: 1, borderColor: 'primary.main', borderRadius: 0.75, '& input': { p: 0 } }}
      />
      <Typography component="div" variant="body2" sx={{ px: 0.75, pt: 0.25, color: 'text.secondary' }}>
        <RemarkLine remark={property && remarkOn(property, text)} />
        {property ? (
          <Typography component="div" variant="body2" sx={{ display: 'flex', alignItems: 'center', gap: 1 }}>
            <Typography noWrap variant="body2" title={property.about} sx={{ flex: 1 }}>
              {name}
            </Typography>
            <NativeSelect
              disableUnderline
              value={display}
              onChange={(event) => setDisplay(event.target.value as Display)}
              inputProps={{ 'aria-label': 'Display Format' }}
              sx={{ font: 'inherit', color: 'inherit', '& select': { py: 0.25, textAlign: 'right' } }}
            >
              {Object.entries(DISPLAYS).map(([option, words]) => (
                <option key={option} value={option}>
                  {words}
                </option>
              ))}
            </NativeSelect>
          </Typography>
        ) : isNote ? (
          'Shift+Enter starts a new line'
        ) : (
          name
        )}
      </Typography>
    </Paper>
  );
}

export function InPlaceEditor({ editor }: { editor: PageEditor }): ReactNode {
  const inPlace = useEditor((state) => state.inPlace);
  const subject = inPlace && editor.scene && subjectOf(editor.scene, inPlace);
  return subject && <Typing key={`${inPlace.item} ${inPlace.key}`} {...{ editor, inPlace, subject }} />;
}
