// glue.c: what dropping a value takes. The core frees Strings by itself. For a type with more to it
// there is a function, `drop<Type>`, which calls any destructor and then drops the parts in order.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lowerer.h"

static uint32_t part_count(const Ty *type) {
  if (type->kind == TY_CLOSURE) return ty_captures(type)->count;
  return type->kind == TY_ADT     ? type->item->members.count
         : type->kind == TY_ARRAY ? 1
                                  : type->count;
}

// Whether Strings are all that it owns, and no struct or enum stands between.
static bool is_plain(Arena *arena, const Ty *type) {
  if (type->kind == TY_ADT) return ty_is_special(type, SPECIAL_STRING);
  for (uint32_t i = 0; i < part_count(type); i++) {
    const Ty *part = ty_field(arena, type, i);
    if (ty_needs_drop(part) && !is_plain(arena, part)) return false;
  }
  return true;
}

Node *free_box(Builder *b, Node *place) {
  return build_builtin(b, BUILTIN_free, (Node *[]){build_copy(b, place)});
}

static void drop_fields(Lowerer *l, Node *place, const Ty *type, Nodes *steps) {
  for (uint32_t i = 0; i < part_count(type); i++)
    add_drop(l, part_of(l, place, type, i, steps), ty_field(l->arena, type, i), steps);
}

static void drop_parts(Lowerer *l, Node *place, const Ty *type, Nodes *steps) {
  Builder *b = &l->b;
  if (type->kind == TY_ARRAY) {
    Nodes round = {0};
    Node *counter = set_aside(b, steps, size_constant(b, 0));
    add_drop(l, build_index(b, place, build_copy(b, counter)), type->arguments[0], &round);
    add_step(b, steps,
             build_counting_loop(b, counter, size_constant(b, place->type->count),
                                 as_statement(b, &round)));
    return;
  }
  if (!ty_is_enum(type)) drop_fields(l, place, type, steps);
  for (uint32_t i = 0; ty_is_enum(type) && i < part_count(type); i++) {
    Nodes drops = {0};
    drop_fields(l, part_of(l, place, type, i, steps), ty_field(l->arena, type, i), &drops);
    if (drops.count)
      add_step(b, steps, build_when(b, has_tag(b, place, i), as_statement(b, &drops)));
  }
}

static Function *drop_function(Lowering *all, const Ty *type) {
  const void *key = key_for(all, all, &type, 1);
  Function *function = map_get(&all->functions, key);
  if (function) return function;
  const Type *unit = core_type(all, UNIT_TY);
  Lowerer l =
      start_function(all, arena_format(all->arena, "drop<%s>", ty_text(all->arena, type)), unit);
  Builder *b = &l.b;
  map_put(all->arena, &all->functions, key, b->function);
  b->function->parameter_count = 1;
  Node *pointer =
      build_copy(b, build_variable(b, program_add_local(all->program, b->function, "self", NO_SPAN,
                                                        type_pointer(all->program->types,
                                                                     core_type(all, type)))));
  Nodes steps = {0};
  if (ty_has_destructor(type)) {
    Instance destructor = {library_member(all->crate, "Drop", "drop"),
                           (const Ty *[]){type, ERASED_REGION}};
    add_step(b, &steps, lower_call(&l, destructor, unit, &pointer));
  }
  drop_parts(&l, build_deref(b, pointer), type, &steps);
  b->function->body = as_statement(b, &steps);
  return b->function;
}

void add_drop(Lowerer *l, Node *place, const Ty *type, Nodes *steps) {
  Builder *b = &l->b;
  guard_check_stack(l->arena->guard);
  if (!ty_needs_drop(type)) return;
  if (ty_is_special(type, SPECIAL_BOX)) {
    drop_fields(l, place, type, steps);
    add_step(b, steps, free_box(b, place));
  } else if (!is_plain(l->arena, type)) {
    add_step(
        b, steps,
        build_call(b, drop_function(l->all, type), (Node *[]){build_borrow(b, place, true)}, 1));
  } else if (place->type->owns_heap) { // an empty array does not
    add_step(b, steps, build_drop(b, place));
  }
}
