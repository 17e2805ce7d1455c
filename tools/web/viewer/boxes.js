// boxes.js: what the picture says: a box for each call and each block, with a row for each variable,
// and for each part that an arrow starts or ends at. Where all that goes is left to layout.js.
import { plainText, pointerText, sliceText } from "./spelling.js";
import { cellName, isBroken, loanOf, targetOf, versionAt } from "./state.js";
import { statusOf } from "./status.js";
import { isCut } from "./trace.js";
import { headOf, isSlice, isWrapper, pointersIn, shapeOf } from "./values.js";

/**
 * @typedef {import("./trace.js").Frame} Frame
 * @typedef {import("./state.js").State} State
 * @typedef {import("./state.js").Holding} Holding
 * @typedef {import("./values.js").Key} Key
 * @typedef {import("./values.js").Shape} Shape
 * @typedef {import("./values.js").Value} Value
 * @typedef {"owns" | "points" | "shared" | "mutable" | "broken"} ArrowKind
 *
 * @typedef {object} Row
 * @property {string} address see `addressOf`
 * @property {number} depth
 * @property {string} label
 * @property {string} text
 * @property {boolean} isFaint
 * @property {boolean} [isChanged]
 * @property {import("./status.js").Status} [status]
 * @property {{ kind: ArrowKind, to: string }} [arrow]
 *
 * @typedef {object} Box
 * @property {string} title
 * @property {string} remark
 * @property {Row[]} rows
 * @property {string} [address] of a block
 * @property {boolean} [isFaint]
 * @property {boolean} [isActive] of the call that is running
 *
 * @typedef {object} Lister
 * @property {State} state
 * @property {Set<string>} entered the addresses of all that an arrow leads into a part of
 */

const MOST_CALLS = 12;
const MOST_BLOCKS = 40;
const LONGEST_RECORD = 30; // that is written on one line

/** A part's address begins with that of the whole. @param {number} cell @param {Key[]} path */
function addressOf(cell, path) {
  return `${[cell, ...path].join("/")}/`;
}

/** @param {State} state @param {Holding} holder @param {Shape} pointer @returns {Row["arrow"]} */
function arrowOf(state, holder, pointer) {
  const target = targetOf(state, pointer);
  if (!target) return undefined;
  const to = addressOf(target.cell.id, pointer.path ?? []);
  const loan = loanOf(state, pointer);
  if (!loan)
    return { kind: pointer.owns && target.owner?.holding === holder ? "owns" : "points", to };
  return { kind: isBroken(loan, state.at) ? "broken" : loan.mutable ? "mutable" : "shared", to };
}

/**
 * @param {Lister} lister
 * @param {Holding} holding
 * @param {{ value: Value, before: Value | undefined, path: Key[], label: string, depth: number }} part
 * @returns {Row[]}
 */
function rowsOfPart(lister, holding, { value, before, path, label, depth }) {
  const { state, entered } = lister;
  const shape = shapeOf(value);
  const address = addressOf(holding.cell.id, path);
  const isChanged = JSON.stringify(value) !== JSON.stringify(before);
  const row = { address, depth, label, isChanged, isFaint: Boolean(shape.empty) };
  if (shape.to !== undefined) {
    const arrow = arrowOf(state, holding, shape);
    const text = pointerText(state, shape);
    return [{ ...row, text: text === "Buffer" ? "" : text, arrow, isFaint: !arrow }];
  }
  const { parts = [] } = shape;
  const rowsOf = (
    /** @type {number} */ index,
    /** @type {string} */ name,
    /** @type {number} */ level,
  ) =>
    rowsOfPart(lister, holding, {
      value: parts[index][1],
      before: shapeOf(before ?? "").parts?.[index]?.[1],
      path: [...path, parts[index][0]],
      label: name,
      depth: level,
    });
  if (isWrapper(shape)) return rowsOf(0, label, depth);
  if (isSlice(shape))
    return [{ ...rowsOf(0, label, depth)[0], isChanged, text: sliceText(state, shape) }];
  const hasPointers = pointersIn(value).length > 0;
  const isObject = holding.cell.kind === "heap" && !label && typeof parts[0]?.[0] === "string";
  if (!parts.length || !(hasPointers || isObject || entered.has(address))) {
    const text = plainText(state, value);
    if (!parts.length || shape.array || text.length <= LONGEST_RECORD) return [{ ...row, text }];
  }
  const [only, ...others] = parts.length === 1 ? rowsOf(0, label, depth) : [];
  if (only && shape.variant && parts[0][0] === 0 && !others.length)
    return [{ ...only, address, text: `${shape.variant}(${only.text})` }];
  // A block's title says what it is.
  const head =
    label || shape.variant
      ? [{ ...row, isChanged: !before, text: headOf(shape) || (shape.array ? "[…]" : "(…)") }]
      : [];
  const level = depth + head.length;
  return [
    ...head,
    ...parts.flatMap(([key], index) =>
      rowsOf(index, shape.array ? `[${key}]` : String(key), level),
    ),
    ...(shape.more
      ? [
          {
            address: `${address}more/`,
            depth: level,
            label: "",
            text: `… ${shape.more} more`,
            isFaint: true,
          },
        ]
      : []),
  ];
}

/** @param {Lister} lister @param {Holding} holding @param {number} since @returns {Row[]} */
function rowsOfCell(lister, holding, since) {
  const { cell, value } = holding;
  const label = cell.kind === "heap" ? "" : cellName(cell);
  const rows = rowsOfPart(lister, holding, {
    value,
    before: versionAt(cell, since)?.value,
    path: [],
    label,
    depth: 0,
  });
  if (cell.kind !== "heap" && !cell.hidden) rows[0].status = statusOf(lister.state, holding);
  return rows;
}

/** @param {string} title @returns {Box} */
function omission(title) {
  return { title, remark: "", rows: [], isFaint: true };
}

/** @param {Lister} lister @param {number} since */
function callBoxes(lister, since) {
  const { trace, at, holdings, shown } = lister.state;
  /** @type {Map<Frame | undefined, Holding[]>} */
  const byFrame = new Map();
  for (const holding of holdings.values()) {
    if (holding.cell.kind === "heap" || !shown.has(holding)) continue;
    const frame = holding.cell.kind === "global" ? undefined : holding.cell.frame;
    if (!byFrame.get(frame)?.push(holding)) byFrame.set(frame, [holding]);
  }
  /** @type {Frame[]} */
  const frames = [];
  for (let frame = trace.steps[at].frame; frame; frame = frame.caller) {
    const isInnerWorking = frame.library && (frame.caller?.library ?? true);
    if (!isInnerWorking || byFrame.has(frame)) frames.push(frame);
  }
  const left = Math.max(0, frames.reverse().length - MOST_CALLS);
  frames.splice(2, left);
  const rowsIn = (/** @type {Frame | undefined} */ frame) =>
    (byFrame.get(frame) ?? []).flatMap((holding) => rowsOfCell(lister, holding, since));
  const hasEnded = at === trace.steps.length - 1 && !isCut(trace);
  const innermost = !hasEnded ? "running" : trace.outcome?.status ? "stopped" : "ended";
  /** @type {Box[]} */
  const boxes = frames.map((frame, index) => {
    const called = frames[index + 1];
    const doing = called ? `waits on line ${trace.steps[called.entered].line}` : innermost;
    const remark = frame.library ? "library" : left && index === 1 ? "waits" : doing;
    const isActive = !called && !hasEnded;
    return { title: frame.name, remark, rows: rowsIn(frame), isFaint: frame.library, isActive };
  });
  if (left) boxes.splice(2, 0, omission(`… ${left} more calls`));
  return byFrame.has(undefined)
    ? [{ title: "globals", remark: "", rows: rowsIn(undefined) }, ...boxes]
    : boxes;
}

/** @param {Holding} holding */
function blockTitle({ cell }) {
  if (cell.type === "str") return "text";
  return /^(Box|Buffer)</.test(cell.type)
    ? cell.type.replace(/^Box<(.*)>$/, "$1").replace(/^Buffer<(.*)>$/, "[$1]")
    : (cell.name ?? cell.type);
}

/** @param {Lister} lister @param {number} since */
function blockBoxes(lister, since) {
  const blocks = [...lister.state.shown].filter(({ cell }) => cell.kind === "heap");
  /** @type {Box[]} */
  const boxes = blocks.slice(0, MOST_BLOCKS).map((holding) => ({
    title: blockTitle(holding),
    remark: holding.isGarbage ? "garbage" : "",
    rows: rowsOfCell(lister, holding, since),
    address: addressOf(holding.cell.id, []),
    isFaint: holding.isGarbage,
  }));
  return blocks.length > MOST_BLOCKS
    ? [...boxes, omission(`… ${blocks.length - MOST_BLOCKS} more blocks`)]
    : boxes;
}

/** @param {State} state @param {number} since what has changed after this step is marked */
export function boxesOf(state, since) {
  /** @type {Lister} */
  const lister = { state, entered: new Set() };
  for (const { pointer } of [...state.shown].flatMap(({ pointers }) => pointers)) {
    const target = targetOf(state, pointer);
    if (target)
      pointer.path?.forEach((_, count, path) =>
        lister.entered.add(addressOf(target.cell.id, path.slice(0, count))),
      );
  }
  return { calls: callBoxes(lister, since), blocks: blockBoxes(lister, since) };
}
