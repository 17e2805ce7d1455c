// inference.c: type variables, and the obligations that wait for them.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/checker.h"

const Ty *new_unknown(Checker *c, Span span) {
  VEC_PUSH(c->arena, c->unknowns, (Unknown){ty_variable(c->arena, 0), span});
  return VEC_LAST(c->unknowns).variable;
}

// ---- Obligations

// `#0` is the type that lacks the trait, and `#1` the trait's argument.
static const struct {
  const char *trait, *message, *help;
} UNMET[] = {
    {"Display", "`#0` cannot be printed with `{}`", "try `{:?}`"},
    {"Debug", "`#0` cannot be printed with `{:?}`", NULL},
    {"PartialEq", "can't compare `#0` with `#1`", NULL},
    {"PartialOrd", "can't compare `#0` with `#1`", NULL},
    {"Iterator", "`#0` is not an iterator",
     "`for` goes over a range of integers, such as `0..n`, or over `text.chars()`"},
    {"Neg", "cannot apply unary operator `-` to type `#0`", "unsigned values cannot be negated"},
    {"Pattern", "cannot search for a `#0` in a string", "use a `char`, a `&str` or a `&String`"},
    {"From", "there is no lossless conversion from `#1` to `#0`", NULL},
    {"Into", "there is no lossless conversion from `#0` to `#1`", NULL},
};

static void report_unmet(Checker *c, const Ty *claim, Span span) {
  const Ty *subject = ty_head(claim->arguments[0]);
  if (subject->kind == TY_NEVER) {
    report_unsupported(c->crate->diagnostics, span, "traits of the type `!`");
    return;
  }
  for (size_t i = 0; i < COUNT_OF(UNMET); i++) {
    if (!name_is(claim->item->name, UNMET[i].trait)) continue;
    Buffer message = {.arena = c->arena};
    for (const char *at = UNMET[i].message; *at; at++)
      buffer_add(&message,
                 *at == '#' ? str_of(text_of(c, claim->arguments[*++at - '0'])) : (Str){at, 1});
    TYPE_ERROR(c, "E0277", span, "%s", buffer_text(&message).data)->help = UNMET[i].help;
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
  if (!is_settled) VEC_PUSH(c->arena, c->pending, obligation);
}

void require(Checker *c, const Ty *claim, Span span) {
  oblige(c, (Obligation){.span = span, .claim = claim, .root = claim});
}

const Ty *claim_of(Checker *c, const char *trait, const Ty *subject, const Ty *other) {
  Item *item = library_item(c->crate, trait);
  return ty_apply(c->arena, TY_TRAIT, item, (const Ty *[]){subject, other}, item->generics.count);
}

// Nothing that was open can be decided until some variable has been bound.
static void settle_pending(Checker *c) {
  while (c->pending.count && c->bound_when_settled != c->solver.trail.count) {
    c->bound_when_settled = c->solver.trail.count;
    uint32_t count = c->pending.count;
    for (uint32_t i = 0; i < count; i++) oblige(c, c->pending.items[i]);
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
  if (ty_is_unknown(ty_head(ty))) settle_pending(c);
  return ty_head(ty);
}

// ---- What cannot be inferred

static bool has_errors(const Checker *c) {
  return c->body->has_errors || c->crate->diagnostics->error_count > c->errors_before;
}

static bool mentions(const Ty *ty, const Ty *variable) {
  ty = ty_head(ty);
  for (uint32_t i = 0; i < ty->count; i++)
    if (mentions(ty->arguments[i], variable)) return true;
  return ty == variable;
}

// The place to mend it is the variable whose type it is in, if there is one.
static void report_unknown(Checker *c, const char *code, const Ty *unknown, Span span) {
  if (has_errors(c)) return;
  VEC_EACH (i, c->body->locals) {
    const Local *local = c->body->locals.items[i];
    if (!local->type || !mentions(local->type, unknown)) continue;
    Diagnostic *error = TYPE_ERROR(c, code, local->span, "type annotations needed");
    if (!span_equal(span, local->span)) add_label(error, span, "the type must be known here");
    add_help(error, "give `%s` a type, as in `let %s: i32`", local->name, local->name);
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

static void report_open_types(Checker *c) {
  VEC_EACH (i, c->pending) {
    const Obligation *o = &c->pending.items[i];
    for (uint32_t at = 0; o->claim && at < o->claim->count; at++)
      if (ty_is_unknown(ty_head(o->claim->arguments[at])))
        report_unknown(c, "E0283", ty_head(o->claim->arguments[at]), o->span);
  }
  VEC_EACH (i, c->unknowns)
    needed_type(c, c->unknowns.items[i].variable, c->unknowns.items[i].span);
  if (c->pending.count && !has_errors(c))
    TYPE_ERROR(c, "E0283", c->pending.items[0].span, "type annotations needed");
}

static void require_sized(Checker *c, const Ty *ty, Span span) {
  if (ty_head(ty) != STR_TY) return;
  add_help(
      TYPE_ERROR(c, "E0277", span, "the size of a `str` is not known when the program is compiled"),
      "use `&str` or `String`");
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
  body->has_errors = has_errors(&c);
}
