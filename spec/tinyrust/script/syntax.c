// syntax.c: how a script is told from Rust, and how it becomes a function.

#include "spec/tinyrust/syntax/syntax.h"
#include "runtime/base/words.h"
#include "spec/tinyrust/script/script.h"
#include "spec/tinyrust/syntax/actions.h"
#include "spec/tinyrust/syntax/lexing.h"
#include "spec/tinyrust/syntax/screen.h"

// ---- Telling it from Rust

typedef struct {
  bool has_statement, has_main, has_macro;
} Evidence;

static bool begins_item(Str word, int kind) {
  return kind == RS_POUND || kind == RS_DOC_COMMENT || kind == RS_INNER_DOC_COMMENT ||
         str_is_among(word, "async const enum extern fn impl mod pub static struct trait type "
                            "union unsafe use ; } ) ]");
}

// An item ends with a `;` or a `}` outside all brackets. What else begins there is a statement.
static Evidence gather(Arena *arena, const Source *source) {
  Diagnostics ignored = {.arena = arena};
  Lexer lexer = lexer_create(source, &ignored);
  Evidence found = {0};
  int depth = 0;
  for (int last = RS_SEMICOLON, before = TOKEN_END; last != TOKEN_END && !found.has_main;) {
    Token token = lex_one(&lexer, rust_next_token);
    int kind = token.kind;
    Str text = source_text(source, token.span);
    bool opens = kind == RS_LPAREN || kind == RS_LBRACKET || kind == RS_LBRACE;
    if (!depth && (last == RS_SEMICOLON || last == RS_RBRACE) && kind != TOKEN_END)
      found.has_statement |= !begins_item(text, kind);
    found.has_main |= !depth && last == RS_FN && str_is(text, "main");
    found.has_macro |= before == RS_IDENT && last == RS_BANG && (opens || kind == RS_IDENT);
    depth += opens - (kind == RS_RPAREN || kind == RS_RBRACKET || kind == RS_RBRACE);
    if (kind == RS_DOC_COMMENT || kind == RS_INNER_DOC_COMMENT) continue;
    before = last;
    last = kind;
  }
  return found;
}

Likeness script_recognise(Arena *arena, const Source *source, Likeness at_least) {
  if (at_least == CERTAIN) return UNLIKE;
  Evidence found = gather(arena, source);
  if (!found.has_statement || found.has_main) return UNLIKE;
  return found.has_macro ? LIKE_IN_PART : LIKELY;
}

// ---- Tokens

// The words that Rust only reserves are names.
int script_next_token(Lexer *lexer) {
  int kind = rust_next_token(lexer);
  return kind == RS_RESERVED && *lexer->start != '"' ? RS_IDENT : kind;
}

// A token of no length chooses the start rule.
Tokens script_screen(Parser *p, const Tokens *tokens) {
  Tokens screened = screen_tokens(p, tokens);
  VEC_PUSH(p->arena, screened, (Token){0});
  memmove(screened.items + 1, screened.items, (screened.count - 1) * sizeof(Token));
  screened.items[0] = (Token){RS_SCRIPT, {0, 0}};
  return screened;
}

// ---- The function

// The last statement, items aside, gives the script its value.
static void show_last_value(Parser *p, const Node *statements) {
  uint32_t end = statements->count;
  while (end && (is_item(statements->child[end - 1]) || is_attribute(statements->child[end - 1])))
    end--;
  Node *last = end ? statements->child[end - 1] : NULL;
  if (!last || last->kind != S_STATEMENT) return;
  last->child[0] = NODE_OF(p->arena, S_SCRIPT_VALUE, last->child[0]->span, last->child[0]);
  flagged(last, HAS_SEMICOLON);
}

Node *script_function(Parser *p, Node *statements) {
  show_last_value(p, statements);
  Node *name = node_leaf(p->arena, S_NAME, (Span){0, 0});
  name->as.name = names_intern(p->names, str_of("{script}"));
  statements->kind = S_BLOCK;
  statements->span = (Span){0, (uint32_t)p->source->text.length};
  return SUGAR(p, S_FN, name, list(p, NULL), list(p, NULL), NULL, NULL, statements);
}
