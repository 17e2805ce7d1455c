#include "spec/tinyrust/expand/meta.h"

#include <ctype.h>

typedef struct {
  Crate *crate;
  Node *const *at, *const *end;
} Reader;

static const Node *peek(const Reader *r, unsigned kind) {
  return r->at < r->end && (*r->at)->kind == kind ? *r->at : NULL;
}

static bool take(Reader *r, const char *symbol) {
  bool is_there = peek(r, S_NAME) && name_is((*r->at)->as.name, symbol);
  r->at += is_there;
  return is_there;
}

static Name take_name(Reader *r) {
  Name word = peek(r, S_NAME) ? (*r->at)->as.name : "";
  if (!isalpha((Byte)word[0]) && word[0] != '_') return NULL;
  r->at++;
  return word;
}

static Name take_path(Reader *r) {
  Name segment = take_name(r);
  Buffer path = {.arena = r->crate->arena};
  for (; segment && take(r, "::"); segment = take_name(r)) buffer_printf(&path, "%s::", segment);
  if (!segment || !path.length) return segment;
  buffer_put(&path, segment);
  return names_intern(&r->crate->compilation->names, buffer_text(&path));
}

static Meta read_meta(Reader *r) {
  Arena *arena = r->crate->arena;
  guard_check_stack(arena->guard);
  Meta meta = {META_OTHER, "", r->at < r->end ? (*r->at)->span : NO_SPAN};
  Name path = take_path(r);
  if (!path) return meta;
  meta.name = path;
  if (take(r, "=")) {
    if (!peek(r, S_STRING)) return meta;
    meta.text = arena_format(arena, "%.*s", STR_ARG((*r->at)->as.text));
    r->at++;
    meta.form = META_TEXT;
  } else if (take(r, "(")) {
    for (bool may_go_on = true; !take(r, ")"); may_go_on = take(r, ",")) {
      Meta inner = may_go_on ? read_meta(r) : meta;
      if (inner.form == META_OTHER) return meta;
      VEC_PUSH(arena, meta.list, inner);
    }
    meta.form = META_LIST;
  } else {
    meta.form = META_NAME;
  }
  return meta;
}

Meta parse_meta(Crate *crate, const Node *attribute) {
  Reader r = {crate, attribute->child, attribute->child + attribute->count};
  Meta meta = read_meta(&r);
  if (r.at < r.end) meta.form = META_OTHER;
  meta.span = attribute->span;
  return meta;
}
