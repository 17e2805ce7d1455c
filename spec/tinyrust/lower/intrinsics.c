// intrinsics.c: calls. A library function that is declared `= name;` is no call at all, but a
// built-in, an operator, or one of these:
//
//   cast               its argument, as the result's type
//   move_out, move_in  takes the value from behind a reference, or puts one there, dropping nothing
//   drop_in_place      drops what a reference leads to
//   forget             takes a variable, and drops nothing
//   needs_drop         whether its type argument does
//   box_new, discriminant, and those of slices.c
//   array_length       that of the array that its argument refers to
//   clone_parts        an array or a closure, with a clone of each part
//   through_reference  the same trait method, on what its receiver refers to
//   unsupported        valid Rust that we lack

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lowerer.h"

static Node *read_through(Lowerer *l, Node *pointer) {
  return build_copy(&l->b, build_deref(&l->b, pointer));
}

// A method that takes `&self` may be bound to a built-in that takes the value.
static Node *call_builtin(Lowerer *l, Builtin builtin, Node **arguments) {
  char first = BUILTINS[builtin].signature[0];
  if (first != '>' && !signature_admits(first, arguments[0]->type))
    arguments[0] = read_through(l, arguments[0]);
  return build_builtin(&l->b, builtin, arguments);
}

// The type that the method's impl is for.
static const Ty *concrete_self(Lowerer *l, Instance instance) {
  return ty_substitute(l->arena, instance.item->parent->type, instance.arguments);
}

static Node *call_intrinsic(Lowerer *l, Name name, Instance instance, const Type *result,
                            Node **arguments) {
  Builder *b = &l->b;
  if (name_is(name, "cast")) return build_cast(b, result, arguments[0]);
  if (name_is(name, "move_out")) return build_move(b, build_deref(b, arguments[0]));
  if (name_is(name, "move_in")) return build_assign(b, build_deref(b, arguments[0]), arguments[1]);
  if (name_is(name, "forget")) return build_unit(b);
  if (name_is(name, "needs_drop")) return build_bool(b, ty_needs_drop(instance.arguments[0]));
  if (name_is(name, "box_new")) return lower_box(l, result, arguments[0]);
  if (name_is(name, "discriminant"))
    return lower_discriminant(l, instance.arguments[0], build_deref(b, arguments[0]));
  if (name_is(name, "drop_in_place")) {
    Nodes steps = {0};
    add_drop(l, build_deref(b, fix_value(b, &steps, arguments[0])), instance.arguments[0], &steps);
    return after_steps(b, &steps, build_unit(b));
  }
  if (name_is(name, "clone_parts")) return lower_clone(l, concrete_self(l, instance), arguments[0]);
  if (name_is(name, "array_length")) {
    Nodes steps = {0};
    add_step(b, &steps, arguments[0]);
    return after_steps(
        b, &steps, build_constant(b, result, (Scalar){.bits = arguments[0]->type->element->count}));
  }
  if (name_is(name, "through_reference")) {
    Item *method = item_member(instance.item->parent->trait->item, instance.item->name);
    const Ty *referent[] = {instance.arguments[0], ERASED_REGION};
    arguments[0] = read_through(l, arguments[0]);
    return lower_call(l, (Instance){method, referent}, result, arguments);
  }
  for (Operator op = 0; op < OPERATOR_COUNT; op++)
    if (name_is(name, OPERATORS[op].symbol)) return build_binary(b, op, arguments[0], arguments[1]);
  for (Builtin builtin = 0; builtin < BUILTIN_COUNT; builtin++)
    if (name_is(name, BUILTINS[builtin].name)) return call_builtin(l, builtin, arguments);
  Node *of_slices = lower_slice_intrinsic(l, name, result, arguments);
  if (of_slices) return of_slices;

  const Item *impl = instance.item->parent;
  report_unsupported(l->all->crate->diagnostics, b->span, "`%s` for `%s`", impl->trait->item->name,
                     adt_of(impl->type) ? impl->type->item->name : ty_text(l->arena, impl->type));
  // Lowering goes on, and what takes the result relies on its type.
  Nodes steps = {0};
  return after_steps(b, &steps, take(l, set_aside_room(b, &steps, result)));
}

Node *lower_call(Lowerer *l, Instance instance, const Type *result, Node **arguments) {
  if (item_is_constructor(instance.item)) return lower_construction(l, instance, arguments);
  instance = find_implementation(l->all, instance);
  const Node *body = node_last(instance.item->syntax);
  if (body->kind == S_INTRINSIC)
    return call_intrinsic(l, body->as.name, instance, result, arguments);
  instance.arguments =
      arena_copy(l->arena, instance.arguments, instance.item->generics.count * sizeof(const Ty *));
  return build_call(&l->b, function_for(l->all, instance), arguments,
                    instance.item->parameters.count);
}
