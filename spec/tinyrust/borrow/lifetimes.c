// lifetimes.c: a body may let one of its signature's lifetimes flow into another only if the
// signature says that the first outlives the second.

#include "spec/tinyrust/borrow/graph.h"

static const Ty *parameter_of(const Graph *g, uint32_t region) {
  return g->body->item->generics.items[region - 1];
}

static bool is_anonymous(const Graph *g, uint32_t region) {
  return region > g->body->item->generics.count ||
         (region != REGION_STATIC && name_is(parameter_of(g, region)->name, "'_"));
}

static bool has_region(const Ty *type, uint32_t region) {
  for (uint32_t i = 0; i < type->count; i++)
    if (has_region(type->arguments[i], region)) return true;
  return type->kind == TY_REGION && type->index == region;
}

// The same where it is written: an opaque type takes all its function's lifetimes unsaid.
static bool shows_region(Graph *g, const Ty *type, uint32_t region) {
  if (type->kind == TY_OPAQUE) {
    const Item *opaque = type->item;
    VEC_EACH (i, opaque->outlives) {
      if (has_region(with_universal_regions(g, opaque->outlives.items[i].shorter), region))
        return true;
    }
    return false;
  }
  for (uint32_t i = 0; i < type->count; i++)
    if (shows_region(g, type->arguments[i], region)) return true;
  return type->kind == TY_REGION && type->index == region;
}

// The parameter in whose type a universal region stands, or null.
static const Local *parameter_with(const Graph *g, uint32_t region) {
  VEC_EACH (i, g->parameters) {
    if (has_region(g->parameters.items[i], region)) return g->locals[i]->local;
  }
  return NULL;
}

const char *universal_text(const Graph *g, uint32_t region) {
  if (region == REGION_STATIC) return "`'static`";
  if (!is_anonymous(g, region))
    return arena_format(g->arena, "`%s`", parameter_of(g, region)->name);
  const Local *parameter = parameter_with(g, region);
  if (g->body->closure && (!parameter || !parameter->index))
    return region < g->outer_count ? "a lifetime from outside the closure"
                                   : "one call of the closure";
  return parameter && parameter->name
             ? arena_format(g->arena, "the lifetime in `%s`", parameter->name)
             : "the lifetime in a parameter";
}

// Whether a struct or an enum can exist only if one of its arguments outlives that region.
static bool adt_implies(const Ty *type, uint32_t argument, uint32_t region) {
  if (!adt_of(type)) return false;
  adt_facts(type->item);
  VEC_EACH (i, type->item->outlives) {
    Outlives bound = type->item->outlives.items[i];
    if (bound.longer->kind == TY_PARAMETER && bound.longer->index == argument &&
        bound.shorter->kind == TY_PARAMETER &&
        has_region(type->arguments[bound.shorter->index], region))
      return true;
  }
  return false;
}

// The types that a caller has seen to be well formed: the parameters', and that of the impl.
static const Ty *given_types(Graph *g) {
  const Item *owner = g->body->item->parent;
  const Ty *parameters =
      ty_apply(g->arena, TY_TUPLE, NULL, g->parameters.items, g->parameters.count);
  if (!owner || owner->kind != ITEM_IMPL) return parameters;
  return ty_apply(g->arena, TY_TUPLE, NULL,
                  (const Ty *[]){parameters, with_universal_regions(g, owner->type)}, 2);
}

// Whether `longer` stands behind a reference of lifetime `shorter`, which implies that it outlives
// it.
static bool is_implied(const Ty *type, uint32_t longer, uint32_t shorter) {
  for (uint32_t i = 0; i < type->count; i++)
    if (has_region(type->arguments[i], longer) && adt_implies(type, i, shorter)) return true;
  if (type->kind == TY_REFERENCE && type->arguments[0]->kind == TY_REGION &&
      type->arguments[0]->index == shorter && has_region(type, longer))
    return true;
  for (uint32_t i = 0; i < type->count && type->kind != TY_SIGNATURE; i++)
    if (is_implied(type->arguments[i], longer, shorter)) return true;
  return false;
}

static bool is_stated(Graph *g, uint32_t longer, uint32_t shorter) {
  const Item *item = g->body->item;
  VEC_EACH (i, item->outlives) {
    if (ty_is_lifetime(item->outlives.items[i].longer) &&
        with_universal_regions(g, item->outlives.items[i].longer)->index == longer &&
        with_universal_regions(g, item->outlives.items[i].shorter)->index == shorter)
      return true;
  }
  return longer == REGION_STATIC || is_implied(given_types(g), longer, shorter) ||
         is_implied(g->result, longer, shorter);
}

static void mark_known(Graph *g, uint32_t region, bool *known) {
  known[region] = true;
  for (uint32_t shorter = 0; shorter < g->universal_count; shorter++)
    if (!known[shorter] && is_stated(g, region, shorter)) mark_known(g, shorter, known);
}

bool is_known_to_outlive(Graph *g, uint32_t longer, uint32_t shorter) {
  if (!g->known_shorter) g->known_shorter = NEW_ARRAY(g->arena, bool *, g->universal_count);
  bool **known = &g->known_shorter[longer];
  if (!*known) mark_known(g, longer, *known = NEW_ARRAY(g->arena, bool, g->universal_count));
  return (*known)[shorter];
}

bool is_captured_region(const Graph *g, uint32_t region) {
  if (!g->body->closure) return false;
  const Ty *itself = g->parameters.items[0];
  return has_region(ty_captures(itself->kind == TY_REFERENCE ? ty_referent(itself) : itself),
                    region);
}

static Diagnostic *closure_error(Graph *g, uint32_t longer, uint32_t shorter, Reason reason) {
  const Local *source = parameter_with(g, longer);
  bool leaves = shorter < g->outer_count;
  if (leaves && reason.because == BECAUSE_RETURNED && g->body->closure->trait == TRAIT_FN_MUT) {
    Diagnostic *error =
        BORROW_ERROR(g, NULL, reason.span, "captured variable cannot escape `FnMut` closure body");
    add_note(error, "the closure may be called again, and change what the result refers to");
    add_help(error, "return a `.clone()`; to sort by a borrowed key, use `sort_by` and `cmp`");
    return error;
  }
  bool has_variable = (source && source->index) || is_captured_region(g, shorter);
  if (leaves && has_variable &&
      (reason.because == BECAUSE_ASSIGNED || reason.because == BECAUSE_ARGUMENT))
    return BORROW_ERROR(g, "E0521", reason.span, "borrowed data escapes outside of closure");
  return BORROW_ERROR(g, NULL, reason.span, "lifetime may not live long enough");
}

static Diagnostic *function_error(Graph *g, uint32_t longer, uint32_t shorter, Reason reason) {
  uint32_t anonymous = is_anonymous(g, longer) ? longer : shorter;
  const Local *parameter = parameter_with(g, anonymous);
  bool one_is_named =
      shorter != REGION_STATIC && is_anonymous(g, longer) != is_anonymous(g, shorter);
  Diagnostic *error;
  bool is_self = parameter && parameter->name && name_is(parameter->name, "self");
  if (one_is_named && parameter && !is_self && !shows_region(g, g->result, anonymous)) {
    error = BORROW_ERROR(g, "E0621", reason.span, "explicit lifetime required in the type of %s",
                         place_text(g, &g->locals[parameter->index]->root));
    add_label(error, parameter->span, "give this the lifetime %s",
              universal_text(g, longer + shorter - anonymous));
  } else if (shorter == REGION_STATIC && reason.because == BECAUSE_ARGUMENT &&
             parameter_with(g, longer)) {
    error = BORROW_ERROR(g, "E0521", reason.span, "borrowed data escapes outside of function");
  } else {
    error = BORROW_ERROR(g, NULL, reason.span, "lifetime may not live long enough");
  }
  return error;
}

static void report_too_short(Graph *g, uint32_t longer, uint32_t shorter) {
  Reason reason = blame(g, shorter);
  add_label((g->body->closure ? closure_error : function_error)(g, longer, shorter, reason),
            reason.span, "this requires that %s outlives %s", universal_text(g, longer),
            universal_text(g, shorter));
}

// A closure leaves to its maker what can be said in outer regions alone: that one which `longer`
// outlives, outlives those that `shorter` is known not to outlast. Says whether it could.
static bool hand_on(Graph *g, uint32_t longer, uint32_t shorter) {
  uint32_t lower = longer < g->outer_count ? longer : REGION_STATIC;
  while (lower < g->outer_count && !is_known_to_outlive(g, longer, lower)) lower++;
  if (lower >= g->outer_count) return false;
  Reason reason = blame(g, shorter);
  reason.is_handed_on = true;
  Closure *closure = g->body->closure;
  uint32_t before = closure->requirements.count;
  for (uint32_t upper = 1; upper < g->outer_count; upper++)
    if (shorter < g->outer_count ? upper == shorter : is_known_to_outlive(g, upper, shorter))
      VEC_PUSH(g->crate->arena, closure->requirements, (Requirement){lower, upper, reason});
  if (closure->requirements.count == before)
    VEC_PUSH(g->crate->arena, closure->requirements, (Requirement){lower, REGION_STATIC, reason});
  return true;
}

// Lifetimes that the body forces to be equal are represented by the first of them.
static uint32_t representative(Graph *g, uint32_t region) {
  for (uint32_t other = 0; other < region; other++) {
    regions_outlived(g, region);
    while (other < region && !was_reached(g, other)) other++;
    regions_outlived(g, other);
    if (other == REGION_STATIC || was_reached(g, region)) return other;
  }
  return region;
}

// As in rustc, each lifetime has one error at most, and those that equal another leave the rest to
// it.
static void check_lifetime(Graph *g, uint32_t longer) {
  uint32_t first = representative(g, longer);
  regions_outlived(g, longer);
  for (uint32_t shorter = 0; shorter < g->universal_count; shorter++) {
    bool is_asked =
        shorter != longer && was_reached(g, shorter) && (first == longer || first == shorter);
    if (!is_asked || is_known_to_outlive(g, longer, shorter) || hand_on(g, longer, shorter))
      continue;
    report_too_short(g, longer, shorter);
    return;
  }
}

// ---- Type parameters

static bool stands_behind(const Ty *type, const Ty *parameter, uint32_t region) {
  for (uint32_t i = 0; i < type->count; i++)
    if (ty_mentions(type->arguments[i], parameter) && adt_implies(type, i, region)) return true;
  if (type->kind == TY_REFERENCE && type->arguments[0]->index == region &&
      ty_mentions(type, parameter))
    return true;
  for (uint32_t i = 0; i < type->count && type->kind != TY_SIGNATURE; i++)
    if (stands_behind(type->arguments[i], parameter, region)) return true;
  return false;
}

static bool type_is_known_to_outlive(Graph *g, const Ty *parameter, uint32_t shorter) {
  const Item *item = g->body->item;
  VEC_EACH (i, item->outlives) {
    Outlives bound = item->outlives.items[i];
    if (bound.longer == parameter &&
        is_known_to_outlive(g, with_universal_regions(g, bound.shorter)->index, shorter))
      return true;
  }
  for (uint32_t region = 0; region < g->universal_count; region++) {
    if ((stands_behind(given_types(g), parameter, region) ||
         stands_behind(g->result, parameter, region)) &&
        is_known_to_outlive(g, region, shorter))
      return true;
  }
  return false;
}

static void check_type_test(Graph *g, TypeTest test) {
  regions_outlived(g, test.region);
  for (uint32_t region = 0; region <= g->body->item->generics.count; region++) {
    if (!was_reached(g, region) || type_is_known_to_outlive(g, test.parameter, region)) continue;
    const char *code = region == REGION_STATIC   ? "E0310"
                       : is_anonymous(g, region) ? "E0311"
                                                 : "E0309";
    Span span = g->hidden_span.end && test.span.end <= g->body->syntax->span.start ? g->hidden_span
                                                                                   : test.span;
    add_help(
        BORROW_ERROR(g, code, span, "the type `%s` may not live long enough", test.parameter->name),
        "it must be valid for %s: add that as a bound", universal_text(g, region));
    return;
  }
}

// ---- Opaque types

// What an opaque type hides can borrow only for a lifetime that its callers can name. Each of its
// regions becomes the shortest of those that it may be.
static void choose_hidden_region(Graph *g, uint32_t hidden) {
  bool *is_above = NEW_ARRAY(g->arena, bool, g->universal_count);
  for (uint32_t region = 1; region < g->universal_count; region++) {
    regions_outlived(g, region);
    is_above[region] = was_reached(g, hidden);
  }
  regions_outlived(g, hidden);
  for (uint32_t region = 0; region < g->universal_count; region++)
    if (was_reached(g, region) && (is_above[region] || region == REGION_STATIC)) return;
  uint32_t choice = NO_POINT;
  for (uint32_t region = 0; region < g->universal_count; region++) {
    bool fits = region == REGION_STATIC || ty_is_lifetime(parameter_of(g, region));
    for (uint32_t other = 1; other < g->universal_count && fits; other++)
      fits = (!is_above[other] || is_known_to_outlive(g, other, region)) &&
             (!was_reached(g, other) || is_known_to_outlive(g, region, other));
    if (fits && (choice == NO_POINT || is_known_to_outlive(g, choice, region))) choice = region;
  }
  bool is_bounded = false;
  for (uint32_t region = 0; region < g->universal_count; region++)
    is_bounded |= was_reached(g, region);
  if (choice != NO_POINT)
    add_outlives(g, hidden, choice, (Reason){BECAUSE_NOTHING, g->hidden_span});
  else if (!is_bounded)
    add_help(BORROW_ERROR(g, "E0700", g->hidden_span,
                          "this value borrows for a lifetime that the `impl Trait` cannot name"),
             "give the references that it may hold one and the same lifetime");
}

void choose_hidden_regions(Graph *g) {
  uint32_t errors_before = g->diagnostics->error_count;
  for (uint32_t i = 0; i < g->hidden.count && g->diagnostics->error_count == errors_before; i++)
    choose_hidden_region(g, g->hidden.items[i]);
}

void check_lifetimes(Graph *g) {
  VEC_EACH (i, g->type_tests) check_type_test(g, g->type_tests.items[i]);
  for (uint32_t region = 1; region < g->universal_count; region++) check_lifetime(g, region);
}
