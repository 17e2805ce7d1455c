// tinyrust.c: the TinyRust front end: its phases, in order. crate.h says what each does.

#include "spec/tinyrust/borrow/borrow.h"
#include "spec/tinyrust/borrow/ledger.h"
#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/expand/expand.h"
#include "spec/tinyrust/explanations/explanations.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lints/lints.h"
#include "spec/tinyrust/lower/lower.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/script/script.h"
#include "spec/tinyrust/symbols.h"
#include "spec/tinyrust/syntax/lexing.h"
#include "spec/tinyrust/syntax/screen.h"
#include "spec/tinyrust/syntax/syntax.h"
#include "spec/tinyrust/types/check.h"

// A method may bound a parameter of its impl. While it is looked at, that one type is then Copy.
static Tys assume_copies(Crate *crate, const Item *item) {
  Tys assumed = {0};
  VEC_EACH (i, item->predicates) {
    Ty *subject = (Ty *)item->predicates.items[i]->arguments[0];
    if (item->predicates.items[i]->item->built_in != TRAIT_COPY || subject->kind != TY_PARAMETER ||
        subject->is_copy)
      continue;
    subject->is_copy = true;
    VEC_PUSH(crate->arena, assumed, subject);
  }
  return assumed;
}

// Runs that phase, if it is the body's next. The library's ownership is checked by a test, not for
// each program.
static void advance(Crate *crate, Body *body, unsigned phase) {
  if (body->phase != phase || body->is_busy) return;
  body->is_busy = true;
  Tys assumed = assume_copies(crate, body->item);
  if (phase == PHASE_TYPES) {
    check_body_types(crate, body);
  } else if (!body->has_errors && !crate->diagnostics->unsupported_count) {
    elaborate_body(crate, body);
    if (!body->has_errors && !item_is_library(body->item)) check_ownership(crate, body);
  }
  VEC_EACH (i, assumed) ((Ty *)assumed.items[i])->is_copy = false;
  body->is_busy = false;
  body->phase++;
}

Body *finished_body(Crate *crate, Item *item) {
  if (item->kind == ITEM_CLOSURE) return item->body;
  item_signature(crate, item);
  Node **syntax = &item->syntax->child[item->syntax->count - 1];
  if ((*syntax)->kind == S_DEFERRED) *syntax = rust_parse_body(crate->compilation, *syntax);
  resolve_body(crate, item);
  Body *body = item->body;
  advance(crate, body, PHASE_TYPES);
  advance(crate, body, PHASE_OWNERSHIP);
  if (body->has_errors && item_is_library(item))
    guard_give_up(crate->arena->guard, "this program, for a fault in the library");
  if (body->is_busy || (body->has_errors && !crate->diagnostics->error_count))
    report_error(crate->diagnostics, "E0391", item->span, "`%s` is needed to work out itself",
                 item->name);
  return body->is_busy || body->has_errors || !body->elaborated ? NULL : body;
}

// As in rustc, each phase goes over all bodies, and an error in one does not spare the others.
static void check_items(Crate *crate, Node *items) {
  if (crate->is_script) items = NODE_OF(crate->arena, S_LIST, items->span, items);
  expand_attributes(crate, items);
  declare_root(crate);
  declare_items(crate, crate->root, items);
  EACH_CHILD (item, items) resolve_item(crate, item);
  sort_name_errors(crate->diagnostics);
  check_main(crate);
  check_item_types(crate);
  VEC_EACH (i, crate->bodies) { // what an `impl Trait` hides is found out before all else
    if (crate->bodies.items[i]->members.count) finished_body(crate, crate->bodies.items[i]);
  }
  VEC_EACH (i, crate->bodies) advance(crate, crate->bodies.items[i]->body, PHASE_TYPES);
  VEC_EACH (i, crate->bodies) {
    Body *body = crate->bodies.items[i]->body;
    advance(crate, body, PHASE_OWNERSHIP);
    if (body->elaborated && !body->has_errors && !crate->is_script) lint_known_panics(crate, body);
  }
  if (crate->diagnostics->error_count > crate->denied_count) return;
  VEC_EACH (i, crate->bodies) {
    Item *item = crate->bodies.items[i];
    if (item->kind == ITEM_CONST && (!item->parent || item->is_used))
      evaluate_constant(crate, item);
  }
}

static void check(Compilation *c) {
  Crate *crate = c->checked = NEW(c->arena, Crate);
  *crate = (Crate){.compilation = c,
                   .arena = c->arena,
                   .diagnostics = &c->diagnostics,
                   .lints = {.arena = c->arena},
                   .is_script = c->frontend->grammar == &SCRIPT_GRAMMAR};
  library_load(crate);
  check_items(crate, c->tree);
  suggest_workarounds(&c->diagnostics);
  if (c->diagnostics.error_count > crate->denied_count) return;
  VEC_EACH (i, crate->lints.list)
    VEC_PUSH(c->arena, c->diagnostics.list, crate->lints.list.items[i]);
  c->diagnostics.error_count += crate->lints.error_count;
}

static void lower(Compilation *c) {
  lower_crate(c->checked, c->program);
}

static CheckedLoans list_loans(Compilation *c) {
  return keep_ledger(c->checked).loans;
}

static const Emitter EMITTERS[] = {
    {"symbols-json", "ts.json", "the symbol table as JSON", STAGE_CHECKED, emit_symbols},
    {"borrows", "borrows", "the source, with its loans and moves", STAGE_CHECKED, emit_borrows,
     true},
    {0},
};

const Frontend TINYRUST_FRONTEND = {
    .name = "tinyrust",
    .summary = "a subset of Rust, with ownership and borrowing",
    .extensions = (const char *const[]){"rs", "tr", NULL},
    .grammar = &RUST_GRAMMAR,
    .next_token = rust_next_token,
    .screen = screen_tokens,
    .check = check,
    .lower = lower,
    .list_loans = list_loans,
    .emitters = EMITTERS,
    .explain = explain_code,
    .keeps_lone_cr = true,
    .has_tests = true,
};

const Frontend TINYRUST_SCRIPT_FRONTEND = {
    .name = "tinyrust-script",
    .summary = "TinyRust as a list of statements, with f64 numbers and owned strings",
    .extensions = (const char *const[]){"rs", "tr", NULL},
    .grammar = &SCRIPT_GRAMMAR,
    .recognise = script_recognise,
    .is_always_announced = true,
    .next_token = script_next_token,
    .screen = script_screen,
    .check = check,
    .lower = lower,
    .list_loans = list_loans,
    .emitters = EMITTERS,
};
