// inference.c: type variables, and the obligations that wait for them.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/checker.h"

const Ty *new_unknown(Checker *c, Span span) {
  VEC_PUSH(c->arena, c->unknowns, (Unknown){ty_variable(c->arena, 0), span});
  return VEC_LAST(c->unknowns).variable;
}

static bool mentions(const Ty *ty, const Ty *part) {
  ty = ty_head(ty);
  for (uint32_t i = 0; i < ty->count; i++)
    if (mentions(ty->arguments[i], part)) return true;
  return ty == part;
}

// ---- Obligations

// `#0` is the type that lacks the trait, and `#1` the trait's argument.
static const struct {
  const char *trait, *message, *help;
} UNMET[] = {
    {"Display", "`#0` cannot be printed with `{}`", "try `{:?}`"},
    {"Debug", "`#0` cannot be printed with `{:?}`", NULL},
    {"LowerHex UpperHex Octal Binary", "`#0` cannot be printed in this base", "only integers can"},
    {"PartialEq PartialOrd", "can't compare `#0` with `#1`", NULL},
    {"Ord", "the trait `Ord` is not implemented for `#0`",
     "floats have methods of their own, as in `a.max(b)`"},
    {"Iterator", "`#0` is not an iterator",
     "`for` goes over a range of integers, such as `0..n`, or over `text.chars()`"},
    {"DoubleEndedIterator", "`#0` cannot be gone through backwards", NULL},
    {"FromIterator", "items of type `#1` cannot be collected into a `#0`",
     "characters and strings can be collected into a `String`"},
    {"Sum Product", "items of type `#1` do not give a total of type `#0`",
     "the total has the type of the items: convert it afterwards, with `as`"},
    {"Neg", "cannot apply unary operator `-` to type `#0`", "unsigned values cannot be negated"},
    {"Pattern", "cannot search for a `#0` in a string", "use a `char`, a `&str` or a `&String`"},
    {"From", "there is no lossless conversion from `#1` to `#0`", NULL},
    {"Into", "there is no lossless conversion from `#0` to `#1`", NULL},
};

static void report_unmet(Checker *c, const Ty *claim, Span span) {
  const Ty *subject = ty_head(claim->arguments[0]);
  for (size_t i = 0; i < COUNT_OF(UNMET); i++) {
    if (!name_is_among(claim->item->name, UNMET[i].trait)) continue;
    Buffer message = {.arena = c->arena};
    for (const char *at = UNMET[i].message; *at; at++)
      buffer_add(&message,
                 *at == '#' ? str_of(text_of(c, claim->arguments[*++at - '0'])) : (Str){at, 1});
    const char *help = claim_help(c, claim);
    TYPE_ERROR(c, "E0277", span, "%s", buffer_text(&message).data)->help =
        help ? help : UNMET[i].help;
    return;
  }
  TYPE_ERROR(c, "E0277", span, "the trait `%s` is not implemented for `%s`", text_of(c, claim),
             text_of(c, subject));
}

static void oblige(Checker *c, Obligation obligation);

static bool settle_claim(Checker *c, const Obligation *o) {
  Selection selection = solver_select(&c->solver, o->claim);
  if (selection.answer == ANSWER_MAYBE) return false;
  if (o->associated) {
    // That the trait is there is the business of another obligation.
    const Ty *value = selection.answer == ANSWER_NO
                          ? ERROR_TY
                          : solver_project(&c->solver, o->associated, selection);
    if (selection.impl.item) value = instantiate(c, value, o->span);
    if (!unify(&c->solver, o->result, value))
      TYPE_ERROR(c, "E0271", o->span, "expected items of type `%s`, found `%s`",
                 text_of(c, o->result), text_of(c, value));
  } else if (selection.answer == ANSWER_NO && mentions(o->root, NEVER_TY)) {
    report_unsupported(c->crate->diagnostics, o->span, "traits of the type `!`");
  } else if (selection.answer == ANSWER_NO) {
    report_unmet(c, o->root, o->span);
  } else if (selection.impl.item) {
    const Tys *predicates = &selection.impl.item->predicates;
    VEC_EACH (i, *predicates) {
      const Ty *claim = ty_substitute(c->arena, predicates->items[i], selection.impl.arguments);
      oblige(c, (Obligation){
                    .span = o->span, .claim = instantiate(c, claim, o->span), .root = o->root});
    }
  }
  return true;
}

static void oblige(Checker *c, Obligation obligation) {
  bool is_settled =
      obligation.operation ? settle_operation(c, &obligation) : settle_claim(c, &obligation);
  if (is_settled) return;
  obligation.as_tried = obligation.claim ? ty_resolve(c->arena, obligation.claim) : NULL;
  VEC_PUSH(c->arena, c->pending, obligation);
}

void require(Checker *c, const Ty *claim, Span span) {
  oblige(c, (Obligation){.span = span, .claim = claim, .root = claim});
}

void postpone(Checker *c, const Ty *claim, Span span) {
  VEC_PUSH(c->arena, c->pending, (Obligation){.span = span, .claim = claim, .root = claim});
  c->bound_when_settled = UINT32_MAX;
}

const Ty *claim_of(Checker *c, const char *trait, const Ty *subject, const Ty *other) {
  Item *item = library_item(c->crate, trait);
  return ty_apply(c->arena, TY_TRAIT, item, (const Ty *[]){subject, other}, item->generics.count);
}

static bool has_bound_variable(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count && (ty->contains & HAS_VARIABLE); i++)
    if (has_bound_variable(ty->arguments[i])) return true;
  return ty->bound != NULL;
}

// Nothing that was open can be decided until one of its variables has been bound.
void settle_pending(Checker *c) {
  while (c->pending.count && c->bound_when_settled != c->solver.trail.count) {
    c->bound_when_settled = c->solver.trail.count;
    uint32_t count = c->pending.count;
    for (uint32_t i = 0; i < count; i++) {
      Obligation obligation = c->pending.items[i];
      if (!obligation.as_tried || has_bound_variable(obligation.as_tried))
        oblige(c, obligation);
      else
        VEC_PUSH(c->arena, c->pending, obligation);
    }
    c->pending.count -= count;
    memmove(c->pending.items, c->pending.items + count, c->pending.count * sizeof(Obligation));
  }
}

typedef struct {
  Checker *c;
  Span span;
} Instantiation;

static const Ty *open_part(const Ty *part, void *context) {
  const Instantiation *at = context;
  Checker *c = at->c;
  if (part->kind != TY_HOLE && part->kind != TY_ASSOCIATED) return part;
  const Ty *variable = new_unknown(c, at->span);
  if (part->kind == TY_ASSOCIATED) {
    const Ty *claim =
        trait_of_member(c->arena, item_signature(c->crate, part->item), part->arguments);
    oblige(c,
           (Obligation){.span = at->span, .claim = claim, .associated = part, .result = variable});
  }
  return variable;
}

const Ty *instantiate(Checker *c, const Ty *ty, Span span) {
  return ty_map(c->arena, ty, HAS_HOLE | HAS_ASSOCIATED, open_part, &(Instantiation){c, span});
}

const Ty *known_type(Checker *c, const Ty *ty) {
  if (ty_head(ty)->contains & HAS_VARIABLE) settle_pending(c);
  return ty_head(ty);
}

// ---- What cannot be inferred

static bool has_errors(const Checker *c) {
  return c->body->has_errors || c->crate->diagnostics->error_count > c->errors_before;
}

// The first open claim about the variable, or null.
static const Ty *claim_awaiting(const Checker *c, const Ty *variable) {
  VEC_EACH (i, c->pending) {
    const Ty *claim = c->pending.items[i].claim;
    if (claim && mentions(claim, variable)) return claim;
  }
  return NULL;
}

// The place to mend it is the variable whose type it is in, if there is one.
static void report_unknown(Checker *c, const char *code, const Ty *unknown, Span span) {
  if (has_errors(c)) return;
  VEC_EACH (i, c->body->locals) {
    const Local *local = c->body->locals.items[i];
    if (!local->name || !local->type || !mentions(local->type, unknown)) continue;
    Diagnostic *error = TYPE_ERROR(c, code, local->span, "type annotations needed");
    if (!span_equal(span, local->span)) add_label(error, span, "the type must be known here");
    const Ty *claim = claim_awaiting(c, unknown);
    add_help(error, "give `%s` a type, as in `let %s: %s`", local->name, local->name,
             claim && name_is(claim->item->name, "FromIterator") ? "String" : "i32");
    return;
  }
  add_label(TYPE_ERROR(c, code, span, "type annotations needed"), span, "cannot infer the type");
}

const Ty *needed_type(Checker *c, const Ty *ty, Span span) {
  ty = known_type(c, ty);
  if (!ty_is_unknown(ty)) return ty;
  report_unknown(c, "E0282", ty, span);
  unify(&c->solver, ty, ERROR_TY);
  return ERROR_TY;
}

static void apply_defaults(Checker *c) {
  VEC_EACH (i, c->literals) {
    const Ty *ty = ty_head(ty_of(&c->literals.items[i]));
    if (ty->kind != TY_VARIABLE) continue;
    unify(&c->solver, ty,
          has_errors(c) ? ERROR_TY : ty_scalar(ty->family == KINDS_FLOATS ? TYPE_F64 : TYPE_I32));
  }
  settle_pending(c);
  VEC_EACH (i, c->diverging) {
    if (ty_is_unknown(ty_head(c->diverging.items[i])))
      unify(&c->solver, c->diverging.items[i], NEVER_TY);
  }
  settle_pending(c);
}

static void report_open_operation(Checker *c, const Node *operation) {
  for (uint32_t side = 0; side < 2 && side < operation->count; side++) {
    const Ty *operand = ty_peel_shared(ty_head(ty_of(operation->child[side])));
    if (ty_is_unknown(operand))
      report_unknown(c, operation->kind == S_UPDATE ? "E0283" : "E0284", operand, operation->span);
  }
}

// The code tells what was left waiting: an operator, a generic function, or nothing in particular.
static void report_open_types(Checker *c) {
  VEC_EACH (i, c->pending) {
    if (c->pending.items[i].operation) report_open_operation(c, c->pending.items[i].operation);
  }
  VEC_EACH (i, c->unknowns) {
    Unknown unknown = c->unknowns.items[i];
    const Ty *ty = ty_head(unknown.variable);
    if (unknown.is_generic_argument && ty_is_unknown(ty) && !has_errors(c) && claim_awaiting(c, ty))
      report_unknown(c, "E0283", ty, unknown.span);
  }
  VEC_EACH (i, c->unknowns)
    needed_type(c, c->unknowns.items[i].variable, c->unknowns.items[i].span);
  if (c->pending.count && !has_errors(c))
    TYPE_ERROR(c, "E0283", c->pending.items[0].span, "type annotations needed");
}

void require_sized(Checker *c, const Ty *ty, Span span) {
  if (ty_head(ty) == STR_TY) report_unsized(c->crate, span);
}

// Gives numbers their default types, and reports what is still open.
static void finish_inference(Checker *c) {
  settle_pending(c);
  apply_defaults(c);
  VEC_EACH (i, c->casts) finish_cast(c, &c->casts.items[i]);
  report_open_types(c);
  VEC_EACH (i, c->body->locals) {
    Local *local = c->body->locals.items[i];
    local->type = ty_resolve(c->arena, local->type ? local->type : ERROR_TY);
    require_sized(c, local->type, local->span);
  }
  VEC_EACH (i, c->literals) check_literal_range(c, &c->literals.items[i]);
}

static bool holds_mutable_reference(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count; i++)
    if (holds_mutable_reference(ty->arguments[i])) return true;
  return ty->is_mutable;
}

void check_body_types(Crate *crate, Body *body) {
  const Item *item = body->item;
  Checker c = {.solver = {crate, crate->arena, item},
               .crate = crate,
               .arena = crate->arena,
               .body = body,
               .errors_before = crate->diagnostics->error_count,
               .bound_when_settled = UINT32_MAX};
  VEC_EACH (i, item->parameters) {
    Node *pattern = item->syntax->child[FN_PARAMETERS]->child[i]->child[0];
    body->locals.items[i]->type = instantiate(&c, item->parameters.items[i], pattern->span);
    check_pattern(&c, pattern, body->locals.items[i]->type);
    body->has_errors |= is_broken(&c, item->parameters.items[i]);
  }
  body->has_errors |= is_broken(&c, item->type);
  require_sized(&c, item->type, item->span);
  check_as(&c, body->syntax, instantiate(&c, item->type, item->span));
  finish_inference(&c);
  if (item->kind == ITEM_CONST && !has_errors(&c) && holds_mutable_reference(item->type))
    TYPE_ERROR(&c, "E0764", body->syntax->span, "a constant cannot hold a `&mut` reference");
  body->has_errors = has_errors(&c);
}
