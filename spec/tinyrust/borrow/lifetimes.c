// lifetimes.c: a body may let one of its signature's lifetimes flow into another only if the
// signature says that the first outlives the second.

#include "spec/tinyrust/borrow/graph.h"

static const Ty *parameter_of(const Graph *g, uint32_t region) {
  return g->body->item->generics.items[region - 1];
}

static bool is_anonymous(const Graph *g, uint32_t region) {
  return region != REGION_STATIC && name_is(parameter_of(g, region)->name, "'_");
}

static bool has_region(const Ty *type, uint32_t region) {
  for (uint32_t i = 0; i < type->count; i++)
    if (has_region(type->arguments[i], region)) return true;
  return type->kind == TY_REGION && type->index == region;
}

// The parameter in whose type a universal region stands, or null.
static const Local *parameter_with(const Graph *g, uint32_t region) {
  VEC_EACH (i, g->body->item->parameters) {
    if (has_region(g->locals[i]->root.type, region)) return g->locals[i]->local;
  }
  return NULL;
}

const char *universal_text(const Graph *g, uint32_t region) {
  if (region == REGION_STATIC) return "`'static`";
  if (!is_anonymous(g, region))
    return arena_format(g->arena, "`%s`", parameter_of(g, region)->name);
  const Local *parameter = parameter_with(g, region);
  return parameter && parameter->name
             ? arena_format(g->arena, "the lifetime in `%s`", parameter->name)
             : "the lifetime in a parameter";
}

// Whether `longer` stands behind a reference of lifetime `shorter`, which implies that it outlives
// it.
static bool is_implied(const Ty *type, uint32_t longer, uint32_t shorter) {
  if (type->kind == TY_REFERENCE && type->arguments[0]->index == shorter &&
      has_region(type, longer))
    return true;
  for (uint32_t i = 0; i < type->count; i++)
    if (is_implied(type->arguments[i], longer, shorter)) return true;
  return false;
}

static bool is_stated(Graph *g, uint32_t longer, uint32_t shorter) {
  const Item *item = g->body->item;
  VEC_EACH (i, item->outlives) {
    if (with_universal_regions(g, item->outlives.items[i].longer)->index == longer &&
        with_universal_regions(g, item->outlives.items[i].shorter)->index == shorter)
      return true;
  }
  VEC_EACH (i, item->parameters) {
    if (is_implied(g->locals[i]->root.type, longer, shorter)) return true;
  }
  return longer == REGION_STATIC ||
         is_implied(with_universal_regions(g, item->type), longer, shorter);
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

static void report_too_short(Graph *g, uint32_t longer, uint32_t shorter) {
  Reason reason = blame(g, shorter);
  uint32_t anonymous = is_anonymous(g, longer) ? longer : shorter;
  const Local *parameter = parameter_with(g, anonymous);
  bool one_is_named =
      shorter != REGION_STATIC && is_anonymous(g, longer) != is_anonymous(g, shorter);
  Diagnostic *error;
  if (one_is_named && parameter &&
      !has_region(with_universal_regions(g, g->body->item->type), anonymous)) {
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
  add_label(error, reason.span, "this requires that %s outlives %s", universal_text(g, longer),
            universal_text(g, shorter));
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
    if (!is_asked || is_known_to_outlive(g, longer, shorter)) continue;
    report_too_short(g, longer, shorter);
    return;
  }
}

void check_lifetimes(Graph *g) {
  for (uint32_t region = 1; region < g->universal_count; region++) check_lifetime(g, region);
}
