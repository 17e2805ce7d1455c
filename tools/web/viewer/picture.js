// picture.js: draws a layout as SVG. Its attributes give the colours for paper, so that a saved
// picture needs no style sheet; on a page, viewer.css overrides them by class.
import { svg } from "./dom.js";
import { SIZE } from "./layout.js";

/**
 * @typedef {import("./boxes.js").ArrowKind} ArrowKind
 * @typedef {import("./layout.js").Route} Route
 */

const INK = {
  plain: "#1c2128",
  faint: "#656d76",
  shared: "#0757ba",
  mutable: "#a84300",
  wrong: "#c4162a",
  paper: "#ffffff",
  title: "#f0f2f5",
  active: "#dde9fb",
  changed: "#fff5c2",
  rule: "#b6bec8",
};

/** Each differs from the others in more than colour.
 * @type {Record<ArrowKind, { ink: keyof typeof INK, width: number, dashes: string, isSolid: boolean, meaning: string }>} */
const ARROWS = {
  owns: { ink: "plain", width: 2, dashes: "none", isSolid: true, meaning: "owns" },
  points: { ink: "plain", width: 1.25, dashes: "none", isSolid: false, meaning: "points to" },
  shared: { ink: "shared", width: 1.5, dashes: "3 3", isSolid: false, meaning: "borrows" },
  mutable: {
    ink: "mutable",
    width: 2.25,
    dashes: "9 3",
    isSolid: false,
    meaning: "borrows mutably",
  },
  broken: { ink: "wrong", width: 2.5, dashes: "1 5", isSolid: false, meaning: "no longer valid" },
};

/** @param {keyof typeof INK} ink */
const filledWith = (ink) => ({ fill: INK[ink], class: `trv-fill-${ink}` });

/** @param {keyof typeof INK} ink */
const strokedWith = (ink) => ({ fill: "none", stroke: INK[ink], class: `trv-stroke-${ink}` });

/** It runs from the tip, so that dashes coincide where arrows join. @param {Route} route */
function pathOf({ start, from, to, lane }) {
  if (lane === undefined) {
    const back = Math.sign(from.x - to.x);
    const middle = (from.x + to.x) / 2 + back * 5;
    const curve = `C${middle},${to.y} ${middle},${from.y} ${from.x},${from.y}`;
    return `M${to.x + back * 3},${to.y} h${back * 7} ${curve} H${start}`;
  }
  const radius = Math.min(8, Math.abs(to.y - from.y) / 2);
  const down = Math.sign(from.y - to.y) * radius;
  return (
    `M${to.x + 3},${to.y} H${lane - radius} q${radius},0 ${radius},${down} ` +
    `V${from.y - down} q0,${down} ${-radius},${down} H${start}`
  );
}

/** @param {Route} route */
function drawArrow(route) {
  const { kind, start, from, to, lane } = route;
  const { ink, width, dashes, isSolid } = ARROWS[kind];
  const back = Math.sign(to.x - (lane ?? from.x));
  const head = `M${to.x - back * 9},${to.y - 4.5} L${to.x - back},${to.y} L${to.x - back * 9},${to.y + 4.5}`;
  const pen = { ...strokedWith(ink), "stroke-width": width };
  return svg(
    "g",
    { "data-arrow": kind },
    svg("path", {
      d: pathOf(route),
      ...pen,
      "stroke-dasharray": dashes,
      "stroke-linecap": kind === "broken" ? "round" : "butt",
    }),
    svg("path", { d: head, ...(isSolid ? filledWith(ink) : pen) }),
    svg("circle", { cx: start, cy: from.y, r: isSolid ? 4 : 3, ...filledWith(ink) }),
  );
}

/** @param {import("./layout.js").PlacedRow} placed */
function drawRow({ row, label, lines, notes, textX, x, y, width, height }) {
  const left = x + SIZE.padding;
  const baseline = y + SIZE.line - 1.5;
  const ink = filledWith(row.isFaint ? "faint" : "plain");
  const group = svg("g", { "data-row": row.label });
  if (row.isChanged)
    group.append(
      svg("rect", { x, y, width, height, ...filledWith("changed"), "data-changed": "" }),
      svg("rect", { x, y, width: 3, height, ...filledWith("plain") }),
    );
  if (!row.depth)
    group.append(
      svg("path", { d: `M${x},${y} h${width}`, ...strokedWith("rule"), "stroke-width": 0.5 }),
    );
  group.append(
    svg(
      "text",
      {
        x: left + row.depth * SIZE.indent,
        y: baseline,
        ...ink,
        "font-weight": row.status ? "bold" : "normal",
      },
      label,
    ),
    ...lines.map((line, index) =>
      svg("text", { x: textX, y: baseline + index * SIZE.line, ...ink, "data-value": "" }, line),
    ),
  );
  notes.forEach((note, index) => {
    const word = index || !row.status ? "" : row.status.word;
    const at = { x: left, y: baseline + (lines.length - 1) * SIZE.line + (index + 1) * SIZE.note };
    const strong = svg(
      "tspan",
      { ...filledWith(row.status?.tone ?? "plain"), "font-weight": "bold" },
      word,
    );
    group.append(
      svg(
        "text",
        { ...at, ...filledWith("faint"), "font-size": SIZE.small, "data-status": "" },
        strong,
        note.slice(word.length),
      ),
    );
  });
  return group;
}

/** @param {import("./layout.js").PlacedBox} placed */
function drawBox({ box, title, rows, x, y, width, height }) {
  const baseline = y + SIZE.title - 8.5;
  return svg(
    "g",
    { "data-box": box.address ? "block" : "call" },
    svg("rect", { x, y, width, height: SIZE.title, ...filledWith(box.isActive ? "active" : "title") }),
    svg(
      "text",
      {
        x: x + SIZE.padding,
        y: baseline,
        ...filledWith(box.isFaint ? "faint" : "plain"),
        "font-weight": "bold",
      },
      title,
    ),
    svg(
      "text",
      {
        x: x + width - SIZE.padding,
        y: baseline,
        ...filledWith("faint"),
        "font-size": SIZE.small,
        "text-anchor": "end",
      },
      box.remark,
    ),
    ...rows.map(drawRow),
    svg("rect", {
      x,
      y,
      width,
      height,
      rx: 3,
      ...strokedWith("faint"),
      "stroke-dasharray": box.isFaint ? "4 3" : "none",
    }),
  );
}

/** It names the kinds of arrow that are in use. @param {Route[]} routes @param {number} top @param {number} room */
function drawLegend(routes, top, room) {
  const legend = svg("g", { "font-size": SIZE.small });
  let [x, y] = [SIZE.padding + 4, top + 6];
  for (const [name, { meaning }] of Object.entries(ARROWS)) {
    const kind = /** @type {ArrowKind} */ (name);
    if (!routes.some((route) => route.kind === kind)) continue;
    const width = 58 + meaning.length * SIZE.small * 0.6;
    if (x + width > room) [x, y] = [SIZE.padding + 4, y + SIZE.line];
    const sample = drawArrow({ kind, start: x, from: { x, y }, to: { x: x + 36, y } });
    legend.append(
      ...sample.children,
      svg("text", { x: x + 42, y: y + 4, ...filledWith("faint") }, meaning),
    );
    x += width;
  }
  return { legend, end: routes.length ? y + 14 : top };
}

/**
 * @param {ReturnType<typeof import("./layout.js").layOut>} layout
 * @param {string} warning what a saved picture must not be seen without, if anything
 */
export function drawPicture({ width, height, columns, routes }, warning) {
  const { legend, end } = drawLegend(routes, height, width);
  const bottom = end + (warning ? SIZE.line : 0);
  const warningAt = { x: SIZE.padding, y: bottom - 8, "font-size": SIZE.small };
  const picture = svg(
    "svg",
    {
      width,
      height: bottom,
      viewBox: `0 0 ${width} ${bottom}`,
      "font-family": "ui-monospace, Menlo, 'DejaVu Sans Mono', Consolas, monospace",
      "font-size": SIZE.font,
      role: "group",
      "aria-label": "The call stack and the heap",
    },
    svg("rect", { width, height: bottom, ...filledWith("paper") }),
    ...columns.flatMap(({ heading, x, y, boxes }) => [
      svg(
        "text",
        { x, y: y + SIZE.heading - 8, ...filledWith("faint"), "font-size": SIZE.small },
        heading,
      ),
      ...boxes.map(drawBox),
    ]),
    ...routes.map(drawArrow),
    legend,
    svg("text", { ...warningAt, ...filledWith("wrong") }, warning),
  );
  for (const text of picture.querySelectorAll("text"))
    text.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  return picture;
}

/** Has the browser download it. @param {Element} picture @param {string} name */
export function savePicture(picture, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }),
  );
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
