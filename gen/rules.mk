# How gen/ is filled. Each folder of spec/ that has a parser.y gets a folder here.

LANGUAGES := $(patsubst spec/%/parser.y,%,$(wildcard spec/*/parser.y))
LEMON_TEMPLATE := runtime/syntax/lemon_template.c.in

GENERATED_HEADERS := $(LANGUAGES:%=gen/%/parser.h)
GENERATED := $(LANGUAGES:%=gen/%/parser.c) $(LANGUAGES:%=gen/%/lexer.c) \
             gen/tinyrust/library.c gen/tinyrust/std_names.c gen/tinyrust/explanations.c \
             gen/mips/support.c gen/mips/hosted.c

# $(call need,TOOL) stops with advice if a generator is missing.
need = @command -v $(1) >/dev/null || { echo "$(1) is missing: run tools/setup build" >&2; exit 1; }

# Lemon leaves a header alone if it would not change, so it is removed first. A conflict fails the
# build, and gen/LANGUAGE/parser.out shows where it is.
gen/%/parser.c gen/%/parser.h: spec/%/parser.y $(LEMON_TEMPLATE)
	$(call need,lemon)
	@mkdir -p $(@D) && rm -f $(@D)/parser.h
	lemon -d$(@D) -T$(LEMON_TEMPLATE) $<

gen/%/lexer.c: spec/%/lexer.re runtime/syntax/settings.re
	$(call need,re2c)
	@mkdir -p $(@D)
	re2c -I. -W -Werror --no-generation-date -o $@ $<

# $(call embed,NAME) makes a `const Str NAME` of the prerequisites' text. A blank line follows each,
# and a NUL the last.
define embed
@mkdir -p $(@D)
{ echo '#include "runtime/base/str.h"'; echo 'static const unsigned char text[] = {'; \
  for file in $^; do cat $$file; echo; done | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'; \
  echo '0};'; echo 'const Str $(1) = {(const char *)text, sizeof text - 1};'; } >$@
endef

gen/tinyrust/library.c: $(sort $(wildcard spec/tinyrust/library/*.rs))
	$(call embed,tinyrust_library)

gen/tinyrust/std_names.c: spec/tinyrust/library/std-names.txt
	$(call embed,tinyrust_std_names)

gen/tinyrust/explanations.c: $(sort $(wildcard spec/tinyrust/explanations/*.txt))
	$(call embed,tinyrust_explanations)

HOSTED_SUPPORT := backends/mips/support/hosted.s

gen/mips/support.c: $(filter-out $(HOSTED_SUPPORT),$(sort $(wildcard backends/mips/support/*.s)))
	$(call embed,mips_support)

gen/mips/hosted.c: $(HOSTED_SUPPORT)
	$(call embed,mips_hosted_support)
