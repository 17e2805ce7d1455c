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
  title: "#eceff3",
  changed: "#fff5c2",
  rule: "#b6bec8",
};

/** Each differs from the others in more than colour.
 * @type {Record<ArrowKind, { ink: keyof typeof INK, width: number, dashes: string, isSolid: boolean, meaning: string }>} */
const ARROWS = {
  owns: { ink: "plain", width: 2.25, dashes: "none", isSolid: true, meaning: "owns" },
  points: { ink: "plain", width: 1.25, dashes: "none", isSolid: false, meaning: "points to" },
  shared: { ink: "shared", width: 1.5, dashes: "3 3", isSolid: false, meaning: "borrows" },
  mutable: {
    ink: "mutable",
    width: 2.5,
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

/** @param {Route} route */
function drawArrow({ kind, from, to, lane }) {
  const { ink, width, dashes, isSolid } = ARROWS[kind];
  const [out, back, down] = [
    Math.sign(lane - from.x),
    Math.sign(to.x - lane),
    Math.sign(to.y - from.y),
  ];
  const radius = Math.min(6, Math.abs(to.y - from.y) / 2);
  const line =
    `M${from.x},${from.y} H${lane - out * radius} q${out * radius},0 ${out * radius},${down * radius} ` +
    `V${to.y - down * radius} q0,${down * radius} ${back * radius},${down * radius} H${to.x - back * 3}`;
  const head = `M${to.x - back * 9},${to.y - 5} L${to.x - back},${to.y} L${to.x - back * 9},${to.y + 5}`;
  const pen = { ...strokedWith(ink), "stroke-width": width };
  return svg(
    "g",
    { "data-arrow": kind },
    svg("path", {
      d: line,
      ...pen,
      "stroke-dasharray": dashes,
      "stroke-linecap": kind === "broken" ? "round" : "butt",
    }),
    svg("path", { d: head, ...(isSolid ? filledWith(ink) : pen) }),
    svg("circle", { cx: from.x, cy: from.y, r: isSolid ? 4 : 3, ...filledWith(ink) }),
  );
}

/** @param {import("./layout.js").PlacedRow} placed */
function drawRow({ row, label, lines, notes, textX, x, y, width, height }) {
  const left = x + SIZE.padding;
  const baseline = y + SIZE.line - 3;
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
  const baseline = y + SIZE.title - 7;
  return svg(
    "g",
    { "data-box": box.address ? "block" : "call" },
    svg("rect", { x, y, width, height: SIZE.title, ...filledWith("title") }),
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
      rx: 2,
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
    const sample = drawArrow({ kind, from: { x, y }, to: { x: x + 36, y }, lane: x + 18 });
    legend.append(
      ...sample.children,
      svg("text", { x: x + 42, y: y + 4, ...filledWith("faint") }, meaning),
    );
    x += width;
  }
  return { legend, bottom: y + 14 };
}

/** @param {ReturnType<typeof import("./layout.js").layOut>} layout */
export function drawPicture({ width, height, columns, routes }) {
  const { legend, bottom } = drawLegend(routes, height, width);
  const picture = svg(
    "svg",
    {
      width,
      height: bottom,
      viewBox: `0 0 ${width} ${bottom}`,
      "font-family": "ui-monospace, Menlo, 'DejaVu Sans Mono', Consolas, monospace",
      "font-size": SIZE.font,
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
  );
  for (const text of picture.querySelectorAll("text"))
    text.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  return picture;
}

/** Has the browser download it. @param {SVGSVGElement} picture @param {string} name */
export function savePicture(picture, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }),
  );
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
