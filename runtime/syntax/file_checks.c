#include "runtime/syntax/file_checks.h"

#include "runtime/text/utf8.h"

static const char SAVE_AS_UTF8[] = "save it with the UTF-8 encoding";

bool check_is_text(const Source *source, Diagnostics *diagnostics) {
  uint32_t valid = (uint32_t)utf8_valid_length(source->text);
  if (source->encoding == ENCODING_BINARY) {
    add_help(
        report_error(diagnostics, NULL, NO_SPAN, "this is a binary file, not a program's text"),
        "name the source file, saved as plain text");
    return false;
  }
  if (valid == source->text.length) return true;
  Encoding claimed = source->encoding == ENCODING_WINDOWS_1252 ? ENCODING_UTF8 : source->encoding;
  add_help(report_error(diagnostics, NULL, (Span){valid, valid + 1}, "the file is not valid %s",
                        encoding_name(claimed)),
           "if this is a program, %s", SAVE_AS_UTF8);
  return false;
}

// A code page is a guess, so the first character that depends on it is shown.
static Span first_beyond_ascii(Str text) {
  size_t start = 0;
  while ((Byte)text.data[start] < 0x80) start++;
  size_t end = start;
  utf8_next(text, &end);
  return (Span){(uint32_t)start, (uint32_t)end};
}

static void warn(Diagnostics *diagnostics, Span span, const char *message, const char *help) {
  report(diagnostics, LEVEL_WARNING, NULL, span, message)->help = help;
  diagnostics_put_first(diagnostics);
}

void remark_on_file(const Source *source, Diagnostics *diagnostics) {
  Str text = source->text;
  if (strspn(text.data, " \t\r\n") == text.length) {
    report(diagnostics, LEVEL_NOTE, NULL, NO_SPAN, "the file is empty");
    diagnostics_put_first(diagnostics);
  } else if (memchr(text.data, '\r', text.length) && !memchr(text.data, '\n', text.length)) {
    warn(diagnostics, NO_SPAN, "the file is one line: a carriage return alone does not end a line",
         "save it with LF or CRLF line endings");
  }
  if (source->encoding != ENCODING_UTF8)
    warn(diagnostics,
         source->encoding == ENCODING_WINDOWS_1252 ? first_beyond_ascii(text) : NO_SPAN,
         arena_format(diagnostics->arena, "the file was read as %s, but rustc wants UTF-8",
                      encoding_name(source->encoding)),
         SAVE_AS_UTF8);
}
