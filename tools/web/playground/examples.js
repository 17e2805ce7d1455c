// examples.js: the menu of examples. They are the files of examples/, which the tests run.
import borrowError from "../../../examples/borrow_error.rs";
import gcd from "../../../examples/gcd.rs";
import lending from "../../../examples/lending.rs";
import list from "../../../examples/list.rs";
import modes from "../../../examples/modes.scala";
import moves from "../../../examples/moves.rs";
import newton from "../../../examples/newton.rs";
import overflow from "../../../examples/overflow.rs";
import ownership from "../../../examples/ownership.rs";
import primes from "../../../examples/primes.rs";
import script from "../../../examples/script.rs";
import shapes from "../../../examples/shapes.rs";
import total from "../../../examples/total.rs";

/**
 * The comments that are meant for the tests go, and those that give input fill the input box.
 * @param {string} language @param {string} title @param {string} text
 */
function example(language, title, text) {
  const input = [...text.matchAll(/\/\/< ?(.*)/g)].map((match) => `${match[1]}\n`).join("");
  const source = `${text.replace(/ *\/\/[<>~].*/g, "").trimEnd()}\n`;
  return { title, program: { language, source, input } };
}

// The page opens with the first.
export const EXAMPLES = [
  example("tinyrust", "A move", moves),
  example("tinyrust", "A mutable borrow", lending),
  example("tinyrust", "Lending and giving", ownership),
  example("tinyrust", "A borrow error", borrowError),
  example("tinyrust", "A linked list", list),
  example("tinyrust", "A recursive call", gcd),
  example("tinyrust", "Reading input", total),
  example("tinyrust", "An overflow", overflow),
  example("tinyrust", "Primes", primes),
  example("tinyrust", "Newton's method", newton),
  example("tinyrust-script", "A script", script),
  example("tinyrust-plus", "Objects", shapes),
  example("scala40", "Parameter modes", modes),
];
