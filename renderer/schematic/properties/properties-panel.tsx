import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { isComponent } from '../../../engine/schematic/design.ts';
import { counted } from '../../../engine/text/spelling.ts';
import { useProject } from '../../projects/store.ts';
import { activeEditor } from '../editor.ts';
import { activePage, selectedItems, useEditor } from '../store.ts';
import { ComponentForm } from './component-form.tsx';
import { Heading } from './fields.tsx';
import { GraphicForm, NetForm, PageForm } from './other-forms.tsx';

function Form(): ReactNode {
  const design = useProject(({ project }) => project?.design);
  const page = useProject(activePage);
  useEditor(({ selection }) => selection);
  if (!design || !page) return undefined;
  const items = selectedItems();
  const components = items.filter(isComponent);
  const [first] = items;
  const scene = activeEditor()?.scene;
  if (!first) return <PageForm page={page} />;
  if (components.length > 0) return <ComponentForm design={design} components={components} />;
  if (items.length === 1 && first.kind === 'graphic') return <GraphicForm graphic={first} />;
  const isOfNet = items.length === 1 && ['wire', 'alias', 'marker'].includes(first.kind);
  return isOfNet && scene ? <NetForm scene={scene} item={first} /> : <Heading title={counted(items.length, 'item')} />;
}

export function PropertiesPanel(): ReactNode {
  return (
    <Box role="form" aria-label="Properties" sx={{ height: '100%', overflowY: 'auto', px: 1.5, pb: 1 }}>
      <Form />
    </Box>
  );
}
