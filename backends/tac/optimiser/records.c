// records.c: gives each field of a small private record a variable of its own.
//
//   p [ 0 ] = 3; p [ 4 ] = 4; x = p [ 0 ]   becomes   p'0 = 3; p'4 = 4; x = p'0
//
// The other passes then see through tuples, closures, iterators and Options. Where the record is
// needed whole, as by a call, it is put together before, or taken apart after.

#include "backends/tac/optimiser/optimiser.h"

enum { MAX_PIECES = 8, DEEPEST = 6 };

// The fields of a type, and of the records among them, that are not split further.
typedef struct {
  uint32_t count; // more than MAX_PIECES if there are too many
  Field fields[MAX_PIECES];
} Pieces;

// A record that is split.
typedef struct {
  Pieces pieces;
  Operand variables[MAX_PIECES];
} Split;

typedef struct {
  Optimiser *o;
  Split **splits; // by local
  uint32_t local_count;
  Span span; // of the instruction being rewritten
} Splitter;

// Where a move comes from or goes to: a whole operand, or else `base[offset]`.
typedef struct {
  Operand base;
  uint32_t offset;
  bool is_indirect;
} Place;

// The variants of a union overlap, unless just one of them holds anything.
static bool has_separate_fields(const Type *type) {
  if (type->kind != TYPE_RECORD) return false;
  uint32_t filled = 0;
  for (uint32_t i = 1; type->is_union && i < type->count; i++)
    filled += type->fields[i].type->size > 0;
  return filled <= 1;
}

static void find_pieces(Pieces *pieces, Field field, int depth) {
  if (!field.type->size || pieces->count > MAX_PIECES) return;
  if (!has_separate_fields(field.type)) {
    if (pieces->count++ < MAX_PIECES) pieces->fields[pieces->count - 1] = field;
  } else if (depth == DEEPEST) {
    pieces->count = MAX_PIECES + 1;
  } else {
    for (const Field *inner = field.type->fields; inner < field.type->fields + field.type->count;
         inner++)
      find_pieces(pieces, (Field){inner->name, inner->type, field.offset + inner->offset},
                  depth + 1);
  }
}

static Pieces pieces_of(const Type *type) {
  Pieces pieces = {0};
  find_pieces(&pieces, (Field){NULL, type, 0}, 0);
  return pieces;
}

static Split *split_of(const Splitter *s, const Operand *operand) {
  if (!tac_is_local(operand) || operand->as.variable->index >= s->local_count) return NULL;
  return s->splits[operand->as.variable->index];
}

// ---- Choosing

static void choose(Splitter *s, const Operand *operand, const bool *is_excluded) {
  if (!is_private(s->o, operand) || split_of(s, operand)) return;
  const Variable *record = operand->as.variable;
  if (is_excluded[record->index] || !has_separate_fields(record->type)) return;
  Pieces pieces = pieces_of(record->type);
  if (pieces.count > MAX_PIECES) return;
  Arena *arena = s->o->arena;
  Split *split = s->splits[record->index] = NEW(arena, Split);
  split->pieces = pieces;
  for (uint32_t i = 0; i < pieces.count; i++) {
    Variable piece = {.span = record->span, .type = pieces.fields[i].type};
    if (record->name)
      piece.name = arena_format(arena, "%s'%u", record->name, pieces.fields[i].offset);
    split->variables[i] = tac_variable(variables_add(arena, &s->o->function->locals, piece));
  }
}

// It pays for one that is written and whose fields are read, and for what is copied into that.
static bool choose_records(Splitter *s) {
  const Instructions *code = &s->o->function->code;
  bool *is_excluded = NEW_ARRAY(s->o->arena, bool, s->local_count);
  bool *is_built = NEW_ARRAY(s->o->arena, bool, s->local_count);
  VEC_EACH (at, *code) {
    const Instruction *each = &code->items[at];
    if (tac_names_place(each) && tac_is_local(&each->a) && !tac_is_within_variable(each))
      is_excluded[each->a.as.variable->index] = true;
    const Operand *written = written_by(each);
    if (written && tac_is_local(written) && each->opcode <= TAC_STORE)
      is_built[written->as.variable->index] = true;
  }
  for (uint32_t i = 0; i < s->local_count; i++) is_excluded[i] |= !is_built[i];
  for (uint32_t at = code->count; at-- > 0;) {
    const Instruction *each = &code->items[at];
    if (each->opcode == TAC_LOAD && !each->is_indirect)
      choose(s, &each->a, is_excluded);
    else if (written_by(each) && split_of(s, written_by(each)) && each->opcode <= TAC_STORE)
      choose(s, each->opcode == TAC_STORE ? &each->stored : &each->a, is_excluded);
  }
  return s->o->function->locals.list.count > s->local_count;
}

// ---- Rewriting

static Operand offset_constant(const Splitter *s, uint32_t offset) {
  return tac_constant(type_basic(s->o->program->source->types, TYPE_USIZE), offset);
}

static bool is_whole(Place place, const Type *type) {
  return !place.is_indirect && !place.offset && tac_same_type(place.base.type, type);
}

// Between places that are not in split records.
static void append_move(const Splitter *s, Place to, Place from, const Type *type) {
  Operand value = from.base;
  if (!is_whole(from, type)) {
    value = is_whole(to, type) ? to.base : tac_temporary(s->o->arena, s->o->function, type);
    append(s->o, (Instruction){TAC_LOAD, from.is_indirect, .result = value, .a = from.base,
                               .b = offset_constant(s, from.offset), .span = s->span});
  } else if (is_whole(to, type)) {
    append(s->o, (Instruction){TAC_COPY, .result = to.base, .a = value, .span = s->span});
  }
  if (!is_whole(to, type))
    append(s->o, (Instruction){TAC_STORE, to.is_indirect, .a = to.base, .stored = value,
                               .b = offset_constant(s, to.offset), .span = s->span});
}

// If `place` is in a split record, makes it the place in the one piece that holds it. Returns false
// if it takes several.
static bool find_in_piece(const Splitter *s, Place *place, const Type *type) {
  const Split *split = place->is_indirect ? NULL : split_of(s, &place->base);
  for (uint32_t i = 0; split && i < split->pieces.count; i++) {
    Field piece = split->pieces.fields[i];
    if (place->offset < piece.offset ||
        place->offset + type->size > piece.offset + piece.type->size)
      continue;
    *place = (Place){split->variables[i], place->offset - piece.offset};
    return true;
  }
  return !split;
}

static Place displaced(Place place, uint32_t bytes) {
  place.offset += bytes;
  return place;
}

static bool move_in_pieces(const Splitter *s, Place to, Place from, const Type *type) {
  Pieces pieces = pieces_of(type);
  Place ends[MAX_PIECES][2];
  if (pieces.count > MAX_PIECES) return false;
  for (uint32_t i = 0; i < pieces.count; i++) {
    ends[i][0] = displaced(to, pieces.fields[i].offset);
    ends[i][1] = displaced(from, pieces.fields[i].offset);
    if (!find_in_piece(s, &ends[i][0], pieces.fields[i].type) ||
        !find_in_piece(s, &ends[i][1], pieces.fields[i].type))
      return false;
  }
  for (uint32_t i = 0; i < pieces.count; i++)
    append_move(s, ends[i][0], ends[i][1], pieces.fields[i].type);
  return true;
}

static bool rewrite_move(const Splitter *s, const Instruction *move) {
  if (move->b.kind == OPERAND_VARIABLE) return false;
  Place place = {move->a, (uint32_t)move->b.as.scalar.bits, move->is_indirect};
  Place value = {*tac_moved_value(move)};
  if (move->opcode == TAC_STORE) return move_in_pieces(s, place, value, value.base.type);
  return (move->opcode == TAC_COPY || move->opcode == TAC_LOAD) &&
         move_in_pieces(s, value, place, value.base.type);
}

typedef enum { PUT_TOGETHER, TAKE_APART } Direction;

static void convert(const Splitter *s, const Operand *record, Direction direction) {
  const Split *split = record ? split_of(s, record) : NULL;
  for (uint32_t i = 0; split && i < split->pieces.count; i++) {
    Place whole = {*record, split->pieces.fields[i].offset};
    Place piece = {split->variables[i]};
    if (direction == TAKE_APART)
      append_move(s, piece, whole, piece.base.type);
    else
      append_move(s, whole, piece, piece.base.type);
  }
}

static void rewrite(Splitter *s, const Instruction *each, const Instruction *first) {
  s->span = each->span;
  bool is_touched =
      split_of(s, &each->result) || split_of(s, &each->a) || split_of(s, &each->stored);
  if (is_touched && rewrite_move(s, each)) return;
  // Nothing may come between the `param`s of a call.
  if (each->opcode != TAC_PARAM) {
    convert(s, &each->a, PUT_TOGETHER);
    convert(s, &each->stored, PUT_TOGETHER);
  } else if (each == first || each[-1].opcode != TAC_PARAM) {
    for (const Instruction *param = each; param->opcode == TAC_PARAM; param++)
      convert(s, &param->a, PUT_TOGETHER);
  }
  append(s->o, *each);
  convert(s, written_by(each), TAKE_APART);
}

bool split_records(Optimiser *o) {
  uint32_t count = o->function->locals.list.count;
  Splitter s = {o, NEW_ARRAY(o->arena, Split *, count), count, NO_SPAN};
  find_exposed(o);
  if (!choose_records(&s)) return false;
  Instructions old = start_rewriting(o);
  for (uint32_t i = 0; i < o->function->source->parameter_count; i++) {
    Operand parameter = tac_variable(o->function->locals.list.items[i]);
    convert(&s, &parameter, TAKE_APART);
  }
  VEC_EACH (at, old) rewrite(&s, &old.items[at], old.items);
  return true;
}
