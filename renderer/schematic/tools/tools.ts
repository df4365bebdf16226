import { dragTool } from './drag.ts';
import { drawTool } from './draw.ts';
import { markTool } from './mark.ts';
import { placeTool } from './place.ts';
import { selectTool } from './select.ts';
import { shapeTool } from './shape.ts';
import { spotTool } from './spot.ts';
import type { Tool, ToolState } from './tool.ts';
import { wireTool } from './wire.ts';

const TOOLS: { [Name in ToolState['tool']]: Tool<Extract<ToolState, { tool: Name }>> } = {
  select: selectTool,
  drag: dragTool,
  shape: shapeTool,
  wire: wireTool,
  place: placeTool,
  mark: markTool,
  draw: drawTool,
  spot: spotTool,
};

export function toolOf(state: ToolState): Tool<ToolState> {
  return TOOLS[state.tool];
}
