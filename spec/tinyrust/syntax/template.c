#include "spec/tinyrust/syntax/template.h"

#include "runtime/text/float_text.h"
#include "runtime/text/unicode.h"
#include "runtime/text/utf8.h"

typedef struct {
  Name name; // null for a positional one
  Span span;
  bool is_used;
} FormatArgument;

typedef struct {
  Compilation *c;
  Node *format;
  const Node *literal;
  Str text;
  size_t at;
  size_t opened_at;   // of the `{...}` being read
  Span first_in_turn; // the first `{` that takes the next argument, whichever that is
  uint32_t first;     // the index among the node's children of our first argument
  VEC(FormatArgument) arguments;
  uint32_t given, next_positional;
  bool failed;
} Scanner;

static const struct {
  const char *letters, *trait, *flag;
} NOTATIONS[] = {
    {"", "Display", ""},    {"?", "Debug", ""},     {"x?", "Debug", "x"}, {"X?", "Debug", "X"},
    {"x", "LowerHex", "x"}, {"X", "UpperHex", "X"}, {"o", "Octal", "o"},  {"b", "Binary", "b"},
    {"e", "LowerExp", "e"}, {"E", "UpperExp", "E"},
};

static void add_piece(Arena *arena, Node *format, Piece piece) {
  VEC_PUSH(arena, ((Template *)format->note)->pieces, piece);
}

static void add_argument(Arena *arena, Node *format, Node *value) {
  Node *borrow = NODE_OF(arena, S_BORROW, value->span, value);
  borrow->flags = IS_IMPLICIT;
  node_append(arena, format, borrow);
}

// Text that follows text joins it, so that it is written at once.
static void add_text(Arena *arena, Node *format, Str text) {
  Template *template = format->note;
  if (!text.length) return;
  if (template->pieces.count && !VEC_LAST(template->pieces).trait) {
    Buffer joined = {.arena = arena};
    buffer_add(&joined, VEC_POP(template->pieces).text);
    buffer_add(&joined, text);
    text = buffer_text(&joined);
  }
  add_piece(arena, format, (Piece){.text = text});
}

void template_add_text(Arena *arena, Node *format, const char *text) {
  add_text(arena, format, str_of(text));
}

void template_add_debug(Arena *arena, Node *format, Node *argument) {
  add_piece(arena, format, (Piece){.trait = "Debug", .argument = format->count});
  add_argument(arena, format, argument);
}

static Span span_from(const Scanner *s, size_t start) {
  const uint32_t *origins = s->literal->note;
  return origins ? (Span){origins[start], origins[s->at]} : s->literal->span;
}

// One mistake often causes others, so only the first is reported.
static void fail(Scanner *s, Span span, const char *message, const char *help) {
  if (!s->failed) report(&s->c->diagnostics, LEVEL_ERROR, NULL, span, message)->help = help;
  s->failed = true;
}

static char peek(const Scanner *s) {
  return (char)(s->at < s->text.length ? s->text.data[s->at] : '\0');
}

static bool take(Scanner *s, char c) {
  if (peek(s) != c) return false;
  s->at++;
  return true;
}

static void skip_blanks(Scanner *s) {
  s->at += strspn(s->text.data + s->at, " \t\r\n");
}

static bool take_number(Scanner *s, uint32_t *value) {
  size_t start = s->at;
  for (*value = 0; peek(s) >= '0' && peek(s) <= '9'; s->at++)
    if (*value <= FLOAT_MAX_PRECISION) *value = *value * 10 + (uint32_t)(peek(s) - '0');
  if (*value > FLOAT_MAX_PRECISION)
    fail(s, span_from(s, start), "invalid format string: this number is above 65535", NULL);
  return s->at > start;
}

static Str take_word(Scanner *s) {
  size_t start = s->at;
  for (size_t next = start; next < s->text.length; s->at = next) {
    uint32_t c = utf8_next(s->text, &next);
    if (c != '_' && !unicode_has(c, s->at == start ? UNICODE_XID_START : UNICODE_XID_CONTINUE))
      break;
  }
  return str_slice(s->text, start, s->at);
}

static uint32_t use_argument(Scanner *s, uint32_t index) {
  s->arguments.items[index].is_used = true;
  return s->first + index;
}

static uint32_t argument_at(Scanner *s, uint32_t index, Span blamed) {
  if (index < s->given) return use_argument(s, index);
  fail(s, blamed,
       arena_format(s->c->arena, "the format string asks for argument number %u, but %u %s given",
                    index + 1, s->given, s->given == 1 ? "is" : "are"),
       NULL);
  return 0;
}

static uint32_t positional_argument(Scanner *s, uint32_t index) {
  return argument_at(s, index, span_from(s, s->opened_at));
}

// If there are too few, no one placeholder is to blame, and rustc points at the first.
static uint32_t next_argument(Scanner *s) {
  if (!s->next_positional) s->first_in_turn = span_from(s, s->opened_at);
  return argument_at(s, s->next_positional++, s->first_in_turn);
}

// A name that is not among the arguments is a variable's.
static uint32_t named_argument(Scanner *s, Str word) {
  Arena *arena = s->c->arena;
  Name name = names_intern(&s->c->names, word);
  VEC_EACH (i, s->arguments) {
    if (s->arguments.items[i].name == name) return use_argument(s, i);
  }
  size_t start = (size_t)(word.data - s->text.data);
  Span span = span_from(s, start);
  if (s->at > start + word.length) span.end--; // the `$` of a width
  Node *segment = node_leaf(arena, S_SEGMENT, span);
  segment->as.name = name;
  add_argument(arena, s->format, NODE_OF(arena, S_PATH, span, segment));
  VEC_PUSH(arena, s->arguments, (FormatArgument){name, span, false});
  return use_argument(s, s->arguments.count - 1);
}

// `8`, `1$` or `name$`
static Count take_count(Scanner *s) {
  size_t start = s->at;
  uint32_t number;
  if (take_number(s, &number))
    return take(s, '$') ? (Count){COUNT_ARGUMENT, positional_argument(s, number)}
                        : (Count){COUNT_LITERAL, number};
  Str word = take_word(s);
  if (word.length && take(s, '$')) return (Count){COUNT_ARGUMENT, named_argument(s, word)};
  s->at = start;
  return (Count){COUNT_NONE, 0};
}

static bool is_alignment(char c) {
  return c == '<' || c == '^' || c == '>';
}

static void take_alignment(Scanner *s, Piece *piece) {
  size_t after_fill = s->at;
  uint32_t fill = s->at < s->text.length ? utf8_next(s->text, &after_fill) : 0;
  bool has_fill = is_alignment(s->text.data[after_fill]);
  if (has_fill) s->at = after_fill;
  piece->fill = has_fill ? fill : ' ';
  if (is_alignment(peek(s))) piece->align = s->text.data[s->at++];
}

static void take_notation(Scanner *s, Piece *piece) {
  size_t start = s->at;
  take_word(s);
  take(s, '?');
  Str letters = str_slice(s->text, start, s->at);
  for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
    if (!str_is(letters, NOTATIONS[i].letters)) continue;
    piece->trait = NOTATIONS[i].trait;
    piece->flags[strlen(piece->flags)] = NOTATIONS[i].flag[0];
    return;
  }
  if (str_is(letters, "p")) report_unsupported(&s->c->diagnostics, span_from(s, start), "`{:p}`");
  fail(s, span_from(s, start),
       arena_format(s->c->arena, "unknown format trait `%.*s`", STR_ARG(letters)),
       "no letter is needed for the type: write `{}`, `{:?}`, `{:5}` or `{:.2}`");
}

// [[fill]align][sign][#][0][width][.precision][notation]
static void take_specification(Scanner *s, Piece *piece) {
  char *flag = piece->flags;
  take_alignment(s, piece);
  if (!take(s, '-') && take(s, '+')) *flag++ = '+';
  if (take(s, '#')) *flag++ = '#';
  if (peek(s) == '0' && s->text.data[s->at + 1] != '$') *flag = s->text.data[s->at++];
  piece->width = take_count(s);
  if (take(s, '.'))
    piece->precision = take(s, '*') ? (Count){COUNT_ARGUMENT, next_argument(s)} : take_count(s);
  take_notation(s, piece);
}

static const char *placeholder_help(const Scanner *s, Str name) {
  if (name.length && peek(s))
    return "only a plain name can stand in the braces; pass anything else as an argument";
  if (peek(s) == '?' || peek(s) == '.') return "a format follows a colon, as in `{:?}` or `{:.2}`";
  return "to print `{`, write `{{`";
}

static void take_placeholder(Scanner *s) {
  Piece piece = {.trait = "Display"};
  uint32_t index;
  bool has_index = take_number(s, &index);
  Str word = has_index ? (Str){0} : take_word(s);
  if (str_is(word, "_"))
    fail(s, span_from(s, s->opened_at), "invalid format string: `_` is not a name", NULL);
  if (word.length) piece.argument = named_argument(s, word);
  skip_blanks(s);
  if (take(s, ':')) take_specification(s, &piece);
  skip_blanks(s);
  if (!take(s, '}'))
    fail(s, span_from(s, s->at), "invalid format string: expected `}`", placeholder_help(s, word));
  if (!word.length) piece.argument = has_index ? positional_argument(s, index) : next_argument(s);
  add_piece(s->c->arena, s->format, piece);
}

static void scan(Scanner *s) {
  Buffer text = {.arena = s->c->arena};
  while (s->at < s->text.length && !s->failed) {
    s->opened_at = s->at;
    char c = s->text.data[s->at++];
    if ((c != '{' && c != '}') || take(s, c)) {
      buffer_repeat(&text, c, 1);
    } else if (c == '}') {
      fail(s, span_from(s, s->opened_at), "invalid format string: unmatched `}`",
           "to print `}`, write `}}`");
    } else {
      add_text(s->c->arena, s->format, (Str){text.data, text.length});
      text = (Buffer){.arena = s->c->arena};
      take_placeholder(s);
    }
  }
  add_text(s->c->arena, s->format, (Str){text.data, text.length});
}

// `name = value` has been parsed as an assignment.
static void take_argument(Scanner *s, Node *value) {
  FormatArgument argument = {.span = value->span};
  const Node *target = value->kind == S_ASSIGN && !value->flags ? value->child[0] : NULL;
  if (target && target->kind == S_PATH && target->count == 1) {
    argument.name = target->child[0]->as.name;
    value = value->child[1];
    VEC_EACH (i, s->arguments) {
      if (s->arguments.items[i].name == argument.name)
        fail(s, target->span, "two arguments have this name", NULL);
    }
  } else if (s->given && VEC_LAST(s->arguments).name) {
    fail(s, value->span, "positional arguments cannot follow named arguments", NULL);
  }
  add_argument(s->c->arena, s->format, value);
  VEC_PUSH(s->c->arena, s->arguments, argument);
  s->given++;
}

bool template_add(Compilation *c, Node *format, Node *const *arguments, uint32_t count) {
  const Node *literal = arguments[0];
  Scanner s = {.c = c, .format = format, .literal = literal, .first = format->count};
  if (literal->kind == S_ERROR) return false;
  if (literal->kind != S_STRING || literal->flags) {
    fail(&s, literal->span, "format argument must be a string literal",
         "to print a value, put `\"{}\", ` before it");
    return false;
  }
  s.text = literal->as.text;
  for (uint32_t i = 1; i < count; i++) take_argument(&s, arguments[i]);
  scan(&s);
  VEC_EACH (i, s.arguments) {
    if (!s.arguments.items[i].is_used)
      fail(&s, s.arguments.items[i].span, "argument never used",
           "the format string needs a `{}` for it");
  }
  return !s.failed;
}
