import { allPages, type Design, type Id, itemsOf, type Marker } from '../design.ts';
import { pageToEdit, plain } from './sheet.ts';

/** Every marker of every page and level. */
export function allMarkers(design: Design): { page: Id; marker: Marker }[] {
  return allPages(design).flatMap((page) => itemsOf(page, 'marker').map((marker) => ({ page: page.id, marker })));
}

export function deleteAllMarkers(design: Design): void {
  for (const { page, marker } of allMarkers(plain(design))) delete pageToEdit(design, page).items[marker.id];
}

export function setAllMarkersHidden(design: Design, hidden: boolean): void {
  for (const { page, marker } of allMarkers(plain(design))) {
    const item = pageToEdit(design, page).items[marker.id] as Marker;
    if (hidden) item.hidden = true;
    else delete item.hidden;
  }
}

/** Deletes the markers whose part, block or plus marker is gone. */
export function dropOrphanedMarkers(design: Design): void {
  const now = plain(design);
  const pages = allPages(now);
  const exists = (id: Id | undefined): boolean => id === undefined || pages.some(({ items }) => id in items);
  for (const { page, marker } of allMarkers(now)) {
    if (![marker.part, marker.minusOf, ...marker.path].every(exists)) delete pageToEdit(design, page).items[marker.id];
  }
}
