// page.js: starts the page of `tr --emit=html`. Its address names the step, as in `#step=12`.
import { mountViewer } from "./viewer.js";

/** @type {{ destroy: () => void } | undefined} */
let pageViewer;
let addressTimer = 0;

/** Browsers refuse to change the address as often as a slider moves. @param {number} step */
function nameInAddress(step) {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#step=${step}`), 100);
}

function openAddress() {
  const step = Number(new URLSearchParams(location.hash.slice(1)).get("step"));
  clearTimeout(addressTimer);
  pageViewer?.destroy();
  pageViewer = mountViewer(document.body, document.getElementById("trace")?.textContent ?? "", {
    step,
    onStep: nameInAddress,
  });
  /** @type {HTMLElement} */ (document.querySelector(".trv-root")).focus({ preventScroll: true });
  document.title = `${document.querySelector(".trv-source-pane header span")?.textContent ?? "A run"}, step by step`;
}

addEventListener("hashchange", openAddress);
openAddress();
