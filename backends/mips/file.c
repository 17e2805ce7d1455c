// file.c: the start-up code and the data, and the file that joins them with the rest.

#include <stdlib.h>

#include "backends/mips/mips.h"
#include "runtime/ast/retarget.h"
#include "runtime/text/unicode.h"

enum {
  STACK_RESERVE = 1024, // below the floor, for the support routines
  HEAP_GRANULE = 512, // the collector's index must come out as whole words, and keep blocks aligned
  WORDS_IN_A_LINE = 8,
};

static void put_start(Generator *g) {
  Setting setting = g->setting;
  uint32_t bottom = STACK_TOP - setting.stack_size;
  buffer_put(&g->code, "        .text\n        .globl  main\nmain:\n");
  put(g, "sw $sp, stack_top");
  put(g, "li $fp, 0x%08x         # the floor of the stack", bottom + STACK_RESERVE);
  if (setting.is_hosted) {
    put(g, "li $gp, %d", (int)scalar_wrap(TYPE_I32, setting.limits.depth + 1).integer);
  } else {
    put(g, "sw $zero, -%d($fp)       # SPIM makes all of the stack at once",
        STACK_RESERVE - 2 * WORD);
    put(g, "sw $ra, main_caller        # tells SPIM from MARS; see rt_send");
  }
  put(g, "li $s7, 0");
  put(g, "jal %s", named_label(g, 'f', g->program->entry->index, g->program->entry->name));
  put(g, "li $a0, 0");
  put(g, "j %s", support_label(g, "rt_exit"));
  if (setting.stresses_collector) support_label(g, "stress");
}

// ---- Data

static bool is_needed(Generator *g, const char *label) {
  return map_get(&g->support, names_intern(&g->names, str_of(label)));
}

static void add_word(Buffer *out, const char *label, uint64_t value) {
  buffer_printf(out, "%s:\n        .word   %u\n", label, (unsigned)value);
}

static void add_globals(Generator *g, Buffer *out, bool tables) {
  VEC_EACH (i, g->program->globals.list) {
    const Variable *global = g->program->globals.list.items[i];
    if ((global->table != NULL) != tables) continue;
    buffer_printf(out, "%s:\n", named_label(g, 'g', global->index, global->name));
    if (!global->table) {
      buffer_printf(out, "        .space  %u\n",
                    (global->type->size ? words_in(global->type) : 1) * WORD);
      continue;
    }
    EACH_CHILD (entry, global->table)
      buffer_printf(out, "        .word   %s\n",
                    named_label(g, 'f', entry->as.function->index, entry->as.function->name));
  }
}

static void add_sites(Generator *g, Buffer *out) {
  const Source *source = g->program->source;
  buffer_put(out, "\n# The line and column of each site.\nsites:\n");
  VEC_EACH (i, g->sites) {
    Span span = g->sites.items[i];
    Position at = span_is_visible(span) ? source_position(source, span.start) : (Position){1, 1};
    buffer_printf(out, "        .word   %u, %u\n", at.line, at.column);
  }
  buffer_put(out, "source_name:\n");
  put_bytes(out, (Str){source->name, strlen(source->name) + 1});
}

static void add_unicode_table(Generator *g, Buffer *out, const char *name, UnicodeRows rows) {
  const char *label = arena_format(g->arena, "unicode_%s", name);
  if (!is_needed(g, label)) return;
  buffer_printf(out, "\n%s:\n        .word   %zu, %zu", label, rows.count, rows.row_size);
  for (size_t i = 0; i < rows.count * rows.row_size / WORD; i++)
    buffer_printf(out, "%s%d", i % WORDS_IN_A_LINE ? ", " : "\n        .word   ",
                  (int)scalar_load(TYPE_I32, (const Byte *)rows.first + i * WORD).integer);
  buffer_put(out, "\n");
}

static void add_unicode_tables(Generator *g, Buffer *out) {
  static const char *const properties[] = {
      [UNICODE_ALPHABETIC] = "alphabetic",         [UNICODE_LOWERCASE] = "lowercase",
      [UNICODE_UPPERCASE] = "uppercase",           [UNICODE_NUMERIC] = "numeric",
      [UNICODE_WHITESPACE] = "whitespace",         [UNICODE_CASED] = "cased",
      [UNICODE_CASE_IGNORABLE] = "case_ignorable", [UNICODE_ESCAPED] = "escaped"};
  static const char *const cases[] = {[UPPER_RUNS] = "upper_runs",
                                      [UPPER_EXPANSIONS] = "upper_expansions",
                                      [LOWER_RUNS] = "lower_runs",
                                      [LOWER_EXPANSIONS] = "lower_expansions"};
  for (UnicodeProperty i = 0; i < COUNT_OF(properties); i++)
    add_unicode_table(g, out, properties[i], unicode_property_rows(i));
  for (CaseTable i = 0; i < COUNT_OF(cases); i++)
    add_unicode_table(g, out, cases[i], unicode_case_rows(i));
}

static void add_data(Generator *g, Buffer *out, Str support_data) {
  buffer_put(out, "\n        .data\n");
  add_word(out, "stack_top", 0);
  if (!g->setting.is_hosted) add_word(out, "main_caller", 0);
  if (is_needed(g, "rt_heap_limit"))
    add_word(out, "rt_heap_limit", (uint64_t)(g->setting.heap_size / HEAP_GRANULE) * HEAP_GRANULE);
  if (counts_steps(g->setting)) add_word(out, "steps_left", g->setting.limits.steps);
  buffer_put(out, "globals:\n");
  add_globals(g, out, false);
  add_word(out, "globals_end", 0);
  add_globals(g, out, true);
  add_unicode_tables(g, out);
  if (is_needed(g, "sites")) add_sites(g, out);
  buffer_put(out, "\n");
  buffer_add(out, buffer_text(&g->texts));
  buffer_add(out, support_data);
  if (!is_needed(g, "data_end")) return;
  buffer_put(out, "\n        .align  2\n");
  add_word(out, "data_end", 0);
}

// ---- The file

// At most how many bytes a line assembles to. Pseudo-instructions become two, or a few more.
static size_t size_of_line(Str line) {
  static const char *const single[] = {
      "move", "addu", "addiu", "subu", "j",   "jal", "jr",  "jalr", "beqz", "bnez", "bltz",
      "and",  "or",   "xor",   "sll",  "srl", "sra", "slt", "mul",  "mult", "mflo", "mfhi"};
  if (!str_starts_with(line, "        ") || line.data[8] == '#') return 0;
  Str operands = str_slice(line, 8, line.length);
  Str word = str_cut(&operands, ' ');
  size_t commas = 0;
  for (size_t i = 0; i < operands.length; i++) commas += operands.data[i] == ',';
  if (str_is(word, ".space")) return strtoul(operands.data, NULL, 10);
  if (str_is(word, ".word")) return (commas + 1) * WORD;
  if (word.data[0] == '.') return operands.length;
  for (size_t i = 0; i < COUNT_OF(single); i++)
    if (str_is(word, single[i])) return WORD;
  if (str_starts_with(operands, "  ") && line.data[line.length - 1] == ')') return WORD;
  return (size_t)(str_is(word, "seq") ? 5 : 2) * WORD;
}

static size_t size_of(Str text) {
  size_t size = 0;
  while (text.length) size += size_of_line(str_cut(&text, '\n'));
  return size;
}

static void add_heading(Generator *g, Buffer *out, const Assembly *assembly) {
  put_comment(
      out, "",
      str_of(arena_format(g->arena, "%s, compiled to MIPS32 by tr.", g->program->source->name)));
  buffer_printf(out, "# Run it with: spim %s-file FILE\n", mips_size_options(g->arena, assembly));
  buffer_put(out,
             "#\n"
             "# $a0-$a3 and then 0($sp) on: the words of the arguments    $v0, $v1: the result\n"
             "# $t0-$t6, $s0-$s6: variables    $t7-$t9: scratch    $fp: the floor of the stack\n"
             "# $s7: the site, which is the place in the source that a failure would be at\n\n");
}

static size_t segment_for(size_t size) {
  enum { START_UP_CODE = 1024 };
  return align_up(size + START_UP_CODE, SPIM_SEGMENT_SIZE);
}

const char *mips_size_options(Arena *arena, const Assembly *assembly) {
  if (assembly->code_size <= SPIM_SEGMENT_SIZE && assembly->data_size <= SPIM_SEGMENT_SIZE)
    return "";
  size_t data = assembly->data_size + SPIM_SEGMENT_SIZE; // the program's data starts that far in
  return arena_format(arena, "-stext %zu -sdata %zu -ldata %zu ", assembly->code_size, data,
                      data + SPIM_DATA_LIMIT);
}

Assembly mips_assemble(Arena *arena, const Program *program, Setting setting) {
  Buffer empty = {.arena = arena};
  Generator g = {arena,
                 program_for_target(arena, program, MIPS_TARGET),
                 setting,
                 empty,
                 empty,
                 .names = {.arena = arena},
                 .handler_code = empty};
  VEC_PUSH(arena, g.sites, program->entry->span);
  TacProgram tac = tac_translate(arena, g.program, setting.optimises);
  put_start(&g);
  for (uint32_t i = 0; i < tac.count; i++)
    if (tac.functions[i].code.count) translate_function(&g, &tac.functions[i]);
  buffer_add(&g.code, buffer_text(&g.handler_code));
  buffer_put(&g.code, "\n# ---- Run-time support\n");
  Buffer support_data = empty;
  link_support(&g, &g.code, &support_data);
  Buffer data = empty;
  add_data(&g, &data, buffer_text(&support_data));

  Assembly assembly = {.code_size = segment_for(size_of(buffer_text(&g.code))),
                       .data_size = segment_for(size_of(buffer_text(&data))),
                       .sites = g.sites};
  Buffer file = empty;
  add_heading(&g, &file, &assembly);
  buffer_add(&file, buffer_text(&g.code));
  buffer_add(&file, buffer_text(&data));
  assembly.text = buffer_text(&file);
  return assembly;
}
