// lower_arrays.c: arrays, as the canonical AST. One that is nil acts as an empty one.

#include "spec/tinyrust-plus/lowerer.h"

Node *plus_is_nil(Builder *b, Node *reference) {
  return build_binary(b, OP_EQUAL, reference, build_constant(b, reference->type, (Scalar){0}));
}

static Node *length_of(Builder *b, Node *array) {
  return build_copy(b, plus_field(b, array, FIELD_LENGTH));
}

static Node *element_of(Builder *b, Node *array, Node *index) {
  return build_open_index(b, plus_field(b, array, FIELD_ELEMENTS), index, length_of(b, array));
}

Node *plus_length(Lowerer *l, Node *array) {
  Builder *b = &l->b;
  Node *zero = plus_integer(b, 0);
  return build_if(b, zero->type, plus_is_nil(b, array), zero, length_of(b, array));
}

Node *plus_element(Lowerer *l, Nodes *steps, Node *array, Node *index) {
  Builder *b = &l->b;
  plus_fail_if(b, steps, plus_is_nil(b, array),
               build_panic(b, "attempt to index an array that is nil: no `new` has made it"));
  return element_of(b, array, index);
}

// ---- Two routines for each type of array. Each takes one parameter.

typedef Node *Routine(Lowerer *l, const Class *type, Node *parameter);

static Node *make(Lowerer *l, const Class *type, Node *length) {
  Builder *b = &l->b;
  Nodes steps = {0};
  plus_fail_if(b, &steps, build_binary(b, OP_LESS, length, plus_integer(b, 0)),
               build_panic(b, "attempt to make an array of negative size"));
  Node *array = fix_value(b, &steps, build_new(b, plus_core_type(l, type)->element, length));
  add_step(b, &steps, build_assign(b, plus_field(b, array, FIELD_LENGTH), length));
  if (type->element == l->all->character) { // every other default is all zeros
    Node *counter = set_aside(b, &steps, plus_integer(b, 0));
    Node *set = build_assign(b, element_of(b, array, build_copy(b, counter)),
                             plus_default(l, type->element));
    add_step(b, &steps, build_counting_loop(b, counter, length, set));
  }
  return after_steps(b, &steps, array);
}

static Node *write_text(Builder *b, const char *text) {
  return build_builtin(b, BUILTIN_write_text, (Node *[]){build_text(b, str_of(text))});
}

static Node *print(Lowerer *l, const Class *type, Node *array) {
  static const Builtin writers[BASIC_TYPE_COUNT] = {[TYPE_I32] = BUILTIN_write_int,
                                                    [TYPE_BOOL] = BUILTIN_write_bool,
                                                    [TYPE_U8] = BUILTIN_write_byte,
                                                    [TYPE_STR] = BUILTIN_write_text};
  Builder *b = &l->b;
  Nodes steps = {0};
  Nodes round = {0};
  add_step(b, &steps, write_text(b, "["));
  Node *counter = set_aside(b, &steps, plus_integer(b, 0));
  Node *index = build_copy(b, counter);
  add_step(
      b, &round,
      build_when(b, build_binary(b, OP_GREATER, index, plus_integer(b, 0)), write_text(b, ", ")));
  Node *write = build_builtin(b, writers[type->element->kind],
                              (Node *[]){build_copy(b, element_of(b, array, index))});
  add_step(b, &steps,
           build_counting_loop(b, counter, plus_length(l, array), after_steps(b, &round, write)));
  return after_steps(b, &steps, write_text(b, "]"));
}

static Node *call_routine(Lowerer *l, Map *made, Routine *routine, const char *verb,
                          const Class *type, Node *argument) {
  Function *function = map_get(made, type);
  if (!function) {
    Builder caller = l->b;
    Program *program = caller.program;
    const char *name = arena_format(program->arena, "%s_array_of_%s", verb, type->element->name);
    function = program_add_function(program, name, NO_SPAN, NULL);
    function->parameter_count = 1;
    l->b = (Builder){program, function, NO_SPAN};
    Variable *parameter = build_temporary(&l->b, argument->type);
    function->body = routine(l, type, build_copy(&l->b, build_variable(&l->b, parameter)));
    function->result = function->body->type;
    l->b = caller;
    map_put(program->arena, made, type, function);
  }
  return build_call(&l->b, function, &argument, 1);
}

Node *plus_new_array(Lowerer *l, const Class *type, Node *length) {
  return call_routine(l, &l->makers, make, "new", type, length);
}

Node *plus_print_array(Lowerer *l, const Class *type, Node *array) {
  if (type == l->all->nil) return write_text(&l->b, "[]");
  return call_routine(l, &l->printers, print, "out", type, array);
}
