// address.js: keeps the page's address and its state in step, so that a reload loses nothing.
//
// Packing and unpacking a link take a while, so the jobs wait their turn. Otherwise an older state
// could overwrite a newer one, or the link that the user has just gone to.
import { readLink, writeLink } from "./link.js";

/** @typedef {import("./link.js").State} State */

let lastJob = Promise.resolve();

// As last read or written. If the address differs, the user has gone elsewhere.
let knownHash = "";

// A state from before the latest reading is of the program that the reading replaced.
let timesRead = 0;

/** @param {() => Promise<void>} job */
function inTurn(job) {
  const done = lastJob.then(job);
  lastJob = done.catch(() => {}); // the caller hears of a failure, and the next job need not
  return done;
}

/**
 * @param {State} state
 * @param {"replaceState" | "pushState"} how the latter adds an entry to the browser's history
 */
export function saveAddress(state, how = "replaceState") {
  const timesReadBefore = timesRead;
  return inTurn(async () => {
    const hash = await writeLink(state);
    if (location.hash !== knownHash || timesRead !== timesReadBefore) return;
    history[how](null, "", hash);
    knownHash = location.hash;
  });
}

/**
 * Rejects with an error whose message is for the user.
 * @param {(state: State | null) => void} show is given null if the address has no program
 */
export function followAddress(show) {
  return inTurn(async () => {
    knownHash = location.hash;
    try {
      show(knownHash ? await readLink(knownHash) : null);
    } finally {
      timesRead++;
    }
  });
}
