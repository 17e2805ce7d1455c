// lower_values.c: the core type of each type, and its default, its conversions and its comparisons.
// For an array each of those is a loop over the elements.

#include "spec/scala40/lowerer.h"

const Type *scala_core_type(Lowerer *l, const ScalaType *type) {
  static const TypeKind kinds[] = {
      [SORT_BOOL] = TYPE_BOOL, [SORT_CHAR] = TYPE_U8,    [SORT_INT] = TYPE_I32,
      [SORT_FLOAT] = TYPE_F64, [SORT_STRING] = TYPE_STR, [SORT_VOID] = TYPE_UNIT};
  Types *types = l->b.program->types;
  if (!type->element && type->sort != SORT_NULL) return core_basic(l, kinds[type->sort]);
  const Type *element =
      type->element ? scala_core_type(l, type->element) : core_basic(l, TYPE_UNIT);
  if (type->sort == SORT_ARRAY) return type_array(types, element, type->length);
  Field fields[] = {[POINTER_ADDRESS] = {"address", type_pointer(types, element)},
                    [POINTER_KEY] = {"key", core_basic(l, TYPE_USIZE)}};
  return type_record(types, arena_format(l->arena, "pointer<%s>", element->name), fields,
                     COUNT_OF(fields));
}

Node *scala_key(Lowerer *l, uint64_t key) {
  return build_constant(&l->b, core_basic(l, TYPE_USIZE), (Scalar){.bits = key});
}

// A loop through the indices of an array.
typedef struct {
  Node *counter, *index, *limit;
} Count;

static Count start_count(Lowerer *l, Nodes *steps, const ScalaType *array) {
  Node *counter = set_aside(&l->b, steps, build_integer(&l->b, TYPE_USIZE, 0));
  return (Count){counter, build_copy(&l->b, counter),
                 build_integer(&l->b, TYPE_USIZE, array->length)};
}

static Node *finish_count(Lowerer *l, Count count, Node *body) {
  return build_counting_loop(&l->b, count.counter, count.limit, body);
}

Node *scala_default(Lowerer *l, const ScalaType *type) {
  const Type *core = scala_core_type(l, type);
  if (core->kind == TYPE_STR) return build_text(&l->b, str_of(""));
  if (core->kind != TYPE_RECORD) return build_constant(&l->b, core, (Scalar){0});
  Node *null = build_constant(&l->b, core->fields[POINTER_ADDRESS].type, (Scalar){0});
  return build_aggregate(&l->b, core, (Node *[]){null, scala_key(l, KEY_OF_NULL)}, 2);
}

Node *scala_set_default(Lowerer *l, Node *place, const ScalaType *type) {
  if (type->sort != SORT_ARRAY) return build_assign(&l->b, place, scala_default(l, type));
  Nodes steps = {0};
  Count count = start_count(l, &steps, type);
  Node *element = scala_set_default(l, build_index(&l->b, place, count.index), type->element);
  return after_steps(&l->b, &steps, finish_count(l, count, element));
}

Node *scala_convert(Lowerer *l, Node *value, const ScalaType *from, const ScalaType *to) {
  Builder *b = &l->b;
  Nodes steps = {0};
  if (from->sort == SORT_NULL) {
    if (value->kind != NODE_AGGREGATE) add_step(b, &steps, value); // an `if`, whose test may act
    return after_steps(b, &steps, scala_default(l, to));
  }
  if (from->sort != SORT_ARRAY) return build_cast(b, scala_core_type(l, to), value);

  Node *source = set_aside(b, &steps, value);
  Node *result = set_aside_room(b, &steps, scala_core_type(l, to));
  Count count = start_count(l, &steps, from);
  Node *element = scala_convert(l, build_copy(b, build_index(b, source, count.index)),
                                from->element, to->element);
  add_step(b, &steps,
           finish_count(l, count, build_assign(b, build_index(b, result, count.index), element)));
  return after_steps(b, &steps, build_copy(b, result));
}

// Keys count too: a variable that has taken over a dead one's address is another variable.
static Node *compare_pointers(Lowerer *l, Operator op, Node *left, Node *right) {
  Builder *b = &l->b;
  Node *parts[2];
  for (uint32_t i = 0; i < COUNT_OF(parts); i++)
    parts[i] = build_binary(b, op, build_copy(b, build_field(b, left, i)),
                            build_copy(b, build_field(b, right, i)));
  return build_logical(b, op == OP_EQUAL ? NODE_AND : NODE_OR, parts[0], parts[1]);
}

// The first unequal elements decide, by a break to `decided`.
static Node *compare_elements(Lowerer *l, Operator op, Node *left, Node *right,
                              const ScalaType *type, uint32_t decided) {
  Builder *b = &l->b;
  if (type->sort != SORT_ARRAY) {
    Node *first = build_copy(b, left);
    Node *second = build_copy(b, right);
    Node *answer = op == OP_EQUAL || op == OP_NOT_EQUAL ? build_bool(b, op == OP_NOT_EQUAL)
                                                        : scala_compare(l, op, first, second, type);
    return build_when(&l->b, scala_compare(l, OP_NOT_EQUAL, first, second, type),
                      build_break(b, decided, answer));
  }
  Nodes steps = {0};
  Count count = start_count(l, &steps, type);
  Node *body = compare_elements(l, op, build_index(b, left, count.index),
                                build_index(b, right, count.index), type->element, decided);
  return after_steps(b, &steps, finish_count(l, count, body));
}

Node *scala_compare(Lowerer *l, Operator op, Node *left, Node *right, const ScalaType *type) {
  Builder *b = &l->b;
  if (type->sort <= SORT_FLOAT) return build_binary(b, op, left, right);
  if (type->sort == SORT_STRING)
    return build_binary(b, op, build_builtin(b, BUILTIN_str_compare, (Node *[]){left, right}),
                        build_integer(b, TYPE_I32, 0));

  Nodes steps = {0};
  bool is_left_steady =
      left->kind == NODE_COPY && is_simple_place(left->child[0], true) && !right->effects;
  left = is_left_steady ? left->child[0] : set_aside(b, &steps, left);
  right = right->kind == NODE_COPY && is_simple_place(right->child[0], true)
              ? right->child[0]
              : set_aside(b, &steps, right);
  if (type->sort != SORT_ARRAY) return after_steps(b, &steps, compare_pointers(l, op, left, right));
  uint32_t decided = b->function->label_count++;
  add_step(b, &steps, compare_elements(l, op, left, right, type, decided));
  Node *if_equal = build_bool(b, op == OP_EQUAL || op == OP_LESS_EQUAL || op == OP_GREATER_EQUAL);
  return build_label(b, if_equal->type, decided, after_steps(b, &steps, if_equal));
}
