#include "spec/tinyrust/syntax/syntax.h"

#include "spec/tinyrust/syntax/hints.h"
#include "spec/tinyrust/syntax/lexing.h"

extern const LalrTables rust_tables;

enum { STATEMENT = 1, EXPRESSION = 2, PATTERN = 4, TYPE = 8, OPERATOR = 16 };

static const char *const GROUP_NAMES[] = {
    "a statement", "an expression", "a pattern", "a type", "an operator", NULL,
};

static const TokenTable TOKENS = {
#define TOKEN(kind, description, groups) [RS_##kind] = {description, groups},
#include "spec/tinyrust/syntax/tokens.def"
#undef TOKEN
    [RS_AND].is_compound = true, [RS_OR].is_compound = true,         [RS_SHR].is_compound = true,
    [RS_GE].is_compound = true,  [RS_SHR_UPDATE].is_compound = true,
};

// `&&T` is `& &T`, `|x|| y| 0` is two closures, and `A<B<C>>= x` has two lists to close.
static void split(Token whole, Token *first, Token *second) {
  static const uint16_t parts[][2] = {[RS_AND] = {RS_AMP, RS_AMP},
                                      [RS_OR] = {RS_PIPE, RS_PIPE},
                                      [RS_SHR] = {RS_GT, RS_GT},
                                      [RS_GE] = {RS_GT, RS_ASSIGN},
                                      [RS_SHR_UPDATE] = {RS_GT, RS_GE}};
  *first = (Token){parts[whole.kind][0], {whole.span.start, whole.span.start + 1}};
  *second = (Token){parts[whole.kind][1], {whole.span.start + 1, whole.span.end}};
}

#define GRAMMAR                                                                                    \
  {                                                                                                \
    .tables = &rust_tables, .tokens = TOKENS, .group_names = GROUP_NAMES,                          \
    .terminator = RS_SEMICOLON, .split = split, .slips = RUST_SLIPS, .hint = syntax_hint,          \
  }

// The two differ only in their address, by which the actions know the dialect.
const Grammar RUST_GRAMMAR = GRAMMAR;
const Grammar SCRIPT_GRAMMAR = GRAMMAR;
