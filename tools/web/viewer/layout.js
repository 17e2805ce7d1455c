// layout.js: where the boxes and arrows go. Calls stand in one column and blocks in another, or
// below them where there is little room. An arrow curves across the gap between the columns, or runs
// in a lane beside its own, so none crosses a box.
import { columnsOf, wrapped } from "./text.js";

/**
 * @typedef {import("./boxes.js").Box} Box
 * @typedef {import("./boxes.js").Row} Row
 * @typedef {{ x: number, y: number, width: number, height: number }} Area
 * @typedef {Area & { row: Row, label: string, textX: number, lines: string[], notes: string[] }} PlacedRow
 * @typedef {Area & { box: Box, title: string, rows: PlacedRow[] }} PlacedBox
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ kind: import("./boxes.js").ArrowKind, start: number, from: Point, to: Point, lane?: number }} Route
 */

// In pixels. A character of a monospaced font is 0.6 times as wide as the font is high.
export const SIZE = {
  font: 13,
  small: 11,
  line: 19,
  note: 16,
  title: 26,
  padding: 8,
  indent: 12,
  heading: 24,
};
const [COLUMN, SMALL_COLUMN] = [SIZE.font * 0.602, SIZE.small * 0.602];
const [BOX_GAP, MIDDLE_GUTTER, RIGHT_GUTTER, FIRST_LANE, LANE_GAP] = [14, 76, 46, 20, 11];
const [NARROWEST_FOR_TWO, WIDEST] = [520, 720];
const LONGEST_LABEL = 16;
const [ROW_MIDDLE, TIP_GAP] = [13, 9];

/** @param {Box} box @param {Point} corner @param {number} width @returns {PlacedBox} */
function placeBox(box, { x, y }, width) {
  const inner = width - 2 * SIZE.padding;
  const labelled = box.rows.map((row) => {
    const room = Math.min(LONGEST_LABEL, (inner - row.depth * SIZE.indent) / COLUMN / 2);
    return { row, label: wrapped(row.label, room, 1)[0] };
  });
  const labelEnds = labelled.map(
    ({ row, label }) => row.depth * SIZE.indent + (label ? columnsOf(label) + 1.5 : 0) * COLUMN,
  );
  const textStart = Math.min(Math.max(0, ...labelEnds), inner * 0.7);
  let top = y + SIZE.title;
  const rows = labelled.map(({ row, label }) => {
    const start = label ? textStart : row.depth * SIZE.indent;
    const lines = wrapped(row.text, (inner - start) / COLUMN, 4);
    const notes = row.status
      ? wrapped([row.status.word, row.status.why].filter(Boolean).join(" · "), inner / SMALL_COLUMN, 3)
      : [];
    const height = lines.length * SIZE.line + notes.length * SIZE.note + 7;
    top += height;
    return {
      row,
      label,
      lines,
      notes,
      textX: x + SIZE.padding + start,
      x,
      y: top - height,
      width,
      height,
    };
  });
  const title = wrapped(box.title, (inner - (box.remark.length + 1) * SMALL_COLUMN) / COLUMN, 1)[0];
  return { box, title, rows, x, y, width, height: top - y };
}

/** @param {string} heading @param {Box[]} boxes @param {Point} corner @param {number} width */
function placeColumn(heading, boxes, corner, width) {
  let bottom = corner.y + SIZE.heading;
  const placed = boxes.map((box) => {
    const next = placeBox(box, { x: corner.x, y: bottom }, width);
    bottom += next.height + BOX_GAP;
    return next;
  });
  return { heading, ...corner, boxes: placed, bottom };
}

/**
 * An arrow to a block, or to what a block only wraps, ends at its title.
 * @param {PlacedBox[]} boxes
 * @param {string} address
 * @returns {Area & { isSource?: boolean } | undefined}
 */
function areaAt(boxes, address) {
  const rows = boxes.flatMap((box) => box.rows);
  const block = boxes.find(({ box }) => box.address && address.startsWith(box.address));
  const found =
    rows.find(({ row }) => row.address === address) ??
    (block ? undefined : rows.find(({ row }) => row.address.startsWith(address))) ??
    rows.findLast(({ row }) => address.startsWith(row.address));
  return block && !found?.label ? block : found && { ...found, isSource: Boolean(found.row.arrow) };
}

/**
 * Gives each route the innermost lane that is free, the short ones first. Those that end at one
 * point may share a lane.
 * @param {Route[]} routes
 * @param {number} edge
 * @param {number} gutter
 */
function assignLanes(routes, edge, gutter) {
  const extent = (/** @type {Route} */ { from, to }) => [
    Math.min(from.y, to.y),
    Math.max(from.y, to.y),
  ];
  /** @type {Route[][]} */
  const lanes = [];
  for (const route of routes.sort(
    (a, b) => Math.abs(a.from.y - a.to.y) - Math.abs(b.from.y - b.to.y),
  )) {
    const [top, bottom] = extent(route);
    const suits = (/** @type {Route} */ other) =>
      extent(other)[1] + 6 < top ||
      bottom + 6 < extent(other)[0] ||
      (other.kind === route.kind && other.to.x === route.to.x && other.to.y === route.to.y);
    if (!lanes.find((lane) => lane.every(suits))?.push(route)) lanes.push([route]);
  }
  const gap = Math.min(LANE_GAP, (gutter - FIRST_LANE) / lanes.length);
  lanes.forEach((lane, index) =>
    lane.forEach((route) => (route.lane = edge + FIRST_LANE + index * gap)),
  );
}

/** Arrows of different kinds do not end at one point. @param {Route[]} routes */
function spreadTips(routes) {
  /** @type {Map<string, Route[]>} */
  const byTip = new Map();
  for (const route of routes.toSorted((a, b) => a.from.y - b.from.y)) {
    const tip = `${route.to.x} ${route.to.y}`;
    if (!byTip.get(tip)?.push(route)) byTip.set(tip, [route]);
  }
  for (const meeting of byTip.values()) {
    const kinds = [...new Set(meeting.map(({ kind }) => kind))];
    for (const { kind, to } of meeting)
      to.y += (kinds.indexOf(kind) - (kinds.length - 1) / 2) * TIP_GAP;
  }
}

/** @param {PlacedRow} source @param {NonNullable<ReturnType<typeof areaAt>>} target */
function endsOf(source, target) {
  const edge = target.x < source.x ? source.x : source.x + source.width;
  const afterText = source.textX + (columnsOf(source.lines[0]) + 1) * COLUMN + 2;
  const isFromRight = target.x <= source.x;
  // It keeps clear of an arrow that leaves the same row.
  const drop = isFromRight && target.isSource ? Math.min(target.height - 16, 14) : 0;
  return {
    start: Math.min(afterText, edge),
    from: { x: edge, y: source.y + ROW_MIDDLE },
    to: { x: target.x + (isFromRight ? target.width : 0), y: target.y + ROW_MIDDLE + drop },
  };
}

/** @param {PlacedBox[]} boxes */
function routeArrows(boxes) {
  /** @type {Route[]} */
  const routes = boxes
    .flatMap((box) => box.rows)
    .flatMap((source) => {
      const { arrow } = source.row;
      const target = arrow && areaAt(boxes, arrow.to);
      return target ? { kind: arrow.kind, ...endsOf(source, target) } : [];
    });
  spreadTips(routes);
  for (const edge of new Set(routes.map(({ from }) => from.x))) {
    const inColumn = routes.filter(({ from, to }) => from.x === edge && to.x === edge);
    assignLanes(inColumn, edge, RIGHT_GUTTER);
  }
  return routes;
}

/** @param {{ calls: Box[], blocks: Box[] }} boxes @param {number} room its width */
export function layOut({ calls, blocks }, room) {
  const width = Math.max(260, Math.min(room, WIDEST));
  const hasTwoColumns = width >= NARROWEST_FOR_TWO;
  const inner = width - SIZE.padding - RIGHT_GUTTER - (hasTwoColumns ? MIDDLE_GUTTER : 0);
  const callWidth = hasTwoColumns ? Math.round(inner * 0.62) : inner;
  const stack = placeColumn("Call stack", calls, { x: SIZE.padding, y: 0 }, callWidth);
  const heap = hasTwoColumns
    ? placeColumn(
        "Heap",
        blocks,
        { x: stack.x + callWidth + MIDDLE_GUTTER, y: 0 },
        inner - callWidth,
      )
    : placeColumn("Heap", blocks, { x: stack.x, y: stack.bottom }, inner);
  const columns = blocks.length ? [stack, heap] : [stack];
  const routes = routeArrows([...stack.boxes, ...heap.boxes]);
  return { width, height: Math.max(...columns.map(({ bottom }) => bottom)), columns, routes };
}
