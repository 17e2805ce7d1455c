#include "runtime/syntax/moves.h"

#include <ctype.h>

#include "runtime/syntax/automaton.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

enum { AT, STACK, STATE, LOOKAHEAD, MOVE, COLUMN_COUNT };

// Only the top of a deep stack is shown, or the table would grow by the square of the depth.
enum { WIDEST_STACK = 60, LONGEST_TOKEN = 16 };

typedef struct {
  const char *cells[COLUMN_COUNT];
} Row;

typedef struct {
  Arena *arena;
  Automaton automaton;
  VEC(const char *) symbols; // the parser itself keeps only states
  VEC(Row) rows;
} Table;

static const char *token_name(const Table *t, unsigned kind) {
  return t->automaton.tables->symbol_names[kind];
}

static const char *stack_text(const Table *t) {
  uint32_t first = t->symbols.count;
  for (size_t width = strlen("..."); first > 0; first--) {
    width += 1 + strlen(t->symbols.items[first - 1]);
    if (width > WIDEST_STACK) break;
  }
  Buffer text = {.arena = t->arena};
  buffer_put(&text, first ? "..." : "$");
  for (uint32_t i = first; i < t->symbols.count; i++)
    buffer_printf(&text, " %s", t->symbols.items[i]);
  return buffer_text(&text).data;
}

// Lemon has no state where one reduction follows whatever comes next.
static const char *state_text(const Table *t) {
  unsigned state = VEC_LAST(t->automaton.stack).state;
  return state > t->automaton.tables->last_shift ? "-" : arena_format(t->arena, "%u", state);
}

static const char *lookahead_text(const Table *t, Token token) {
  Str text = source_text(t->automaton.parser->source, token.span);
  size_t end = 0;
  for (int i = 0; i < LONGEST_TOKEN && end < text.length; i++) utf8_next(text, &end);
  Buffer shown = {.arena = t->arena};
  buffer_printf(&shown, "%s%s", token_name(t, token.kind), end ? " " : "");
  escape_for_terminal(&shown, str_slice(text, 0, end));
  if (end < text.length) buffer_put(&shown, "...");
  return buffer_text(&shown).data;
}

static const char *error_text(Table *t) {
  Buffer text = {.arena = t->arena};
  buffer_put(&text, "error, expected one of:");
  for (unsigned kind = 0; kind < t->automaton.tables->token_count; kind++)
    if (automaton_allows(&t->automaton, kind)) buffer_printf(&text, " %s", token_name(t, kind));
  return buffer_text(&text).data;
}

// Of a choice such as `PLUS|MINUS`, Lemon's text has only the first. The stack has the true one.
static const char *reduction_text(const Table *t, unsigned rule) {
  const LalrTables *tables = t->automaton.tables;
  Str rest = str_of(tables->rule_texts[rule]);
  Str head = str_cut(&rest, ' ');
  str_cut(&rest, ' ');
  Buffer text = {.arena = t->arena};
  buffer_printf(&text, "reduce %.*s ::=", STR_ARG(head));
  for (uint32_t at = t->symbols.count - rule_length(tables, rule); at < t->symbols.count; at++) {
    Str symbol = str_cut(&rest, ' ');
    if (isupper((Byte)symbol.data[0])) symbol = str_of(t->symbols.items[at]);
    buffer_printf(&text, " %.*s", STR_ARG(symbol));
  }
  return buffer_text(&text).data;
}

// Brings the stack of symbols up to date, and says what was done.
static const char *follow(Table *t, Move move, Token token) {
  const LalrTables *tables = t->automaton.tables;
  if (move.kind == MOVE_ACCEPT) return "accept";
  if (move.kind == MOVE_SHIFT) {
    VEC_PUSH(t->arena, t->symbols, token_name(t, token.kind));
    return "shift";
  }
  const char *text = reduction_text(t, move.rule);
  t->symbols.count -= rule_length(tables, move.rule);
  VEC_PUSH(t->arena, t->symbols, tables->symbol_names[tables->rule_head(move.rule)]);
  return text;
}

// Adds the moves up to the token's shift, and says whether it came to that.
static bool add_moves(Table *t, Token token) {
  // What was possible must be asked now: the tables may reduce before they notice the error.
  const char *error = automaton_allows(&t->automaton, token.kind) ? NULL : error_text(t);
  Position at = source_position(t->automaton.parser->source, token.span.start);
  Row row = {{[AT] = arena_format(t->arena, "%u:%u", at.line, at.column),
              [LOOKAHEAD] = lookahead_text(t, token)}};
  Move move;
  do {
    row.cells[STACK] = stack_text(t);
    row.cells[STATE] = state_text(t);
    move = automaton_move(&t->automaton, token);
    row.cells[MOVE] = move.kind == MOVE_ERROR ? error : follow(t, move, token);
    VEC_PUSH(t->arena, t->rows, row);
  } while (move.kind == MOVE_REDUCE);
  return move.kind == MOVE_SHIFT;
}

static void lay_out(Buffer *out, const Table *t) {
  enum { GAP = 2 };
  size_t widths[MOVE] = {0};
  VEC_EACH (i, t->rows) {
    for (int column = 0; column < MOVE; column++) {
      size_t width = utf8_count(str_of(t->rows.items[i].cells[column]));
      if (width > widths[column]) widths[column] = width;
    }
  }
  VEC_EACH (i, t->rows) {
    for (int column = 0; column < MOVE; column++) {
      Str cell = str_of(t->rows.items[i].cells[column]);
      buffer_add(out, cell);
      buffer_repeat(out, ' ', widths[column] - utf8_count(cell) + GAP);
    }
    buffer_printf(out, "%s\n", t->rows.items[i].cells[MOVE]);
  }
}

void show_moves(Buffer *out, Parser *parser, const Tokens *tokens) {
  Table t = {.arena = parser->arena, .automaton = automaton_start(parser, false)};
  VEC_PUSH(t.arena, t.rows, (Row){{"AT", "STACK", "STATE", "LOOKAHEAD", "MOVE"}});
  VEC_EACH (i, *tokens) {
    Token token = tokens->items[i];
    for (Token first; automaton_splits(&t.automaton, &token, &first);) add_moves(&t, first);
    if (!add_moves(&t, token)) break;
  }
  lay_out(out, &t);
}
