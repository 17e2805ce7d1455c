#include "spec/scala40/types.h"

const ScalaType *scala_type(Sort sort) {
  static const ScalaType types[] = {{SORT_BOOL},   {SORT_CHAR}, {SORT_INT},  {SORT_FLOAT},
                                    {SORT_STRING}, {SORT_NULL}, {SORT_VOID}, {SORT_ERROR}};
  return &types[sort];
}

const ScalaType *scala_compound(Arena *arena, Sort sort, const ScalaType *element,
                                uint32_t length) {
  if (element->sort == SORT_ERROR) return element;
  if (element->depth == MAX_TYPE_DEPTH) guard_give_up(arena->guard, "a type this large");
  return arena_copy(arena, &(ScalaType){sort, element, length, element->depth + 1},
                    sizeof(ScalaType));
}

bool scala_same(const ScalaType *a, const ScalaType *b) {
  for (; a->element && a->sort == b->sort && a->length == b->length; a = a->element) b = b->element;
  return a == b || a->sort == SORT_ERROR || b->sort == SORT_ERROR;
}

// A pointer does not convert with its target: an Int cell cannot pass for a Float cell.
bool scala_converts(const ScalaType *from, const ScalaType *to) {
  for (; from->sort == SORT_ARRAY && to->sort == SORT_ARRAY && from->length == to->length;
       from = from->element)
    to = to->element;
  return (from->sort <= to->sort && to->sort <= SORT_FLOAT) ||
         (from->sort == SORT_NULL && to->sort == SORT_POINTER) || scala_same(from, to);
}

const ScalaType *scala_join(const ScalaType *a, const ScalaType *b) {
  if (a->sort == SORT_ERROR) return a;
  return scala_converts(a, b) ? b : scala_converts(b, a) ? a : NULL;
}

static void add_type(Buffer *out, const ScalaType *type) {
  static const char *const words[] = {"Bool", "Char", "Int", "Float", "String",
                                      "Null", "Void", "?",   "*",     "Array["};
  buffer_put(out, words[type->sort]);
  if (type->element) add_type(out, type->element);
  if (type->sort == SORT_ARRAY) buffer_printf(out, "](%u)", type->length);
}

const char *scala_type_text(Arena *arena, const ScalaType *type) {
  Buffer text = {.arena = arena};
  add_type(&text, type);
  return buffer_text(&text).data;
}
