// controls.js: the buttons, the slider and the keys.
import { html } from "./dom.js";
import { changeStops, lineStops, nextStop } from "./stops.js";

/**
 * @param {import("./trace.js").Trace} trace
 * @param {(step: number) => void} go
 */
export function createControls(trace, go) {
  const last = trace.steps.length - 1;
  /** @type {Record<string, number[]>} */
  const stops = {
    change: changeStops(trace),
    line: lineStops(trace),
    step: [...trace.steps.keys()],
  };
  let at = 0;

  const unit = html(
    "select",
    { "aria-label": "How far to go" },
    html("option", { value: "change" }, "by change"),
    html("option", { value: "line" }, "by line"),
    html("option", { value: "step" }, "by step"),
  );
  /** @param {number} direction @param {string} by */
  const move = (direction, by = unit.value) => go(nextStop(stops[by], at, direction));

  /** @param {string} text @param {string} key @param {() => void} action */
  function button(text, key, action) {
    const element = html("button", { type: "button", title: `Key: ${key}` }, text);
    element.addEventListener("click", action);
    return element;
  }
  const backward = [button("Start", "Home", () => go(0)), button("◂ Back", "←", () => move(-1))];
  const forward = [button("Forward ▸", "→", () => move(1)), button("End", "End", () => go(last))];
  forward[0].classList.add("trv-primary");
  const slider = html("input", { type: "range", min: 0, max: last, "aria-label": "Step" });
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  const counter = html("span", { class: "trv-counter" });
  // The controls stay in sight when the notice above them has scrolled away.
  const verdict = trace.header.errors.length ? [html("b", { class: "trv-wrong" }, "✗ rejected")] : [];

  return {
    element: html(
      "div",
      { class: "trv-controls" },
      ...backward,
      ...forward,
      html("span", { class: "trv-slider" }, unit, slider, counter),
    ),

    /** @param {number} step @returns {number} the stop before it */
    show(step) {
      at = slider.valueAsNumber = step;
      counter.replaceChildren(`step ${at} of ${last}`, ...verdict);
      // A button that is really disabled would lose the focus, and with it the keys.
      for (const each of backward) each.ariaDisabled = String(at === 0);
      for (const each of forward) each.ariaDisabled = String(at === last);
      return nextStop(stops[unit.value], at, -1);
    },

    /** Goes to its next visit, or else its first. @param {number} line @returns whether it has one */
    goToLine(line) {
      const visits = [stops.line, stops.step]
        .map((all) => all.filter((stop) => trace.steps[stop].line === line))
        .find((all) => all.length);
      if (visits) go(visits.find((stop) => stop > at) ?? visits[0]);
      return Boolean(visits);
    },

    /** @param {KeyboardEvent} event */
    onKey(event) {
      const by = event.shiftKey ? "step" : unit.value;
      /** @type {Record<string, () => void>} */
      const sideways = { ArrowLeft: () => move(-1, by), ArrowRight: () => move(1, by) };
      /** @type {Record<string, () => void>} */
      const others = {
        ArrowUp: () => move(-1, "line"),
        ArrowDown: () => move(1, "line"),
        Home: () => go(0),
        End: () => go(last),
      };
      const action = sideways[event.key] ?? (event.target === unit ? undefined : others[event.key]);
      if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    },
  };
}
