// The stack machine: its manual, what a run leaves behind, and what its loader must not change.

#include "backends/vm/machine.h"
#include "runtime/ast/build.h"
#include "tests/support/expectations.h"

static const char *operands_in_manual(const char *words) {
  return *words ? arena_format(test_arena(), " %s ", words) : " ";
}

Test(vm, the_manual_has_exactly_the_table_of_opcodes) {
  static const char *const parameters[] = {
      [PARAMETER_NONE] = "",
      [PARAMETER_LITERAL] = " literal",
      [PARAMETER_VARIABLE] = " variable",
      [PARAMETER_FUNCTION] = " function",
      [PARAMETER_TYPE] = " type",
      [PARAMETER_FIELD] = " field",
      [PARAMETER_OPERATOR] = " operator",
      [PARAMETER_BUILTIN] = " name",
      [PARAMETER_ADDRESS] = " address",
      [PARAMETER_COUNT] = " count",
      [PARAMETER_SIZE] = " size",
  };
  Buffer table = {.arena = test_arena()};
  buffer_put(&table, "\n| Instruction | Takes | Gives | Meaning |\n|---|---|---|---|\n");
  for (const OpcodeInfo *row = VM_OPCODES; row < VM_OPCODES + VM_OPCODE_COUNT; row++)
    buffer_printf(&table, "| `%s%s` |%s|%s| %s |\n", row->mnemonic, parameters[row->parameter],
                  operands_in_manual(row->takes), operands_in_manual(row->gives), row->meaning);
  buffer_put(&table, "\n");
  cr_expect(strstr(contents_of("docs/vm.md"), buffer_text(&table).data),
            "docs/vm.md must have this table:%s", table.data);
}

static unsigned normal_ends;

static void run_and_look_for_leftovers(Run *run) {
  Vml vml = vm_compile(run->arena, run->program);
  Machine m;
  vm_execute(&m, run, vm_load(run, &vml));
  if (run->outcome.status != STATUS_OK) return;
  normal_ends++;
  cr_expect_eq(m.operands.top, m.operands.start, "operands are left");
  cr_expect_eq(m.returns.top, m.returns.start, "calls are left");
  cr_expect_eq(m.frames.top, m.frames.start, "frames are left");
  cr_expect_eq(run->heap.live_blocks, 0, "owned blocks are left");
  if (run->program->has_exclusive_borrows) cr_expect_eq(run->heap.traced_size, 0);
}

static const Backend INSPECTED = {
    .name = "inspected", .can_trace = true, .run = run_and_look_for_leftovers};

static Response run_inspected(const char *input, const char *const *arguments) {
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){&INSPECTED, NULL};
  return call_tr(&registry, input, arguments);
}

// One test for them all, since a process for each would take longer than most of the programs.
Test(vm, every_program_that_ends_normally_leaves_the_stacks_and_the_heap_empty) {
  Paths files = {0};
  cr_assert_null(list_files(test_arena(), "tests/programs", &files));
  cr_assert_null(list_files(test_arena(), "examples", &files));
  VEC_EACH (i, files) {
    const char *path = files.items[i];
    if (!frontend_for_extension(&STANDARD_REGISTRY, path) || strstr(path, "/stuck/")) continue;
    Expectations wanted = read_expectations(contents_of(path));
    if (wanted.status != STATUS_OK) continue;
    VEC_PUSH(test_arena(), wanted.options, path);
    VEC_PUSH(test_arena(), wanted.options, NULL);
    Response got = run_inspected(buffer_text(&wanted.in).data, wanted.options.items);
    cr_expect_eq(got.status, STATUS_OK, "%s: %s", path, got.err);
  }
  cr_expect_geq(normal_ends, 30);
}

// A traced run joins no instructions, so this holds the loader's two ways against each other.
static void expect_output(const char *source, const char *output) {
  const char *const arguments[] = {"--trace", "-", NULL};
  for (size_t is_plain = 0; is_plain < 2; is_plain++) {
    Response got = run_inspected(source, arguments + is_plain);
    expect_status(got, STATUS_OK);
    cr_expect_str_eq(got.out, output, "printed %s", got.out);
  }
}

Test(vm, break_and_return_discard_unfinished_operands) {
  expect_output("fn first(a: (u8, &str), b: i64) -> i64 { a.0 as i64 + b }\n"
                "fn early(n: i64) -> (i64, i64) {\n"
                "  (n, 1 + first((2, \"x\"), if n > 0 { return (7, 8) } else { 3 }))\n"
                "}\n"
                "fn main() {\n"
                "  let mut n = 0;\n"
                "  let sum = 100 + loop {\n"
                "    n += 1;\n"
                "    n = 2 * (n + if n == 1 { continue } else if n > 9 { break n } else { 1 });\n"
                "  };\n"
                "  print!(\"{} {:?} {:?}\", sum, early(1), early(0));\n"
                "}",
                "117 (7, 8) (0, 6)");
}

Test(vm, an_operand_that_a_jump_lands_behind_is_not_joined_with_its_user) {
  expect_output(
      "fn f(c: bool, a: i32, b: i32) -> i32 { 100 - if c { a } else { b } }\n"
      "fn g(c: bool, a: i32) -> i32 { if if c { a > 0 } else { a < 0 } { 1 } else { 0 } }\n"
      "fn main() {\n"
      "  print!(\"{} {} {} {}\", f(true, 1, 2), f(false, 1, 2), g(true, 5), g(false, 5));\n"
      "}",
      "99 98 1 0");
}

Test(vm, a_comparison_with_nan_is_false_however_it_jumps) {
  expect_output(
      "fn f(a: f64, b: f64) {\n"
      "  if a < b { print!(\"<\") } if a <= b { print!(\"l\") } if a == b { print!(\"=\") }\n"
      "  if a > b { print!(\">\") } if a >= b { print!(\"g\") } if a != b { print!(\"!\") }\n"
      "  if !(a < b) { print!(\"n\") } if !(a >= b) { print!(\"m\") } print!(\" \");\n"
      "}\n"
      "fn main() { f(1.0, 2.0); f(2.0, 2.0); f(f64::NAN, 2.0); }",
      "<l!m l=gn !nm ");
}

Test(vm, the_operand_stack_grows_under_waiting_operands) {
  Response got =
      run_inspected("fn sum(n: u64) -> u64 { if n == 0 { 0 } else { n + (n * 2 + sum(n - 1)) } }\n"
                    "fn main() { print!(\"{}\", sum(90000)); }",
                    (const char *const[]){"-", NULL});
  cr_expect_str_eq(got.out, "12150135000");
}

Test(vm, waiting_operands_count_toward_the_stack_limit) {
  Response got = TR_ON("const BIG: [u64; 10000] = [0; 10000];\n"
                       "fn both(a: [u64; 10000], b: u64) -> u64 { a[0] + b }\n"
                       "fn f() -> u64 { both(BIG, f()) }\n"
                       "fn main() { f(); }",
                       "--backend=vm", "--max-heap=1M", "--error-format=short");
  expect_status(got, STATUS_LIMIT);
  expect_contains(got.err, "<stdin>:3:");
  expect_contains(got.err, "stack limit reached");
}

Test(vm, a_step_is_a_call_or_a_round_of_a_loop) {
  const char *source = "fn f() {} fn main() { let mut i = 0; while i < 5 { f(); i += 1; } }";
  expect_status(TR_ON(source, "--backend=vm", "--max-steps=10"), STATUS_OK);
  expect_status(TR_ON(source, "--backend=vm", "--max-steps=9"), STATUS_LIMIT);
  expect_status(TR_ON(source, "--backend=vm", "--max-steps=10", "--trace"), STATUS_OK);
  expect_status(TR_ON(source, "--backend=vm", "--max-steps=9", "--trace"), STATUS_LIMIT);
}

Test(vm, an_object_that_only_an_operand_refers_to_is_kept) {
  Response got = TR_ON("class Box { pub Str: s; create(Str: t) { s = t.concat(\"!\"); }\n"
                       "  fn join(Box: a, Box: b) -> Str { return s.concat(a.s).concat(b.s); } }\n"
                       "fn main() {\n"
                       "  IO.out_string((new Box(\"a\")).join(new Box(\"b\"), new Box(\"c\")));\n"
                       "}",
                       "--backend=vm", "--gc-stress");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "a!b!c!");
}

Test(vm, the_trace_cuts_long_stacks_and_values_short) {
  const char *trace =
      TR_ON("fn sum(n: u8) -> u8 { if n == 0 { 0 } else { n + sum(n - 1) } }\n"
            "fn main() { let a = ([1, 2, 3, 4, 5, 6, 7u8], \"0123456789\".repeat(4)); sum(12); }",
            "--backend=vm", "--trace")
          .err;
  expect_contains(trace, "[12: u8, 11: u8, 10: u8, sum: fn]\n");
  expect_contains(trace, "[..., 8: u8, 7: u8, 6: u8, 5: u8, 4: u8, 3: u8, 2: u8, 1: u8]\n");
  expect_contains(trace, "([1, 2, 3, 4, 5, 6, ...], \"01234567890123456789012345678901\"...)");
}

Test(vm, the_trace_does_not_read_freed_text) {
  Response got = TR_ON("fn f(a: &str, b: u8) {}\n"
                       "fn main() { let s = String::from(\"gone\"); f(&s, { drop(s); return }); }",
                       "--backend=vm", "--trace");
  expect_status(got, STATUS_OK);
  expect_contains(got.err, "[<dead>: str]");
}

static bool capture(void *buffer, Str text) {
  buffer_add(buffer, text);
  return true;
}

Test(vm, an_aggregate_has_the_size_of_its_type_whatever_its_parts) {
  Arena *arena = test_arena();
  Names names = {.arena = arena};
  Types *types = types_create(arena, &names, HOST_TARGET);
  Program *program = program_create(arena, source_create(arena, "test", str_of("test")), types);
  const Type *unit = type_basic(types, TYPE_UNIT);
  const Type *u8 = type_basic(types, TYPE_U8);
  Builder b = {program, program_add_function(program, "main", (Span){0, 4}, unit), {0, 4}};
  program->entry = b.function;

  Field overlaid[] = {{.type = u8}, {.type = type_basic(types, TYPE_STR)}};
  Type either = {TYPE_RECORD,    "either",   sizeof(Str),
                 sizeof(void *), .count = 2, .fields = overlaid};
  const Type *pair = type_record(types, NULL, (Field[]){{.type = &either}, {.type = u8}}, 2);
  Node *parts[] = {build_aggregate(&b, &either, (Node *[]){build_constant(&b, u8, (Scalar){4})}, 1),
                   build_constant(&b, u8, (Scalar){2})};
  Variable *v = build_temporary(&b, pair);
  Node *first = build_copy(&b, build_field(&b, build_field(&b, build_variable(&b, v), 0), 0));
  Node *second = build_copy(&b, build_field(&b, build_variable(&b, v), 1));
  Node *body[] = {build_let(&b, v, build_aggregate(&b, pair, parts, 2)),
                  build_builtin(&b, BUILTIN_write_int, &first),
                  build_builtin(&b, BUILTIN_write_int, &second)};
  b.function->body = build_block(&b, unit, body, COUNT_OF(body));

  Buffer out = {.arena = arena};
  Buffer trace = {.arena = arena};
  RunOptions options = {{{capture, &out}, {capture, &trace}}, DEFAULT_LIMITS, TRACE_RULES};
  cr_expect_eq(backend_run(&INSPECTED, program, options, NULL).status, STATUS_OK);
  cr_expect_str_eq(buffer_text(&out).data, "42");
  expect_contains(buffer_text(&trace).data, "[(...): either, 2: u8]");
}
