#include "spec/tinyrust/explanations/explanations.h"

// The build makes this from the .txt files. A NUL follows it.
extern const Str tinyrust_explanations;

#define MARK "== "

// What follows the next mark that begins a line, or null.
static const char *next_heading(const char *text) {
  const char *found = strstr(text, "\n" MARK);
  return found ? found + strlen("\n" MARK) : NULL;
}

Str explain_code(const char *code) {
  const Str all = tinyrust_explanations;
  for (const char *at = all.data + strlen(MARK); at; at = next_heading(at)) {
    if (!str_is((Str){at, strcspn(at, ":")}, code)) continue;
    const char *next = next_heading(at);
    const char *end = next ? next - strlen(MARK) : all.data + all.length;
    return (Str){at, (size_t)(end - at) - 1}; // without the blank line after it
  }
  return str_of("");
}
