#include "runtime/text/lookalikes.h"

#include <stddef.h>

#include "runtime/base/portable.h"

static const Lookalike LOOKALIKES[] = {
    {0x00A0, "no-break space", " "},
    {0x00AB, "left-pointing double angle quotation mark", "\""},
    {0x00AD, "soft hyphen", ""},
    {0x00B4, "acute accent", "'"},
    {0x00BB, "right-pointing double angle quotation mark", "\""},
    {0x00D7, "multiplication sign", "*"},
    {0x00F7, "division sign", "/"},
    {0x02C6, "modifier letter circumflex accent", "^"},
    {0x037E, "greek question mark", ";"},
    {0x2002, "en space", " "},
    {0x2003, "em space", " "},
    {0x2007, "figure space", " "},
    {0x2009, "thin space", " "},
    {0x200A, "hair space", " "},
    {0x200B, "zero width space", ""},
    {0x2010, "hyphen", "-"},
    {0x2011, "non-breaking hyphen", "-"},
    {0x2012, "figure dash", "-"},
    {0x2013, "en dash", "-"},
    {0x2014, "em dash", "-"},
    {0x2018, "left single quotation mark", "'"},
    {0x2019, "right single quotation mark", "'"},
    {0x201A, "single low-9 quotation mark", "'"},
    {0x201C, "left double quotation mark", "\""},
    {0x201D, "right double quotation mark", "\""},
    {0x201E, "double low-9 quotation mark", "\""},
    {0x2026, "horizontal ellipsis", ".."},
    {0x202F, "narrow no-break space", " "},
    {0x2032, "prime", "'"},
    {0x2033, "double prime", "\""},
    {0x2044, "fraction slash", "/"},
    {0x2060, "word joiner", ""},
    {0x2190, "leftwards arrow", "<-"},
    {0x2192, "rightwards arrow", "->"},
    {0x21D2, "rightwards double arrow", "=>"},
    {0x2212, "minus sign", "-"},
    {0x2217, "asterisk operator", "*"},
    {0x2223, "divides", "|"},
    {0x2260, "not equal to", "!="},
    {0x2264, "less-than or equal to", "<="},
    {0x2265, "greater-than or equal to", ">="},
    {0x3000, "ideographic space", " "},
    {0xFEFF, "zero width no-break space", ""},
    {0xFF08, "fullwidth left parenthesis", "("},
    {0xFF09, "fullwidth right parenthesis", ")"},
    {0xFF0C, "fullwidth comma", ","},
    {0xFF1A, "fullwidth colon", ":"},
    {0xFF1B, "fullwidth semicolon", ";"},
};

// The table is in rising order.
const Lookalike *find_lookalike(uint32_t c) {
  for (size_t i = 0; i < COUNT_OF(LOOKALIKES) && LOOKALIKES[i].character <= c; i++)
    if (LOOKALIKES[i].character == c) return &LOOKALIKES[i];
  return NULL;
}
