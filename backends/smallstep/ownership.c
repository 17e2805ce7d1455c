#include "backends/smallstep/configuration.h"

Event event_of(const Machine *m, const Use *use) {
  const Slot *slot = use->place.slot;
  Span span = machine_position(m, use->node);
  return (Event){.access = use->access,
                 .offset = slot ? (uint32_t)(use->place.memory - slot->memory) : 0,
                 .variable = slot ? slot->variable : NULL,
                 .is_on_heap = slot && !slot->variable,
                 .type = use->type,
                 .span = use->access == ACCESS_END ? span_last_byte(span) : span,
                 .step = m->steps};
}

static bool is_usable(const Machine *m, const Loan *loan, Access access) {
  if (!loan || !loan->fell_with) return true;
  if (access == ACCESS_WRITE) return is_in_this_assignment(m, &loan->fell_with->made);
  return access <= ACCESS_BORROW_MUTABLY && is_in_this_assignment(m, &loan->fell_with->ended);
}

// To copy, move or pass a value is to use each reference in it.
static bool check_references(Machine *m, Use use) {
  if (!use.type->holds_address) return true;
  if (is_reference(use.type)) {
    const Loan *loan = loan_in(use.place.memory);
    return is_usable(m, loan, ACCESS_READ) || stuck_on_loan(m, &use, loan);
  }
  for (uint32_t i = 0; i < use.type->count; i = next_part(use.type, use.place.memory, i)) {
    Location part = location_within(use.place, part_offset(use.type, i));
    if (!check_references(m, (Use){use.access, use.node, part, part_type(use.type, i)}))
      return false;
  }
  return true;
}

// A value may wait in a temporary while others are dropped, and then be thrown away unused.
static bool is_in_transit(Location place) {
  return !place.loan && place.slot && place.slot->variable && !place.slot->variable->name;
}

// A library swaps by moving out through one reference and storing through the next, so a place
// that was emptied that way may still be borrowed.
static bool check_contents(Machine *m, const Use *use) {
  bool borrows = use->access >= ACCESS_MENTION && use->access <= ACCESS_BORROW_MUTABLY;
  const Hole *hole = hole_in(use->place, use->type);
  if (hole && !(borrows && hole->is_behind_reference) &&
      !(use->access == ACCESS_READ && is_in_this_assignment(m, &hole->cause)))
    return stuck_on_hole(m, use, hole);
  return borrows || use->access == ACCESS_DROP || !m->shadow.tracks_loans ||
         is_in_transit(use->place) || check_references(m, *use);
}

// Exclusive borrows leave only constants to be globals, and storing one again changes nothing.
static bool renews_constant(const Use *use) {
  return use->access == ACCESS_WRITE && !use->place.loan && use->place.slot->variable->is_global;
}

bool perform(Machine *m, const Use *use) {
  if (!is_usable(m, use->place.loan, use->access))
    return stuck_on_loan(m, &(Use){.node = use->node}, use->place.loan);
  if (use->access == ACCESS_WRITE)
    fill_holes(m, use->place, use->type);
  else if (!check_contents(m, use))
    return false;
  if (m->shadow.tracks_loans && !renews_constant(use)) end_conflicting_loans(m, use);
  if (use->access == ACCESS_MOVE || use->access == ACCESS_DROP) make_hole(m, use);
  return true;
}

bool follow(Machine *m, const Node *node, const Byte *bytes, Location *place) {
  *place = (Location){scalar_load(TYPE_POINTER, bytes).address};
  if (!m->shadow.tracks_loans) return true;
  Loan *loan = loan_in(bytes);
  if (loan) *place = location_through(loan); // an empty Vec has none, and no element to reach
  return is_usable(m, loan, ACCESS_READ) || stuck_on_loan(m, &(Use){.node = node}, loan);
}

void *reference_for(Machine *m, const Use *borrow) {
  if (!m->shadow.tracks_loans) return borrow->place.memory;
  return lend(m, borrow->place, event_of(m, borrow));
}

// A part of a view is its sibling, rather than its child, since neither can end the other.
void make_view(Machine *m, const Node *node, Loan *source, Byte *bytes) {
  if (!m->shadow.tracks_loans) return;
  Use borrow = {ACCESS_BORROW, node, source ? location_through(source) : (Location){0},
                source ? source->made.type : node->type};
  Loan *loan = source && source->text ? lend(m, source->place, source->made)
                                      : lend(m, borrow.place, event_of(m, &borrow));
  Str view = str_load(bytes);
  loan->text = view.data;
  view.data = (const char *)loan;
  memcpy(bytes, &view, sizeof view);
}

void make_bytes_reference(Machine *m, const Node *node, Loan *view, Byte *bytes) {
  if (!m->shadow.tracks_loans) return;
  Use borrow = {ACCESS_BORROW,
                node,
                {scalar_load(TYPE_POINTER, bytes).address, NULL, view},
                node->type->element};
  scalar_store(TYPE_POINTER, bytes,
               (Scalar){.address = lend(m, borrow.place, event_of(m, &borrow))});
}

// Two-phase borrows become mutable first, which may end the loans of other arguments.
bool pass_arguments(Machine *m, const Node *call, uint32_t first) {
  if (!m->shadow.tracks_loans) return true;
  for (uint32_t i = 0; i < call->count; i++) {
    const Node *argument = call->child[i];
    Loan *loan = argument->type->kind == TYPE_POINTER ? loan_in(bytes_at(m, first + i)) : NULL;
    if (loan && !loan->fell_with && loan->made.access == ACCESS_RESERVE)
      claim(m, loan, &(Use){ACCESS_BORROW_MUTABLY, argument, loan->place, loan->made.type});
  }
  for (uint32_t i = 0; i < call->count; i++) {
    const Node *argument = call->child[i];
    if (!check_references(m,
                          (Use){ACCESS_READ, argument, {bytes_at(m, first + i)}, argument->type}))
      return false;
  }
  return true;
}

// All but two of those that take a pointer to one do.
bool changes_string(const Node *call) {
  const Type *first = call->child[0]->type;
  return first->kind == TYPE_POINTER && first->element->kind == TYPE_STRING &&
         call->as.builtin != BUILTIN_write_string && call->as.builtin != BUILTIN_string_as_str;
}

static bool use_string(Machine *m, const Node *call, Loan *loan) {
  Use use = {ACCESS_READ, call, location_through(loan), call->child[0]->type->element};
  if (!perform(m, &use)) return false;
  use.access = ACCESS_WRITE;
  return !changes_string(call) || perform(m, &use);
}

bool pass_plain_arguments(Machine *m, const Node *call, uint32_t first) {
  if (!m->shadow.tracks_loans) return true;
  if (!pass_arguments(m, call, first)) return false;
  for (uint32_t i = 0; i < call->count; i++) {
    Byte *bytes = bytes_at(m, first + i);
    Loan *loan = is_reference(call->child[i]->type) ? loan_in(bytes) : NULL;
    if (!loan) continue;
    if (loan->fell_with) return stuck_on_loan(m, &(Use){.node = call->child[i]}, loan);
    if (call->as.builtin == BUILTIN_free)
      give_up_block(m, call, loan);
    else if (!loan->text && !use_string(m, call, loan))
      return false;
    const void *address = loan->text ? (const void *)loan->text : loan->place.memory;
    memcpy(bytes, &address, sizeof address);
  }
  return true;
}

void end_bindings(Machine *m, uint32_t first, const Node *node) {
  while (m->bindings.count > first) {
    Binding binding = VEC_POP(m->bindings);
    const Slot *slot = binding.location.slot;
    if (slot->holes) fill_holes(m, binding.location, binding.variable->type);
    if (slot->lent.shared || slot->lent.mutable)
      end_conflicting_loans(m, &(Use){ACCESS_END, node, binding.location, binding.variable->type});
  }
}
