// text.c: writes instructions, comments and labels.

#include <ctype.h>

#include "backends/mips/mips.h"

void put(Generator *g, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Str operands = str_of(arena_vformat(g->arena, format, arguments));
  va_end(arguments);
  Str mnemonic = str_cut(&operands, ' ');
  buffer_printf(&g->code, "        %-7.*s %.*s\n", STR_ARG(mnemonic), STR_ARG(operands));
  g->instruction_count++;
}

void put_label(Generator *g, const char *label) {
  buffer_printf(&g->code, "%s:\n", label);
}

static bool is_plain(char c) {
  return c >= ' ' && c <= '~';
}

// Assemblers differ on what else they take, so it is all ASCII.
void put_comment(Buffer *out, const char *indent, Str text) {
  enum { LONGEST = 100 };
  buffer_printf(out, "%s# ", indent);
  for (size_t i = 0; i < text.length && i < LONGEST; i++)
    buffer_repeat(out,
                  (char)(is_plain(text.data[i]) ? text.data[i]
                         : text.data[i] == '\t' ? ' '
                                                : '?'),
                  1);
  buffer_put(out, text.length > LONGEST ? "...\n" : "\n");
}

void put_branch(Generator *g, Operator op, bool is_signed, const char *a, const char *b,
                const char *label) {
  static const char *const mnemonics[OPERATOR_COUNT] = {
      [OP_EQUAL] = "beq",      [OP_NOT_EQUAL] = "bne", [OP_LESS] = "blt",
      [OP_LESS_EQUAL] = "ble", [OP_GREATER] = "bgt",   [OP_GREATER_EQUAL] = "bge"};
  const char *target = g->has_far_jumps ? fresh_label(g) : label;
  if (g->has_far_jumps) op = opposite_comparison(op);
  bool is_equality = op == OP_EQUAL || op == OP_NOT_EQUAL;
  if ((is_signed || is_equality) && strcmp(b, "$zero") == 0)
    put(g, "%sz %s, %s", mnemonics[op], a, target);
  else
    put(g, "%s%s %s, %s, %s", mnemonics[op], is_signed || is_equality ? "" : "u", a, b, target);
  if (!g->has_far_jumps) return;
  put(g, "j %s", label);
  put_label(g, target);
}

// Library code leaves the site as its caller set it.
void put_site(Generator *g) {
  if (!span_is_visible(g->span)) return;
  if (!span_equal(VEC_LAST(g->sites), g->span)) VEC_PUSH(g->arena, g->sites, g->span);
  Position at = source_position(g->program->source, g->span.start);
  put(g, "li %-23s # at %u:%u", arena_format(g->arena, "$s7, %u", g->sites.count - 1), at.line,
      at.column);
}

const char *fresh_label(Generator *g) {
  return arena_format(g->arena, "L%u", ++g->label_count);
}

// The number keeps it apart from its namesakes, and from the mnemonics.
const char *named_label(Generator *g, char prefix, uint32_t index, Name name) {
  enum { LONGEST = 40 };
  Buffer label = {.arena = g->arena};
  buffer_printf(&label, "%c%u_", prefix, index);
  for (; name && *name && label.length < LONGEST; name++)
    buffer_repeat(&label, (char)(is_plain(*name) && isalnum(*name) ? *name : '_'), 1);
  return buffer_text(&label).data;
}

// Assemblers differ on escapes too, so a byte that would need one is written as a number. It
// is signed, since MARS warns of one over 127.
void put_bytes(Buffer *out, Str text) {
  enum { LONGEST = 72 };
  for (size_t at = 0; at < text.length;) {
    size_t end = at;
    while (end < text.length && end - at < LONGEST && is_plain(text.data[end]) &&
           !strchr("\"\\", text.data[end]))
      end++;
    if (end > at)
      buffer_printf(out, "        .ascii  \"%.*s\"\n", STR_ARG(str_slice(text, at, end)));
    else
      buffer_printf(out, "        .byte   %d\n", (signed char)text.data[end++]);
    at = end;
  }
}

const char *text_label(Generator *g, Str text) {
  Name key = names_intern(&g->names, text);
  char *label = map_get(&g->text_labels, key);
  if (label) return label;
  label = (char *)arena_format(g->arena, "text%u", g->text_labels.count);
  map_put(g->arena, &g->text_labels, key, label);
  buffer_printf(&g->texts, "%s:\n", label);
  put_bytes(&g->texts, text.length ? text : (Str){"", 1});
  return label;
}

const char *support_label(Generator *g, const char *label) {
  Name name = names_intern(&g->names, str_of(label));
  map_put(g->arena, &g->support, name, (void *)name);
  return name;
}

static const char *stub_label(Generator *g, const char *handler) {
  if (!g->stubs.count || VEC_LAST(g->stubs).handler != handler ||
      !span_equal(VEC_LAST(g->stubs).span, g->span))
    VEC_PUSH(g->arena, g->stubs, (Stub){fresh_label(g), handler, g->span});
  return VEC_LAST(g->stubs).label;
}

const char *failure_label(Generator *g, const char *routine) {
  return stub_label(g, support_label(g, routine));
}

// All the checks with one message share a handler.
const char *panic_label(Generator *g, const char *message) {
  Name key = names_intern(&g->names, str_of(message));
  const char *handler = map_get(&g->handlers, key);
  if (!handler) {
    handler = arena_format(g->arena, "panic%u", g->handlers.count);
    map_put(g->arena, &g->handlers, key, (void *)handler);
    Buffer code = g->code;
    g->code = g->handler_code;
    buffer_printf(&g->code, "\n# %s\n%s:\n", message, handler);
    put(g, "la $a0, %s", text_label(g, str_of(message)));
    put(g, "li $a1, %zu", strlen(message));
    put(g, "j %s", support_label(g, "rt_panic"));
    g->handler_code = g->code;
    g->code = code;
  }
  return stub_label(g, handler);
}

void put_stubs(Generator *g) {
  VEC_EACH (i, g->stubs) {
    put_label(g, g->stubs.items[i].label);
    g->span = g->stubs.items[i].span;
    put_site(g);
    put(g, "j %s", g->stubs.items[i].handler);
  }
  g->stubs.count = 0;
}
