// The canonical AST by itself, built by hand: what the verifier refuses, and what the back ends
// must do with the parts that no front end need use.

#include "runtime/ast/steps.h"
#include "runtime/ast/verify.h"
#include "tests/support/harness.h"
#include "tools/tr/launcher.h"

static Builder start(void) {
  Arena *arena = test_arena();
  Names *names = NEW(arena, Names);
  names->arena = arena;
  Program *program = program_create(arena, source_create(arena, "test", str_of("test")),
                                    types_create(arena, names, HOST_TARGET));
  program->entry =
      program_add_function(program, "main", (Span){0, 4}, type_basic(program->types, TYPE_UNIT));
  return (Builder){program, program->entry, {0, 4}};
}

static const Type *i32(const Builder *b) {
  return type_basic(b->program->types, TYPE_I32);
}

static Node *number(Builder *b, int64_t value) {
  return build_constant(b, i32(b), (Scalar){.integer = value});
}

static Node *print(Builder *b, Node *value) {
  return build_builtin(b, BUILTIN_write_int, &value);
}

#define SET_BODY(b, ...)                                                                           \
  ((b)->function->body = build_block(b, (b)->function->result, (Node *[]){__VA_ARGS__},            \
                                     COUNT_OF(((Node *[]){__VA_ARGS__}))))

static const char *verifier_note(const Builder *b) {
  Diagnostics diagnostics = {.arena = test_arena()};
  return verify_program(b->program, &diagnostics) ? "" : diagnostics.list.items[0]->note;
}

static bool capture(void *buffer, Str text) {
  buffer_add(buffer, text);
  return true;
}

static void expect_everywhere(const Builder *b, const char *output, Status status) {
  cr_assert_str_empty(verifier_note(b));
  for (const Backend *const *backend = STANDARD_REGISTRY.backends; *backend; backend++) {
    Buffer out = {.arena = test_arena()};
    RunOptions options = {
        .console.out = {capture, &out}, .limits = DEFAULT_LIMITS, .launcher = &PROCESS_LAUNCHER};
    cr_expect_eq(backend_run(*backend, b->program, options, NULL).status, status, "%s",
                 (*backend)->name);
    cr_expect_str_eq(buffer_text(&out).data, output, "%s printed %s", (*backend)->name, out.data);
  }
}

Test(verifier, refuses_operands_of_different_types) {
  Builder b = start();
  SET_BODY(&b, print(&b, build_binary(&b, OP_ADD, number(&b, 1), build_bool(&b, true))));
  expect_contains(verifier_note(&b), "an ill-typed node (binary)");
}

Test(verifier, refuses_a_variable_after_its_block) {
  Builder b = start();
  Variable *x = build_temporary(&b, i32(&b));
  Node *let = build_let(&b, x, number(&b, 1));
  SET_BODY(&b, build_block(&b, let->type, &let, 1),
           print(&b, build_copy(&b, build_variable(&b, x))));
  expect_contains(verifier_note(&b), "a name out of scope (variable)");
}

Test(verifier, refuses_a_break_outside_its_label) {
  Builder b = start();
  SET_BODY(&b, build_break(&b, b.function->label_count++, NULL));
  expect_contains(verifier_note(&b), "a name out of scope (break)");
}

Test(verifier, refuses_a_place_for_a_value) {
  Builder b = start();
  SET_BODY(&b, print(&b, build_variable(&b, program_add_global(b.program, "g", NO_SPAN, i32(&b)))));
  expect_contains(verifier_note(&b), "a malformed node (builtin)");
}

// box = new; address = &box.0; `between`; print(*address)
static const char *note_on_use_after(Builder *b, Node *(*between)(Builder *b, Node *release)) {
  Type *record = type_declare_record(b->program->types, "Box");
  record->is_owned = true;
  type_define_record(b->program->types, record, &(Field){.name = "value", .type = i32(b)}, 1);
  b->program->is_borrow_checked = true;
  Nodes steps = {0};
  Node *box = fix_value(b, &steps, build_new(b, record, NULL));
  Node *address = fix_value(b, &steps, build_borrow(b, build_field(b, build_deref(b, box), 0), 0));
  add_step(b, &steps, between(b, build_builtin(b, BUILTIN_free, &box)));
  add_step(b, &steps, print(b, build_copy(b, build_deref(b, address))));
  b->function->body = as_statement(b, &steps);
  return verifier_note(b);
}

static Node *always(Builder *b MAYBE_UNUSED, Node *release) {
  return release;
}

static Node *on_the_way_out(Builder *b, Node *release) {
  Node *steps[] = {release, build_return(b, NULL)};
  return build_when(b, build_bool(b, false), build_block(b, release->type, steps, 2));
}

Test(verifier, refuses_an_address_into_what_is_freed) {
  Builder b = start();
  expect_contains(note_on_use_after(&b, always), "a use of freed memory (deref)");
  b = start();
  cr_expect_str_empty(note_on_use_after(&b, on_the_way_out));
}

Test(verifier, refuses_to_throw_away_what_owns_memory) {
  Builder b = start();
  SET_BODY(&b, build_builtin(&b, BUILTIN_string_new, NULL), build_unit(&b));
  expect_contains(verifier_note(&b), "an ill-typed node (block)");
}

Test(core, an_index_is_checked_at_both_ends) {
  for (int64_t bad = -1; bad <= 2; bad += 3) {
    Builder b = start();
    Variable *array = build_temporary(&b, type_array(b.program->types, i32(&b), 2));
    Node *place = build_variable(&b, array);
    Node *one = build_binary(&b, OP_ADD, number(&b, 0), number(&b, 1));
    SET_BODY(
        &b,
        build_let(&b, array,
                  build_aggregate(&b, array->type, (Node *[]){number(&b, 7), number(&b, 8)}, 2)),
        build_assign(&b, build_index(&b, place, one), number(&b, 9)),
        print(&b, build_copy(&b, build_index(&b, place, number(&b, 0)))),
        print(&b, build_copy(&b, build_index(&b, place, one))),
        print(&b, build_copy(&b, build_index(&b, place, number(&b, bad)))));
    expect_everywhere(&b, "79", STATUS_PANIC);
  }
}

Test(core, a_function_can_be_called_through_its_address) {
  Builder b = start();
  Builder twice = {b.program, program_add_function(b.program, "twice", NO_SPAN, i32(&b)), NO_SPAN};
  Node *n = build_copy(&twice, build_variable(&twice, build_temporary(&twice, i32(&b))));
  twice.function->parameter_count = 1;
  SET_BODY(&twice, build_binary(&twice, OP_ADD, n, n));

  Node *address = build_function(&b, twice.function);
  Node *global = build_variable(&b, program_add_global(b.program, "f", NO_SPAN, address->type));
  SET_BODY(&b, build_assign(&b, global, address),
           print(&b, build_apply(&b, (Node *[]){build_copy(&b, global), number(&b, 21)}, 2)));
  expect_everywhere(&b, "42", STATUS_OK);
}

Test(smallstep, is_stuck_on_a_moved_value) {
  Builder b = start();
  Variable *x = build_temporary(&b, i32(&b));
  Node *use = print(&b, build_move(&b, build_variable(&b, x)));
  SET_BODY(&b, build_let(&b, x, number(&b, 1)), use, use);
  Buffer out = {.arena = test_arena()};
  RunOptions options = {.console.out = {capture, &out}, .limits = DEFAULT_LIMITS};
  Outcome outcome =
      backend_run(find_backend(&STANDARD_REGISTRY, "smallstep"), b.program, options, NULL);
  cr_assert_eq(outcome.status, STATUS_PANIC);
  expect_contains(outcome.message, "stuck at step");
  expect_contains(outcome.message, "use of a moved value");
}

Test(types, are_laid_out_for_their_target) {
  Names names = {.arena = test_arena()};
  Types *types = types_create(test_arena(), &names, (Target){.pointer_size = 4, .usize_size = 4});
  Field fields[] = {{.type = type_basic(types, TYPE_U8)},
                    {.type = type_basic(types, TYPE_STRING)},
                    {.type = type_basic(types, TYPE_BOOL)}};
  const Type *record = type_record(types, NULL, fields, COUNT_OF(fields));
  cr_expect_str_eq(record->name, "(u8, String, bool)");
  cr_expect_eq(record->fields[2].offset, 16);
  cr_expect_eq(record->size, 20);
  cr_expect(record->owns_heap);
  cr_expect_eq(record, type_record(types, NULL, fields, COUNT_OF(fields)));
}
