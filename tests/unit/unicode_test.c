// unicode_test.c: code points have the properties and cases that Rust gives them.

#include "runtime/text/unicode.h"

#include <criterion/criterion.h>

enum { COMBINING_ACUTE = 0x301, NO_BREAK_SPACE = 0xa0, ZERO_WIDTH_SPACE = 0x200b };

typedef size_t CaseMapping(uint32_t c, uint32_t out[UNICODE_MAX_CASE_LENGTH]);

static bool maps(CaseMapping *mapping, uint32_t c, const uint32_t *expected) {
  uint32_t out[UNICODE_MAX_CASE_LENGTH];
  size_t length = mapping(c, out);
  for (size_t i = 0; i < length; i++)
    if (out[i] != expected[i]) return false;
  return expected[length] == 0;
}

Test(unicode, a_range_includes_both_its_ends_and_no_more) {
  cr_expect_not(unicode_has('A' - 1, UNICODE_UPPERCASE));
  cr_expect(unicode_has('A', UNICODE_UPPERCASE));
  cr_expect(unicode_has('Z', UNICODE_UPPERCASE));
  cr_expect_not(unicode_has('Z' + 1, UNICODE_UPPERCASE));
}

Test(unicode, properties_reach_beyond_ascii) {
  cr_expect(unicode_has(U'語', UNICODE_ALPHABETIC));
  cr_expect(unicode_has(U'ж', UNICODE_LOWERCASE));
  cr_expect(unicode_has(U'½', UNICODE_NUMERIC));
  cr_expect(unicode_has(NO_BREAK_SPACE, UNICODE_WHITESPACE));
  cr_expect_not(unicode_has(ZERO_WIDTH_SPACE, UNICODE_WHITESPACE));
}

Test(unicode, a_case_ignorable_letter_does_not_count_as_cased) {
  cr_expect(unicode_has('h', UNICODE_CASED));
  cr_expect(unicode_has(U'ʰ', UNICODE_CASE_IGNORABLE));
  cr_expect_not(unicode_has(U'ʰ', UNICODE_CASED));
}

Test(unicode, only_invisible_chars_without_a_short_form_are_escaped) {
  cr_expect(unicode_has(0x7f, UNICODE_ESCAPED));
  cr_expect(unicode_has(COMBINING_ACUTE, UNICODE_ESCAPED));
  cr_expect_not(unicode_has('\n', UNICODE_ESCAPED));
  cr_expect_not(unicode_has(U'é', UNICODE_ESCAPED));
}

Test(unicode, digits_and_underscores_only_continue_an_identifier) {
  cr_expect(unicode_has(U'é', UNICODE_XID_START));
  cr_expect_not(unicode_has('7', UNICODE_XID_START));
  cr_expect_not(unicode_has('_', UNICODE_XID_START));
  cr_expect(unicode_has('7', UNICODE_XID_CONTINUE));
  cr_expect(unicode_has('_', UNICODE_XID_CONTINUE));
  cr_expect_not(unicode_has(U'🦀', UNICODE_XID_CONTINUE));
}

Test(unicode, ideographs_and_emoji_are_wide_and_accents_take_no_room) {
  cr_expect(unicode_has(U'語', UNICODE_WIDE));
  cr_expect(unicode_has(U'🦀', UNICODE_WIDE));
  cr_expect(unicode_has(COMBINING_ACUTE, UNICODE_ZERO_WIDTH));
  cr_expect_not(unicode_has(U'é', UNICODE_WIDE));
  cr_expect_not(unicode_has(U'é', UNICODE_ZERO_WIDTH));
}

Test(unicode, only_letters_of_the_other_case_change) {
  cr_expect(maps(unicode_to_upper, 'a', U"A"));
  cr_expect(maps(unicode_to_lower, U'Σ', U"σ"));
  cr_expect(maps(unicode_to_upper, '7', U"7"));
  // Neighbours in a run that alternates the two cases.
  cr_expect(maps(unicode_to_lower, U'Ā', U"ā"));
  cr_expect(maps(unicode_to_lower, U'ā', U"ā"));
}

Test(unicode, changing_case_can_lengthen_the_text) {
  cr_expect(maps(unicode_to_upper, U'ß', U"SS"));
  cr_expect(maps(unicode_to_upper, U'ﬃ', U"FFI"));
  cr_expect(maps(unicode_to_lower, U'İ', U"i\u0307"));
}

Test(unicode, a_value_that_is_no_char_has_no_property_and_keeps_its_case) {
  const uint32_t values[] = {0xd800, 0xdfff, 0x110000, UINT32_MAX};
  for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
    for (UnicodeProperty property = 0; property <= UNICODE_ZERO_WIDTH; property++)
      cr_expect_not(unicode_has(values[i], property));
    cr_expect(maps(unicode_to_upper, values[i], (uint32_t[]){values[i], 0}));
  }
}
