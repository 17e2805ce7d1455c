// graph.c: walks an elaborated body in the order of evaluation, and notes each event as a point.
//
// A value that holds references gets a slot while it is on its way, which keeps its loans alive.
// Whatever takes a value writes its own slot *before* it reads the value's, so that there is no
// point in between at which neither is live. Unreachable code gets no points, as in rustc.

#include "spec/tinyrust/borrow/graph.h"

// Where the value of a block, an `if` or a label goes. The slot is null if no one needs to know.
typedef struct {
  Slot *slot;
  Because because;
} Receiver;

typedef struct {
  Receiver target;
  uint32_t depth;
  Indices breaks;
} OpenLabel;

typedef struct {
  Graph *g;
  bool is_reachable;
  uint32_t depth;
  uint32_t outermost_loop; // its first point, or NO_POINT
  OpenLabel *labels;
  Receiver result;
  VEC(Slot *) dropped; // the variables in scope whose drops count as uses
} Walk;

static Slot *evaluate(Walk *w, const Node *node);
static void evaluate_into(Walk *w, const Node *node, Receiver target);

// ---- Points

static Point *add_point(Walk *w, Event event, Place *place, Span span) {
  Graph *g = w->g;
  if (place) VEC_PUSH(g->arena, place->slot->points, g->points.count);
  VEC_PUSH(g->arena, g->points,
           (Point){.event = event,
                   .falls_through = true,
                   .jump = NO_POINT,
                   .first_jumper = NO_POINT,
                   .earliest = w->outermost_loop == NO_POINT ? g->points.count : w->outermost_loop,
                   .place = place,
                   .span = span});
  return &VEC_LAST(g->points);
}

// Variables die in the reverse order of their declarations. That shows only where a drop is a use.
static void add_leave(Walk *w, uint32_t depth, Span span) {
  if (!w->is_reachable) return;
  for (uint32_t i = w->dropped.count; i-- > 0 && w->dropped.items[i]->depth >= depth;) {
    add_point(w, EVENT_LEAVE, NULL, span)->depth = w->dropped.items[i]->depth + 1;
    add_point(w, EVENT_DROP, &w->dropped.items[i]->root, span);
  }
  add_point(w, EVENT_LEAVE, NULL, span)->depth = depth;
}

static void link(Walk *w, uint32_t from, uint32_t to) {
  point_at(w->g, from)->jump = to;
  point_at(w->g, from)->next_jumper = point_at(w->g, to)->first_jumper;
  point_at(w->g, to)->first_jumper = from;
}

static void stop(Walk *w) {
  if (w->is_reachable) add_point(w, EVENT_NONE, NULL, NO_SPAN)->falls_through = false;
  w->is_reachable = false;
}

// Adds a jump, to a point that `land` will make, to that list.
static void jump(Walk *w, Indices *jumps, bool may_go_on) {
  if (!w->is_reachable) return;
  VEC_PUSH(w->g->arena, *jumps, w->g->points.count);
  add_point(w, EVENT_NONE, NULL, NO_SPAN)->falls_through = may_go_on;
  w->is_reachable = may_go_on;
}

static void land(Walk *w, const Indices *jumps) {
  if (!jumps->count) return;
  add_point(w, EVENT_NONE, NULL, NO_SPAN);
  VEC_EACH (i, *jumps) link(w, jumps->items[i], w->g->points.count - 1);
  w->is_reachable = true;
}

// ---- Slots

static Slot *new_slot(Walk *w, const Local *local, const Ty *type, bool has_regions) {
  Slot *slot = NEW(w->g->arena, Slot);
  slot->local = local;
  slot->depth = w->depth;
  slot->points = (Indices){slot->first_points, 0, COUNT_OF(slot->first_points)};
  slot->root.slot = slot;
  slot->root.type = has_regions ? type : with_new_regions(w->g, type, slot);
  if (local) w->g->locals[local->index] = slot;
  return slot;
}

// A slot for the node's value, which is made here; or null, if it holds no references.
static Slot *new_value(Walk *w, const Node *node) {
  if (!(ty_of(node)->contains & HAS_LIFETIME) || !w->is_reachable) return NULL;
  Slot *slot = new_slot(w, NULL, ty_of(node), false);
  add_point(w, EVENT_WRITE, &slot->root, node->span);
  return slot;
}

static void consume(Walk *w, Slot *value, const Ty *as, Reason reason) {
  if (!value || !w->is_reachable) return;
  if (as) add_flow(w->g, value->root.type, as, reason);
  add_point(w, EVENT_READ, &value->root, reason.span);
}

// Says whether dropping a value of that type may use any of its regions. With a graph, marks those.
static bool mark_dropped(Graph *g, const Ty *type, bool is_used) {
  if (!(type->contains & HAS_LIFETIME) || (!is_used && !ty_needs_drop(type))) return false;
  if (ty_is_lifetime(type)) {
    if (g && type->kind == TY_REGION) g->regions.items[type->index].is_dropped = true;
    return true;
  }
  if (type->kind == TY_CLOSURE && !is_used) return mark_dropped(g, ty_captures(type), false);
  const uint8_t *uses = adt_of(type) && !is_used ? adt_facts(type->item)->uses : NULL;
  bool has_any = false;
  for (uint32_t i = 0; i < type->count; i++)
    if (!uses || (uses[i] & (IS_OWNED | IS_USED_BY_DROP)))
      has_any |=
          mark_dropped(g, type->arguments[i],
                       is_used || type->kind == TY_OPAQUE || (uses && (uses[i] & IS_USED_BY_DROP)));
  return has_any;
}

static void write(Walk *w, Place *place, Slot *value, Span span, bool is_initial) {
  if (!w->is_reachable) return;
  if (!is_initial && mark_dropped(w->g, place->type, false)) add_point(w, EVENT_DROP, place, span);
  add_point(w, EVENT_WRITE, place, span)->is_initial = is_initial;
  Because because = place->parent || place_has_name(place) ? BECAUSE_ASSIGNED : BECAUSE_NOTHING;
  consume(w, value, place->type, (Reason){because, span});
}

// ---- Places and their uses

// It is as if reached through a reference that is valid for ever, and new each time.
static Place *promoted_place(Walk *w, const Node *node) {
  const Ty *referent = with_new_regions(w->g, ty_of(node), NULL);
  bool is_mutable = node->flags & IS_MUTABLE;
  Slot *reference =
      new_slot(w, NULL, ty_reference(w->g->arena, STATIC_REGION, referent, is_mutable), true);
  reference->lent_static = named_static(node->child[0]);
  return place_deref(w->g, &reference->root);
}

typedef VEC(Slot *) Slots;

// A slice's length has just been checked, so the pointers that lead to it must stay as they are.
// Each gets a fake borrow, which lasts until its holder is read.
static void freeze_pointers_to(Walk *w, const Place *slice, Span span, Slots *holders) {
  Graph *g = w->g;
  for (const Place *part = slice; part->parent && part->parent->type->kind != TY_SLICE;
       part = part->parent) {
    if (!part->is_deref && !ty_is_special(part->parent->type, SPECIAL_BOX)) continue;
    Slot *holder = new_slot(w, NULL, ty_reference(g->arena, ERASED_REGION, UNIT_TY, false), false);
    VEC_PUSH(g->arena, *holders, holder);
    add_point(w, EVENT_WRITE, &holder->root, span);
    Loan *loan = NEW(g->arena, Loan);
    *loan = (Loan){.place = part->parent,
                   .is_fake = true,
                   .is_for_index = true,
                   .region = holder->root.type->arguments[0]->index,
                   .point = g->points.count,
                   .activation = g->points.count,
                   .span = span,
                   .death = NO_POINT};
    add_point(w, EVENT_FREEZE, part->parent, span)->loan = loan;
    VEC_PUSH(g->arena, g->loans, loan);
  }
}

static Place *locate_base(Walk *w, const Node *node, Slots *frozen);

static Place *locate_element(Walk *w, const Node *node, Slots *frozen) {
  Slots own = {0};
  Place *base = locate_base(w, node->child[0], frozen ? frozen : &own);
  evaluate(w, node->child[1]);
  if (!w->is_reachable) return NULL;
  bool reads_length = base->type->kind == TY_SLICE;
  add_point(w, reads_length ? EVENT_READ : EVENT_INSPECT, base, node->span)->is_shallow = true;
  add_point(w, EVENT_MAY_PANIC, NULL, node->span);
  if (frozen && reads_length) freeze_pointers_to(w, base, node->span, frozen);
  VEC_EACH (i, own) add_point(w, EVENT_READ, &own.items[i]->root, node->span);
  return place_field(w->g, base, ANY_ELEMENT);
}

// `frozen` is null unless a later index is still to be evaluated.
static Place *locate_base(Walk *w, const Node *node, Slots *frozen) {
  guard_check_stack(w->g->arena->guard);
  if (!w->is_reachable) return NULL;
  if (node->kind == NODE_VARIABLE) return &w->g->locals[((const Local *)node->note)->index]->root;
  if (node->kind == NODE_INDEX) return locate_element(w, node, frozen);
  const Node *inner = node->child[0];
  bool is_path =
      node->kind == NODE_FIELD || (node->kind == NODE_DEREF && is_elaborated_place(inner));
  Place *base = is_path ? locate_base(w, inner, frozen) : NULL;
  Slot *value = is_path ? NULL : evaluate(w, inner);
  if (!w->is_reachable) return NULL;
  if (node->kind == NODE_FIELD) return place_field(w->g, base, node->as.field);
  if (node->kind == NODE_DEREF) return place_deref(w->g, base ? base : &value->root);
  if (node->kind == E_PROMOTED) return promoted_place(w, node);
  Place *temporary = &w->g->locals[((const Local *)node->note)->index]->root;
  write(w, temporary, value, node->span, true);
  return temporary;
}

// Null if the place is never reached.
static Place *locate(Walk *w, const Node *node) {
  return locate_base(w, node, NULL);
}

static Point *add_use(Walk *w, Event event, Place *place, const Node *node) {
  Point *point = add_point(w, event, place, node->span);
  point->source_span = node->child[0]->span;
  point->is_capture = node->flags & IS_CAPTURE;
  point->is_repeated = node->kind != E_MENTION && (node->flags & IS_REPEATED);
  return point;
}

static Slot *use(Walk *w, const Node *node) {
  Place *place = locate(w, node->child[0]);
  if (!place) return NULL;
  Slot *value = new_value(w, node);
  if (value) add_flow(w->g, place->type, value->root.type, (Reason){BECAUSE_NOTHING, node->span});
  const Node *annotation = node->kind == E_MENTION ? node->note : NULL;
  if (annotation) add_annotation(w->g, place->type, ty_of(annotation), annotation->span, false);
  Event event = node->kind == NODE_COPY || node->kind == E_TAG ? EVENT_READ
                : node->kind == NODE_MOVE                      ? EVENT_MOVE
                : node->flags & (IS_CAPTURE | IS_WHOLE)        ? EVENT_INSPECT
                                                               : EVENT_MENTION;
  add_use(w, event, place, node)->is_shallow = node->kind == E_TAG;
  return value;
}

// A closure may borrow mutably what is not `mut`. If it does change that, the error is in its body.
static bool is_unique(const Node *borrow, const Place *place) {
  if (!(borrow->flags & IS_CAPTURE) || !borrow->as.is_mutable) return false;
  bool is_behind_reference = false;
  const Place *captured = place_capture(place);
  const Local *root =
      captured ? capture_root(captured->capture, &is_behind_reference) : place->slot->local;
  return (borrow->flags & IS_UNIQUE) || (!root->is_mutable && !is_behind_reference);
}

static Slot *borrow(Walk *w, const Node *node, Loan **made) {
  Graph *g = w->g;
  Place *place = locate(w, node->child[0]);
  if (!place) return NULL;
  Slot *value = new_value(w, node);
  uint32_t region = new_region(g, NULL);
  Reason reason = {BECAUSE_NOTHING, node->span};
  add_outlives(g, region, value->root.type->arguments[0]->index, reason);
  (node->as.is_mutable ? add_equal : add_flow)(g, place->type, ty_referent(value->root.type),
                                               reason);
  add_reborrow(g, place, region, node->span);
  bool is_fake = node->flags & IS_FAKE;

  Loan *loan = *made = NEW(g->arena, Loan);
  *loan = (Loan){.place = place,
                 .is_mutable = node->as.is_mutable,
                 .is_unique = is_unique(node, place),
                 .is_fake = is_fake,
                 .region = region,
                 .point = g->points.count,
                 .activation = g->points.count,
                 .span = node->span,
                 .death = NO_POINT};
  add_use(w, is_fake ? EVENT_FREEZE : EVENT_BORROW, place, node)->loan = loan;
  // What is behind a shared reference cannot change anyway, so its loans need no watching.
  if (is_fake || !place_last_deref(place, 0, true)) VEC_PUSH(g->arena, g->loans, loan);
  return value;
}

static void assign(Walk *w, const Node *node) {
  Slot *value = evaluate(w, node->child[1]);
  Place *place = locate(w, node->child[0]);
  if (!place) return;
  if (node->kind == E_UPDATE) add_point(w, EVENT_READ, place, node->span);
  write(w, place, value, node->span, node->flags & IS_INITIAL);
  VEC_LAST(w->g->points).completes_read = node->kind == E_UPDATE;
}

static void declare(Walk *w, const Node *let) {
  const Local *local = let->note;
  bool may_be_dropped = mark_dropped(NULL, local->type, false);
  w->depth += may_be_dropped;
  Place *place = &new_slot(w, local, local->type, false)->root;
  w->depth += may_be_dropped;
  if (local->written_type)
    add_annotation(w->g, place->type, local->written_type, local->written_span, true);
  Slot *value = let->count ? evaluate(w, let->child[0]) : NULL;
  if (!w->is_reachable) return;
  add_point(w, EVENT_DECLARE, place, local->span);
  if (may_be_dropped && mark_dropped(w->g, place->type, false))
    VEC_PUSH(w->g->arena, w->dropped, place->slot);
  if (!let->count) return;
  uint32_t first_write = w->g->points.count;
  write(w, place, value, let->child[0]->span, true);
  point_at(w->g, first_write)->span = local->span; // the value is blamed only for its lifetimes
}

static void dispose(Walk *w, const Node *node) {
  Place *place = locate(w, node->child[0]);
  if (!mark_dropped(w->g, place->type, false)) return;
  add_point(w, EVENT_DROP, place, node->span);
  add_point(w, EVENT_DECLARE, place, node->span); // which leaves it unset
}

// ---- Nodes that take all their children's values at once

static Slot *combine(Walk *w, const Node *node) {
  Graph *g = w->g;
  Slot **parts = NEW_ARRAY(g->arena, Slot *, node->count);
  Loan **loans = NEW_ARRAY(g->arena, Loan *, node->count);
  for (uint32_t i = 0; i < node->count; i++) {
    const Node *part = node->child[i];
    bool is_two_phase = part->kind == NODE_BORROW && (part->flags & IS_TWO_PHASE);
    parts[i] = is_two_phase ? borrow(w, part, &loans[i]) : evaluate(w, part);
  }
  if (!w->is_reachable) return NULL;
  for (uint32_t i = 0; i < node->count; i++) {
    if (!loans[i]) continue;
    loans[i]->activation = g->points.count;
    add_point(w, EVENT_ACTIVATE, point_at(g, loans[i]->point)->place, node->span)->loan = loans[i];
  }

  Slot *value = new_value(w, node);
  const Ty **types = NEW_ARRAY(g->arena, const Ty *, node->count);
  for (uint32_t i = 0; i < node->count; i++)
    types[i] = parts[i] ? parts[i]->root.type : ty_of(node->child[i]);
  const Ty *const *wanted = add_operation(g, node, types, value ? value->root.type : ty_of(node));
  bool is_call = node->kind == S_INVOKE || node->kind == S_APPLY;
  for (uint32_t i = 0; i < node->count; i++)
    consume(w, parts[i], wanted ? wanted[i] : NULL,
            is_call ? (Reason){BECAUSE_ARGUMENT, node->span}
                    : (Reason){BECAUSE_NOTHING, node->child[i]->span});
  if (is_call || node->kind == S_FORMAT) add_point(w, EVENT_MAY_PANIC, NULL, node->span);
  return value;
}

// ---- Control flow

// Adds the jumps that are taken if the condition has the value `wanted`.
static void jump_if(Walk *w, const Node *condition, bool wanted, Indices *jumps) {
  guard_check_stack(w->g->arena->guard);
  if (condition->kind == NODE_AND || condition->kind == NODE_OR) {
    bool decisive = condition->kind == NODE_OR;
    Indices skips = {0};
    jump_if(w, condition->child[0], decisive, decisive == wanted ? jumps : &skips);
    jump_if(w, condition->child[1], wanted, jumps);
    land(w, &skips);
  } else if (condition->kind == NODE_UNARY) {
    jump_if(w, condition->child[0], !wanted, jumps);
  } else {
    evaluate(w, condition);
    jump(w, jumps, true);
    if (w->is_reachable) VEC_LAST(w->g->points).jumps_if_true = wanted;
  }
}

static void branch(Walk *w, const Node *node, Receiver target) {
  Indices to_else = {0};
  Indices to_end = {0};
  jump_if(w, node->kind == NODE_IF ? node->child[0] : node, false, &to_else);
  if (node->kind == NODE_IF) evaluate_into(w, node->child[1], target);
  jump(w, &to_end, false);
  land(w, &to_else);
  if (node->count == 3) evaluate_into(w, node->child[2], target);
  land(w, &to_end);
}

static void block(Walk *w, const Node *node, Receiver target) {
  bool declares = false;
  uint32_t depth = ++w->depth;
  uint32_t dropped = w->dropped.count;
  for (uint32_t i = 0; i < node->count; i++) {
    declares |= node->child[i]->kind == NODE_LET;
    evaluate_into(w, node->child[i], i + 1 == node->count ? target : (Receiver){0});
  }
  if (declares) add_leave(w, depth, span_last_byte(node->span));
  w->depth = depth - 1;
  w->dropped.count = dropped;
}

static void loop(Walk *w, const Node *node) {
  uint32_t start = w->g->points.count;
  if (w->outermost_loop == NO_POINT) w->outermost_loop = start;
  add_point(w, EVENT_MAY_PANIC, NULL, node->span); // so that even an endless loop has a way out
  evaluate(w, node->child[0]);
  if (w->is_reachable) {
    stop(w);
    link(w, w->g->points.count - 1, start);
  }
  if (w->outermost_loop == start) w->outermost_loop = NO_POINT;
}

static void break_out(Walk *w, const Node *node) {
  OpenLabel *label = &w->labels[node->as.label];
  if (node->count) evaluate_into(w, node->child[0], label->target);
  add_leave(w, label->depth + 1, node->span);
  if (!w->is_reachable) return;
  jump(w, &label->breaks, false);
  VEC_LAST(w->g->points).is_shortcut = node->flags & IS_IMPLICIT;
}

static void deliver(Walk *w, Slot *value, Receiver target, Span span) {
  if (!value || !target.slot || !w->is_reachable) return;
  add_point(w, EVENT_WRITE, &target.slot->root, span);
  consume(w, value, target.slot->root.type, (Reason){target.because, span});
}

static Span tail_span(const Node *node) {
  while (node->kind == NODE_BLOCK && node->count) node = node_last(node);
  return node->span;
}

// A `&mut` is borrowed anew on its way out, so a message points at the whole, not at one branch.
static void return_from(Walk *w, const Node *value, Span span) {
  if (value && w->result.slot->root.type->is_mutable)
    deliver(w, evaluate(w, value), w->result, tail_span(value));
  else if (value)
    evaluate_into(w, value, w->result);
  if (value && !w->g->hidden_span.end && (w->g->result->contains & HAS_OPAQUE))
    w->g->hidden_span = tail_span(value);
  add_leave(w, 0, span);
  stop(w);
}

// The branches deliver to the target themselves, so that a message can point at the right one.
static void evaluate_into(Walk *w, const Node *node, Receiver target) {
  guard_check_stack(w->g->arena->guard);
  if (!w->is_reachable) return;
  bool is_whole = (node->flags & IS_BLAMED_WHOLE) && target.because != BECAUSE_NOTHING;
  if (node->kind == NODE_BLOCK && !is_whole) {
    block(w, node, target);
  } else if (node->kind == NODE_IF || node->kind == NODE_AND || node->kind == NODE_OR) {
    branch(w, node, target);
  } else if (node->kind == NODE_LABEL) {
    w->labels[node->as.label] = (OpenLabel){.target = target, .depth = w->depth};
    evaluate_into(w, node->child[0], target);
    land(w, &w->labels[node->as.label].breaks);
  } else {
    deliver(w, evaluate(w, node), target, node->span);
  }
}

// What no one takes is not used either: its references may be dead, unless its drop needs them.
static void mention(Walk *w, const Node *node) {
  if (!(node->flags & IS_DISCARD)) {
    use(w, node);
    return;
  }
  const Node *temporary = node->child[0];
  Slot *slot = w->g->locals[((const Local *)temporary->note)->index];
  evaluate_into(w, temporary->child[0], (Receiver){slot, BECAUSE_NOTHING});
}

// Returns the slot of the node's value, if it needs one.
static Slot *evaluate(Walk *w, const Node *node) {
  guard_check_stack(w->g->arena->guard);
  if (!w->is_reachable) return NULL;
  Slot *value = NULL;
  Loan *unused;
  switch (node->kind) {
  case NODE_COPY:
  case NODE_MOVE:
  case E_TAG: value = use(w, node); break;
  case E_MENTION: mention(w, node); break;
  case NODE_BORROW: value = borrow(w, node, &unused); break;
  case NODE_CONSTANT:
  case NODE_TEXT: value = new_value(w, node); break;
  case E_DISPOSE: dispose(w, node); break;
  case NODE_LET: declare(w, node); break;
  case NODE_ASSIGN:
  case E_UPDATE: assign(w, node); break;
  case NODE_LOOP: loop(w, node); break;
  case NODE_BREAK: break_out(w, node); break;
  case NODE_RETURN: return_from(w, node_last(node), node->span); break;
  case NODE_BLOCK:
  case NODE_IF:
  case NODE_AND:
  case NODE_OR:
  case NODE_LABEL:
    if (ty_of(node)->contains & HAS_LIFETIME) value = new_slot(w, NULL, ty_of(node), false);
    evaluate_into(w, node, (Receiver){value, BECAUSE_NOTHING});
    break;
  default: value = combine(w, node); break;
  }
  if (ty_of(node) == NEVER_TY || is_endless_call(node)) stop(w);
  return value;
}

void build_graph(Graph *g) {
  enum { USUAL_POINTS_PER_LOCAL = 12, USUAL_REGIONS_PER_LOCAL = 6 };
  const Body *body = g->body;
  VEC_RESERVE(g->arena, g->points, (body->locals.count + 1) * USUAL_POINTS_PER_LOCAL);
  VEC_RESERVE(g->arena, g->regions, (body->locals.count + 1) * USUAL_REGIONS_PER_LOCAL);
  g->locals = NEW_ARRAY(g->arena, Slot *, body->locals.count);
  Walk w = {.g = g,
            .is_reachable = true,
            .outermost_loop = NO_POINT,
            .labels = NEW_ARRAY(g->arena, OpenLabel, body->label_count)};
  w.result.slot = new_slot(&w, NULL, enter_body(g), true);
  w.result.because = body->item->members.count ? BECAUSE_HIDDEN : BECAUSE_RETURNED;
  VEC_EACH (i, g->parameters) {
    const Local *local = body->locals.items[i];
    Slot *slot = new_slot(&w, local, g->parameters.items[i], true);
    write(&w, &slot->root, NULL, local->span, true);
    if (mark_dropped(NULL, local->type, false)) VEC_PUSH(g->arena, w.dropped, slot);
  }
  return_from(&w, body->elaborated, span_last_byte(body->elaborated->span));
  choose_hidden_regions(g);
  measure_regions(g);
}
