// The MIPS file in simulators other than SPIM on a command line. None of those is needed here: we
// change the file's system calls, so that SPIM answers them as the other simulator would.

#include "tests/support/harness.h"

// Runs the instructions `stand_in` wherever the file would make that system call.
static const char *with_call_replaced(const char *assembly, int number, const char *stand_in) {
  Buffer changed = {.arena = test_arena()};
  for (Str rest = str_of(assembly); rest.length;) {
    Str line = str_cut(&rest, '\n');
    size_t id = changed.length;
    if (!str_is(line, "        syscall")) {
      buffer_printf(&changed, "%.*s\n", STR_ARG(line));
      continue;
    }
    buffer_printf(&changed, "bne $v0, %d, real%d_%zu\n%s\nj done%d_%zu\n", number, number, id,
                  stand_in, number, id);
    buffer_printf(&changed, "real%d_%zu:\n        syscall\ndone%d_%zu:\n", number, id, number, id);
  }
  return buffer_text(&changed).data;
}

// A window has a console, but calls 14 and 15 find no standard streams.
static Response run_in_a_window(const char *source, const char *input) {
  const char *assembly = TR_ON(source, "--emit=mips").out;
  assembly = with_call_replaced(assembly, 14, "li $v0, -1");
  return run_in_spim(with_call_replaced(assembly, 15, "li $v0, -1"), "", input);
}

// MARS enters `main` with $ra 0, and starts the heap at 0x10040000 whatever lies there. Its calls 4
// and 8 are of no use to us, so here they do nothing.
static Response run_as_in_mars(const char *source, const char *input) {
  const char *assembly = TR_ON(source, "--emit=mips").out;
  assembly = with_call_replaced(with_call_replaced(assembly, 4, "nop"), 8, "nop");
  assembly = with_call_replaced(assembly, 9, "move $v0, $k0\naddu $k0, $k0, $a0");
  scratch_file("start.s", ".text\n.globl __start\n__start:\n"
                          "li $k0, 0x10040000\nli $ra, 0\nj main\n");
  return run_in_spim(assembly, "-exception_file start.s -sdata 4194304 -ldata 4194304", input);
}

static const char ECHO[] = "fn main() { for line in std::io::stdin().lines() {\n"
                           "  let line = line.unwrap(); println!(\"{} {line}\", line.len()); } }";

Test(simulators, a_window_reads_and_writes_on_its_console) {
  Response got = run_in_a_window(ECHO, "añb\n\nlast");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "4 añb\n0 \n4 last\n");
}

Test(simulators, a_window_without_standard_error_shows_a_panic_on_its_console) {
  Response got = run_in_a_window("fn main() { print!(\"a \"); panic!(\"no\") }", "");
  expect_status(got, STATUS_PANIC);
  cr_expect_str_eq(got.out, "a <stdin>:1:27: error: panicked: no\n");
}

Test(simulators, the_console_carries_lines_of_any_length) {
  for (size_t length = 118; length < 132; length++) {
    const char *line = repeated("x", length);
    cr_expect_str_eq(run_in_a_window(ECHO, arena_format(test_arena(), "%s\nz\n", line)).out,
                     arena_format(test_arena(), "%zu %s\n1 z\n", length, line));
  }
}

Test(simulators, the_console_carries_zero_bytes) {
  const char *assembly = TR_ON(ECHO, "--emit=mips").out;
  cr_assert_null(write_file(scratch_file("zeros", NULL), (Str){"\0a\0\0\nb\0", 7}));
  run_in_spim(assembly, "<zeros >echoed", "");
  Buffer echoed = {.arena = test_arena()};
  cr_assert_null(read_file(scratch_file("echoed", NULL), &echoed));
  const char wanted[] = "\n4 \0a\0\0\n2 b\0\n"; // after the banner
  size_t length = sizeof wanted - 1;
  cr_assert_geq(echoed.length, length);
  cr_expect_arr_eq(echoed.data + echoed.length - length, wanted, length);
}

// QtSpim decodes each string by itself. Here a bar follows each.
Test(simulators, a_long_text_is_cut_between_characters) {
  const char *text = arena_format(test_arena(), "x%s", repeated("😀", 40));
  const char *source = arena_format(test_arena(), "fn main() { print!(\"%s\") }", text);
  const char *assembly = with_call_replaced(TR_ON(source, "--emit=mips").out, 4,
                                            "syscall\nli $a0, 124\nli $v0, 11\nsyscall");
  cr_expect_str_eq(run_in_spim(assembly, "", "").out,
                   arena_format(test_arena(), "x%s|%s|", repeated("😀", 30), repeated("😀", 10)));
}

Test(simulators, mars_reads_and_writes_by_descriptor) {
  Response got = run_as_in_mars(ECHO, "añb\nlast");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "4 añb\n4 last\n");
}

Test(simulators, the_heap_of_mars_keeps_clear_of_large_data) {
  const char *source = arena_format(test_arena(),
                                    "fn main() { let text = \"%s\"; let heap = vec![7_u8; 40];\n"
                                    "  print!(\"{} {}\", &text[196000..198000], heap[39]); }",
                                    repeated("0123456789", 30000));
  Response got = run_as_in_mars(source, "");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, arena_format(test_arena(), "%s 7", repeated("0123456789", 200)));
}

Test(simulators, no_byte_is_written_as_a_number_that_mars_warns_of) {
  const char *assembly = TR_ON("fn main() { print!(\"ñ\") }", "--emit=mips").out;
  expect_contains(assembly, ".byte   -61\n        .byte   -79\n");
}
