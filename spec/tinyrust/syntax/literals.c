// literals.c: the values of number, character and string literals.

#include "gen/tinyrust/parser.h"
#include "runtime/text/utf8.h"
#include "spec/tinyrust/syntax/actions.h"
#include "spec/tinyrust/types/ty.h"

enum { NOT_A_DIGIT = 99 };

static unsigned digit_value(char c) {
  if (c >= '0' && c <= '9') return (unsigned)(c - '0');
  char lower = (char)(c | 0x20);
  return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : NOT_A_DIGIT;
}

Node *bool_literal(Parser *p, bool value) {
  Node *node = leaf(p, S_CONSTANT);
  node->as.scalar.bits = value;
  node->source_type = ty_scalar(TYPE_BOOL);
  return node;
}

// ---- Numbers

static const Ty *suffix_type(Str suffix) {
  for (int kind = 0; kind <= TYPE_F64; kind++)
    if (str_is(suffix, kind_name((TypeKind)kind))) return ty_scalar((TypeKind)kind);
  return NULL;
}

static size_t digits_end(Str text, size_t at, unsigned radix) {
  while (at < text.length && (text.data[at] == '_' || digit_value(text.data[at]) < radix)) at++;
  return at;
}

static size_t float_end(Str text, size_t at) {
  if (at < text.length && text.data[at] == '.') at = digits_end(text, at + 1, 10);
  if (at + 1 >= text.length || (text.data[at] | 0x20) != 'e') return at;
  size_t first = at + 1 + (text.data[at + 1] == '+' || text.data[at + 1] == '-');
  size_t end = digits_end(text, first, 10);
  return end > first ? end : at;
}

// Kept as text: which double or float is nearest depends on a type that is not yet known.
static Node *float_literal(Parser *p, Str digits) {
  Buffer plain = {.arena = p->arena};
  while (digits.length) buffer_add(&plain, str_cut(&digits, '_'));
  Node *node = leaf(p, S_FLOAT);
  node->as.text = buffer_text(&plain);
  return node;
}

static Node *integer_literal(Parser *p, Str digits, unsigned radix) {
  Node *node = leaf(p, S_INTEGER);
  bool has_digit = false;
  for (size_t i = 0; i < digits.length; i++) {
    if (digits.data[i] == '_') continue;
    unsigned digit = digit_value(digits.data[i]);
    if (digit >= radix)
      return malformed(p, NULL,
                       arena_format(p->arena, "invalid digit for a base %u literal", radix));
    if (node->as.scalar.bits > (UINT64_MAX - digit) / radix) node->flags |= IS_TOO_LARGE;
    node->as.scalar.bits = node->as.scalar.bits * radix + digit;
    has_digit = true;
  }
  return has_digit ? node : malformed(p, "E0768", "no valid digits found for number");
}

Node *number_literal(Parser *p, Token token) {
  Str text = source_text(p->source, token.span);
  unsigned radix = str_starts_with(text, "0x")   ? 16
                   : str_starts_with(text, "0o") ? 8
                   : str_starts_with(text, "0b") ? 2
                                                 : 10;
  size_t start = radix == 10 ? 0 : 2;
  size_t end = digits_end(text, start, radix == 16 ? 16 : 10);
  if (token.kind == RS_FLOAT) end = float_end(text, end);

  Str suffix = str_slice(text, end, text.length);
  const Ty *type = suffix.length ? suffix_type(suffix) : NULL;
  bool is_float = type ? kind_is_float(type->scalar) : token.kind == RS_FLOAT;
  if ((suffix.length && !type) || (is_float ? radix != 10 : token.kind == RS_FLOAT))
    return malformed(
        p, NULL, arena_format(p->arena, "invalid suffix `%.*s` for this number", STR_ARG(suffix)));
  Str digits = str_slice(text, start, end);
  Node *node = is_float ? float_literal(p, digits) : integer_literal(p, digits, radix);
  node->source_type = type;
  return node;
}

// ---- Characters and strings

// The text between the quotes, being read.
typedef struct {
  Parser *p;
  Str text;
  size_t at;
  uint32_t origin; // where `text` starts in the source
  bool is_byte, failed;
} Reader;

static char peek(const Reader *r) {
  return (char)(r->at < r->text.length ? r->text.data[r->at] : '\0');
}

static uint32_t bad_escape(Reader *r, size_t start, const char *message) {
  Span span = {r->origin + (uint32_t)start, r->origin + (uint32_t)r->at};
  report(r->p->diagnostics, LEVEL_ERROR, NULL, span, message);
  r->failed = true;
  return 0;
}

// \x41
static uint32_t hex_escape(Reader *r, size_t start) {
  uint32_t value = 0;
  for (int i = 0; i < 2; i++, r->at++) {
    if (digit_value(peek(r)) >= 16)
      return bad_escape(r, start, "`\\x` needs two hexadecimal digits");
    value = value * 16 + digit_value(peek(r));
  }
  return value < 0x80 || r->is_byte ? value : bad_escape(r, start, "`\\x` goes only up to 7F here");
}

// \u{1F980}
static uint32_t unicode_escape(Reader *r, size_t start) {
  enum { MAX_DIGITS = 6 };
  uint32_t value = 0;
  int count = 0;
  bool is_open = peek(r) == '{';
  for (r->at += is_open; is_open && (digit_value(peek(r)) < 16 || (count && peek(r) == '_'));
       r->at++)
    if (peek(r) != '_' && count++ < MAX_DIGITS) value = value * 16 + digit_value(peek(r));
  if (!count || count > MAX_DIGITS || peek(r) != '}' || r->is_byte)
    return bad_escape(r, start, "invalid unicode escape: it is written like `\\u{1F980}`");
  r->at++;
  return utf8_can_encode(value) ? value : bad_escape(r, start, "invalid unicode character escape");
}

static uint32_t read_character(Reader *r) {
  size_t start = r->at;
  uint32_t c = utf8_next(r->text, &r->at);
  if (c == '\r') return bad_escape(r, start, "a bare carriage return must be written `\\r`");
  if (c >= 0x80 && r->is_byte) return bad_escape(r, start, "non-ASCII character in a byte literal");
  if (c != '\\') return c;
  switch (c = utf8_next(r->text, &r->at)) {
  case 'n': return '\n';
  case 'r': return '\r';
  case 't': return '\t';
  case '0': return '\0';
  case '\\':
  case '\'':
  case '"': return c;
  case 'x': return hex_escape(r, start);
  case 'u': return unicode_escape(r, start);
  default: return bad_escape(r, start, "unknown character escape; a backslash is written `\\\\`");
  }
}

static Node *char_literal(Reader *r) {
  if (peek(r) == '\t')
    return malformed(r->p, NULL, "a tab in a character literal must be written `\\t`");
  Node *node = leaf(r->p, r->is_byte ? S_INTEGER : S_CONSTANT);
  node->as.scalar.bits = read_character(r);
  node->source_type = ty_scalar(r->is_byte ? TYPE_U8 : TYPE_CHAR);
  if (r->at == r->text.length || r->failed) return node;
  return malformed(r->p, NULL, "a character literal must hold exactly one character");
}

// A backslash at the end of a line removes the line break and the next line's indentation.
static bool skip_line_ending(Reader *r, bool is_raw) {
  Str rest = str_slice(r->text, r->at, r->text.length);
  if (str_starts_with(rest, "\r\n"))
    r->at++;
  else if (!is_raw && (str_starts_with(rest, "\\\n") || str_starts_with(rest, "\\\r\n")))
    r->at += 1 + strspn(rest.data + 1, " \t\r\n");
  else
    return false;
  return true;
}

static Node *string_literal(Reader *r, bool is_raw) {
  Arena *arena = r->p->arena;
  bool has_braces =
      memchr(r->text.data, '{', r->text.length) || memchr(r->text.data, '}', r->text.length);
  uint32_t *origins = has_braces ? NEW_ARRAY(arena, uint32_t, r->text.length + 1) : NULL;
  char *value = arena_alloc(arena, r->text.length + 1); // no escape is shorter than what it means
  size_t length = 0;
  while (r->at < r->text.length) {
    if (skip_line_ending(r, is_raw)) continue;
    uint32_t origin = r->origin + (uint32_t)r->at;
    size_t end =
        length +
        utf8_encode(is_raw ? utf8_next(r->text, &r->at) : read_character(r), value + length).length;
    for (; length < end; length++)
      if (origins) origins[length] = origin;
  }
  if (origins) origins[length] = r->origin + (uint32_t)r->at;
  Node *node = leaf(r->p, S_STRING);
  node->as.text = (Str){value, length};
  node->note = origins;
  return node;
}

// `b"ab"` is `&[97u8, 98u8]`.
static Node *byte_string(Reader *r, bool is_raw) {
  Parser *p = r->p;
  Node *bytes = flagged(leaf(p, S_ARRAY), IS_IMPLICIT);
  while (r->at < r->text.length) {
    if (skip_line_ending(r, is_raw)) continue;
    Node *byte = leaf(p, S_INTEGER);
    byte->as.scalar.bits =
        is_raw && peek(r) == '\\' ? (Byte)r->text.data[r->at++] : read_character(r);
    byte->source_type = ty_scalar(TYPE_U8);
    node_append(p->arena, bytes, byte);
  }
  return SUGAR(p, S_BORROW, bytes);
}

Node *text_literal(Parser *p, Token token) {
  Str whole = source_text(p->source, token.span);
  bool is_byte = whole.data[0] == 'b';
  bool is_raw = whole.data[is_byte] == 'r';
  size_t opening = strcspn(whole.data, "'\"") + 1;
  size_t closing = is_raw ? opening - 1 - is_byte : 1;
  Reader r = {.p = p,
              .text = str_slice(whole, opening, whole.length - closing),
              .origin = token.span.start + (uint32_t)opening,
              .is_byte = is_byte};
  Node *node = token.kind == RS_CHAR ? char_literal(&r)
               : is_byte             ? byte_string(&r, is_raw)
                                     : string_literal(&r, is_raw);
  return r.failed ? leaf(p, S_ERROR) : node;
}
