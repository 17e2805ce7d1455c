#include "spec/tinyrust/lints/flow.h"

typedef struct {
  Cell *target;
  Storage *storage;
  Step *end;
} OpenLabel;

typedef struct {
  const Node *place;
  bool lists_all_cases; // no arm takes just anything
  Cell *seen;           // a switch reads the place once, where we test it again and again
} Matched;

typedef struct {
  Arena *arena;
  Step **link; // where the next step goes; null in unreachable code
  Cell **locals;
  OpenLabel *labels;
  Storage *storage;
  uint32_t cell_count, doubted;
  Matched matched; // by the innermost `match`
  bool is_in_pattern;
} Walk;

static void evaluate_into(Walk *w, const Node *node, Cell *target);

// ---- Steps

static Step *new_step(Walk *w, StepKind kind) {
  Step *step = NEW(w->arena, Step);
  step->kind = kind;
  step->doubted = w->is_in_pattern ? 0 : w->doubted;
  return step;
}

static Step *add_step(Walk *w, StepKind kind) {
  Step *step = new_step(w, kind);
  if (!w->link) return step;
  *w->link = step;
  w->link = &step->next;
  return step;
}

static void compute(Walk *w, Cell *target, const Node *node, Cell *const *operands,
                    uint32_t count) {
  if (!w->link || (!target && !node)) return;
  Step *step = add_step(w, STEP_COMPUTE);
  step->node = node;
  step->target = target;
  if (count) step->operands = arena_copy(w->arena, operands, count * sizeof(Cell *));
  if (target) target->stores++;
}

static void forget(Walk *w, Cell *target) {
  compute(w, target, NULL, NULL, 0);
}

static void jump(Walk *w, Step *join) {
  if (!w->link) return;
  *w->link = join;
  join->arrivals++;
  w->link = NULL;
}

static void go_on_from(Walk *w, Step *join) {
  jump(w, join);
  w->link = join->arrivals ? &join->next : NULL;
}

static void leave(Walk *w, Storage *kept) {
  Step *step = add_step(w, STEP_LEAVE);
  step->left = w->storage;
  step->kept = kept;
}

// ---- Cells

// Takes the type's size from `room`, and says whether any is left. Padding is not counted.
static bool fits(Arena *arena, const Ty *type, int64_t *room) {
  if (type->kind == TY_ARRAY) {
    int64_t before = *room;
    if (!fits(arena, type->arguments[0], room)) return false;
    *room = before - (before - *room) * type->arguments[1]->index;
  } else if (type->kind == TY_ADT || (type->kind == TY_TUPLE && type->count)) {
    uint32_t count = type->kind == TY_ADT ? type->item->members.count : type->count;
    *room -= !count;
    for (uint32_t i = 0; i < count; i++)
      if (!fits(arena, ty_field(arena, type, i), room)) return false;
  } else {
    *room -= type->kind == TY_SCALAR ? (kind_bits(type->scalar) + 7) / 8 : 8;
  }
  return *room > 0;
}

static Cell *new_cell(Walk *w, const Ty *type) {
  int64_t room = 1024; // bytes
  Cell *cell = NEW(w->arena, Cell);
  cell->storage = w->storage;
  cell->number = w->cell_count++;
  cell->is_opaque = !type->family && ((type->contains & HAS_PARAMETER) || ty_needs_drop(type) ||
                                      !fits(w->arena, type, &room));
  return cell;
}

static Cell *cell_of(const Walk *w, const Node *variable) {
  return w->locals[((const Local *)variable->note)->index];
}

// The variable that a place is, or is a part of.
static Cell *root_of(const Walk *w, const Node *place) {
  while (place->kind == NODE_FIELD || place->kind == NODE_INDEX) place = place->child[0];
  return place->kind == NODE_VARIABLE || place->kind == E_TEMPORARY ? cell_of(w, place) : NULL;
}

static void lend(Walk *w, const Node *place) {
  if (w->link && root_of(w, place)) root_of(w, place)->is_opaque = true;
}

static Cell *operand(Walk *w, const Node *node) {
  bool is_unknown =
      node->kind == S_INVOKE || (node->kind == NODE_COPY && node->child[0]->kind == NODE_DEREF);
  bool is_followed = !is_unknown && (ty_of(node)->family || ty_is_enum(ty_of(node)));
  Cell *cell = is_followed ? new_cell(w, ty_of(node)) : NULL;
  if (cell && (node->kind == NODE_CONSTANT || node->kind == S_ITEM || is_negative_literal(node)))
    cell->storage = NULL; // a constant needs no storage
  evaluate_into(w, node, cell);
  return cell;
}

// A cell with what the place holds.
static Cell *locate(Walk *w, const Node *place) {
  guard_check_stack(w->arena->guard);
  if (!w->link) return NULL;
  if (w->is_in_pattern && place == w->matched.place && w->matched.seen) return w->matched.seen;
  if (place->kind == NODE_VARIABLE) return cell_of(w, place);
  const Node *inner = place->child[0];
  if (!is_elaborated_place(inner)) {
    Cell *temporary = place->kind == E_TEMPORARY ? cell_of(w, place) : NULL;
    evaluate_into(w, inner, temporary);
    return temporary;
  }
  Cell *operands[2] = {locate(w, inner)};
  if (place->kind == NODE_DEREF || (place->kind == NODE_FIELD && !operands[0])) return NULL;
  if (place->kind == NODE_INDEX) operands[1] = operand(w, place->child[1]);
  if (place->kind == NODE_INDEX) add_step(w, STEP_END_BLOCK);
  Cell *part = operands[0] ? new_cell(w, UNIT_TY) : NULL;
  compute(w, part, place, operands, 2);
  return part;
}

// ---- Operations

static bool is_checked(const Node *node) {
  Operator op = node->as.op;
  return ty_is_among(ty_of(node->child[0]), KINDS_INTEGERS) &&
         OPERATORS[op].shape != SHAPE_COMPARISON && op != OP_NOT && op != OP_BIT_AND &&
         op != OP_BIT_OR && op != OP_BIT_XOR;
}

// With a reference for an operand, it is a call.
static void operate(Walk *w, const Node *node, Cell *target, Cell *const *operands) {
  bool is_call = node->flags & IS_OVERLOADED;
  if (is_call || is_checked(node)) add_step(w, STEP_END_BLOCK);
  compute(w, target, is_call ? NULL : node, operands, 2);
}

static void assign(Walk *w, const Node *node) {
  static const Node READ = {NODE_COPY};
  const Node *place = node->child[0];
  Cell *whole = place->kind == NODE_VARIABLE ? cell_of(w, place) : NULL;
  if (whole && node->kind == NODE_ASSIGN && (node->flags & IS_INITIAL)) {
    evaluate_into(w, node->child[1], whole);
    return;
  }
  Cell *value = new_cell(w, ty_of(node->child[1]));
  evaluate_into(w, node->child[1], value);
  Cell *old = locate(w, place);
  if (ty_needs_drop(ty_of(place))) add_step(w, STEP_END_BLOCK);
  if (node->kind == NODE_ASSIGN) {
    compute(w, whole, node, &value, 1);
  } else {
    // A divisor or a shift is checked before the place is read, and so in an earlier block.
    bool reads_late = is_checked(node) && node->as.op != OP_ADD && node->as.op != OP_SUBTRACT &&
                      node->as.op != OP_MULTIPLY;
    Cell *copy = reads_late ? NULL : new_cell(w, ty_of(place));
    if (copy) compute(w, copy, &READ, &old, 1);
    operate(w, node, whole, (Cell *[]){copy, value});
  }
  if (!whole && w->link) forget(w, root_of(w, place));
}

static void aggregate(Walk *w, const Node *node, Cell *target) {
  const Node *parts = ty_is_enum(ty_of(node)) ? node->child[0] : node;
  Cell **operands = NEW_ARRAY(w->arena, Cell *, parts->count);
  for (uint32_t i = 0; i < parts->count; i++) operands[i] = operand(w, parts->child[i]);
  if (target) compute(w, target, node, operands, parts->count);
}

// ---- Control flow

// rustc visits the targets of a switch from the last to the first. The last is the one for all
// other values, or failing that the one for the highest.
static bool fails_first(const Walk *w, const Node *test) {
  if (test->kind != NODE_BINARY || !(test->flags & IS_PATTERN_TEST) || test->as.op != OP_EQUAL)
    return false;
  const Node *place = test->child[0]->child[0];
  const Ty *type = ty_of(place);
  uint64_t wanted = test->child[1]->as.scalar.bits;
  if (!ty_is_enum(type))
    return type == ty_scalar(TYPE_BOOL) ? !wanted : type->family && !(type->family & KINDS_FLOATS);
  while (place != w->matched.place && place->kind == NODE_DEREF) place = place->child[0];
  return place != w->matched.place || !w->matched.lists_all_cases ||
         wanted + 1 < type->item->members.count;
}

static void branch(Walk *w, const Node *test, Step *holds, Step *fails) {
  guard_check_stack(w->arena->guard);
  if (test->kind == NODE_AND || test->kind == NODE_OR) {
    Step *second = new_step(w, STEP_JOIN);
    branch(w, test->child[0], test->kind == NODE_AND ? second : holds,
           test->kind == NODE_AND ? fails : second);
    go_on_from(w, second);
    branch(w, test->child[1], holds, fails);
    return;
  }
  if (test->kind == NODE_UNARY && !(test->flags & IS_OVERLOADED)) {
    branch(w, test->child[0], fails, holds);
    return;
  }
  if (test->kind == NODE_CONSTANT && (test->flags & IS_PATTERN_TEST)) {
    jump(w, holds);
    return;
  }
  w->is_in_pattern = test->kind == NODE_BINARY && (test->flags & IS_PATTERN_TEST);
  Cell *value = operand(w, test);
  w->is_in_pattern = false;
  if (!w->link) return;
  Step *step = add_step(w, STEP_BRANCH);
  step->operands = arena_copy(w->arena, &value, sizeof(Cell *));
  step->otherwise = fails;
  step->fails_first = fails_first(w, test);
  fails->arrivals++;
  jump(w, holds);
}

static void choose(Walk *w, const Node *node, Cell *target) {
  bool is_if = node->kind == NODE_IF;
  Step *holds = new_step(w, STEP_JOIN);
  Step *fails = new_step(w, STEP_JOIN);
  Step *end = new_step(w, STEP_JOIN);
  branch(w, is_if ? node->child[0] : node, holds, fails);
  go_on_from(w, holds);
  if (is_if) evaluate_into(w, node->child[1], target);
  jump(w, end);
  go_on_from(w, fails);
  if (node->count == 3) evaluate_into(w, node->child[2], target);
  go_on_from(w, end);
  if (!is_if) forget(w, target);
}

static void declare(Walk *w, const Node *let) {
  const Local *local = let->note;
  Cell *cell = w->locals[local->index] = new_cell(w, ty_resolve(w->arena, local->type));
  cell->is_opaque |= local->is_loop_counter;
  if (let->count && !(let->child[0]->flags & IS_FAKE)) evaluate_into(w, let->child[0], cell);
}

static void block(Walk *w, const Node *node, Cell *target) {
  Storage *outer = w->storage;
  bool drops = false;
  EACH_CHILD (child, node) {
    if (child->kind == NODE_LET && w->storage == outer)
      w->storage = arena_copy(w->arena, &(Storage){outer}, sizeof(Storage));
    if (child->kind == NODE_LET) drops |= ty_needs_drop(((const Local *)child->note)->type);
    evaluate_into(w, child, child == node_last(node) ? target : NULL);
  }
  if (drops) add_step(w, STEP_END_BLOCK);
  if (w->storage != outer) leave(w, outer);
  w->storage = outer;
}

// How many switches it takes to tell whether a value matches, where 2 stands for more.
static uint32_t switches_for(const Node *pattern) {
  if (pattern->kind == S_VALUE || pattern->kind == S_RANGE) return pattern->kind == S_VALUE ? 1 : 2;
  uint32_t most = 0;
  EACH_CHILD (child, pattern) {
    uint32_t count = switches_for(child);
    if (count > most) most = count;
  }
  if (pattern->kind != S_PARTS) return most;
  const Item *variant = pattern->note;
  return most || ty_head(ty_of(pattern))->kind == TY_SLICE
             ? 2
             : variant && variant->kind == ITEM_VARIANT;
}

static bool binds(const Node *pattern) {
  EACH_CHILD (child, pattern) {
    if (binds(child)) return true;
  }
  return pattern->kind == S_BINDING;
}

// We test arm by arm, and rustc makes a decision tree. Unless that is one switch, we do not know in
// which order it visits the arms, and so which of them still know the variables around them.
static void match(Walk *w, const Node *node, Cell *target) {
  const Node *syntax = node->note;
  const Node *arms = syntax->child[1];
  const Node *place = node_last(node->child[node->count - 2]); // null if it was not captured
  bool leaves = node->effects & EFFECT_LEAVES;
  bool is_lent = syntax->flags & IS_IMPLICIT; // `?` hands its operand to a function
  bool is_one_switch = !is_lent && (arms->count <= 2 || !leaves);
  Matched outer = w->matched;
  w->matched = (Matched){place, true};
  EACH_CHILD (arm, arms) {
    uint32_t switches = switches_for(arm->child[0]);
    is_one_switch &= switches < 2 && !arm->child[1];
    is_lent |= arm->child[1] && binds(arm->child[0]);
    if (!switches) w->matched.lists_all_cases = false;
  }
  uint32_t outer_doubted = w->doubted;
  if (!is_one_switch) w->doubted = w->cell_count;
  block(w, node, target);
  if (is_lent && place && root_of(w, place)) root_of(w, place)->is_opaque = true;
  if (!leaves) w->doubted = outer_doubted;
  w->matched = outer;
}

static void mention(Walk *w, const Node *node) {
  const Node *place = node->child[0];
  Cell *cell = locate(w, place);
  if (place != w->matched.place || !cell || !(ty_of(place)->family || ty_is_enum(ty_of(place))))
    return;
  w->matched.seen = new_cell(w, UNIT_TY);
  w->is_in_pattern = true;
  compute(w, w->matched.seen, node, &cell, 1);
  w->is_in_pattern = false;
}

static void loop(Walk *w, const Node *node) {
  Step *head = new_step(w, STEP_JOIN);
  go_on_from(w, head);
  evaluate_into(w, node->child[0], NULL);
  jump(w, head);
}

static void label(Walk *w, const Node *node, Cell *target) {
  w->labels[node->as.label] = (OpenLabel){target, w->storage, new_step(w, STEP_JOIN)};
  evaluate_into(w, node->child[0], target);
  go_on_from(w, w->labels[node->as.label].end);
}

static void exit_to(Walk *w, const Node *node, OpenLabel label) {
  if (node->count) evaluate_into(w, node->child[0], label.target);
  if (node->flags & IS_IMPLICIT) return; // a shortcut, which rustc's graph lacks
  leave(w, label.storage);
  if (label.end) jump(w, label.end);
  w->link = NULL;
}

static void evaluate_into(Walk *w, const Node *node, Cell *target) {
  guard_check_stack(w->arena->guard);
  if (!w->link) return;
  Cell *operands[2] = {0};
  switch (node->kind) {
  case NODE_CONSTANT:
  case S_FLOAT:
  case S_ITEM: compute(w, target, target ? node : NULL, NULL, 0); break;
  case NODE_COPY:
  case NODE_MOVE:
  case E_TAG:
    operands[0] = locate(w, node->child[0]);
    if (target) compute(w, target, node, operands, 1);
    break;
  case E_MENTION: mention(w, node); break;
  case NODE_BORROW:
    locate(w, node->child[0]);
    lend(w, node->child[0]);
    forget(w, target);
    break;
  case NODE_UNARY:
  case NODE_BINARY:
  case NODE_CAST:
    for (uint32_t i = 0; i < node->count; i++) operands[i] = operand(w, node->child[i]);
    if (node->kind == NODE_CAST || is_negative_literal(node))
      compute(w, target, node, operands, 1);
    else
      operate(w, node, target, operands);
    break;
  case NODE_AGGREGATE: aggregate(w, node, target); break;
  case NODE_LET: declare(w, node); break;
  case NODE_ASSIGN:
  case E_UPDATE: assign(w, node); break;
  case NODE_BLOCK: (node->note ? match : block)(w, node, target); break;
  case NODE_IF:
  case NODE_AND:
  case NODE_OR: choose(w, node, target); break;
  case NODE_LOOP: loop(w, node); break;
  case NODE_LABEL: label(w, node, target); break;
  case NODE_BREAK: exit_to(w, node, w->labels[node->as.label]); return;
  case NODE_RETURN: exit_to(w, node, (OpenLabel){0}); break;
  case E_DISPOSE: break;
  default:
    EACH_CHILD (child, node) evaluate_into(w, child, NULL);
    if (node->kind == S_INVOKE || node->kind == S_APPLY || node->kind == S_FORMAT)
      add_step(w, STEP_END_BLOCK);
    forget(w, target);
  }
  if (ty_of(node) == NEVER_TY || is_endless_call(node)) w->link = NULL;
}

Step *build_flow(Arena *arena, const Body *body) {
  Step *first = NULL;
  Walk w = {.arena = arena,
            .link = &first,
            .locals = NEW_ARRAY(arena, Cell *, body->locals.count),
            .labels = NEW_ARRAY(arena, OpenLabel, body->label_count)};
  for (uint32_t i = 0; i < body->locals.count && body->locals.items[i]->is_parameter; i++) {
    w.locals[i] = new_cell(&w, ty_resolve(arena, body->locals.items[i]->type));
    w.locals[i]->stores = 1;
  }
  evaluate_into(&w, body->elaborated, NULL);
  return first;
}
