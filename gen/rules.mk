# How gen/ is filled. Each folder of spec/ that has a parser.y gets a folder here.

LANGUAGES := $(patsubst spec/%/parser.y,%,$(wildcard spec/*/parser.y))
LEMON_TEMPLATE := runtime/syntax/lemon_template.c.in

GENERATED_HEADERS := $(LANGUAGES:%=gen/%/parser.h)
GENERATED := $(LANGUAGES:%=gen/%/parser.c) $(LANGUAGES:%=gen/%/lexer.c) \
             gen/tinyrust/library.c gen/tinyrust/collections.c gen/tinyrust/std_names.c \
             gen/tinyrust/explanations.c \
             gen/mips/support.c gen/mips/hosted.c gen/smallstep/page.c

# $(call need,TOOL) stops with advice if a generator is missing.
need = @command -v $(1) >/dev/null || { echo "$(1) is missing: run tools/setup build" >&2; exit 1; }

# Lemon leaves a header alone if it would not change, so it is removed first. It writes its item sets
# to parser.out, and prints the sizes of its tables.
define run_lemon
$(call need,lemon)
@mkdir -p $(@D) && rm -f $(@D)/parser.h $(@D)/parser.out
lemon -s -d$(@D) -T$(LEMON_TEMPLATE) $< >$(@D)/parser.sizes || { $(explain_conflicts); exit 1; }
endef

explain_conflicts = awk '/^State/ { state = $$2 + 0 } /Parsing conflict/ { \
  print "$<: the grammar has a conflict: read $(@D)/parser.out, from \"State " state ":\""; exit }' \
  $(@D)/parser.out >&2 2>/dev/null

RE2C := re2c -I. --no-generation-date

# With -W -Werror, input that no rule matches is an error, and so is a rule that matches nothing.
define run_re2c
$(call need,re2c)
@mkdir -p $(@D)
$(RE2C) -W -Werror -o $@ $< 2>$(@D)/lexer.log || { $(explain_lexer); exit 1; }
endef

explain_lexer = cat $(@D)/lexer.log >&2; rm -f $(@D)/lexer.dot; \
  $(RE2C) --emit-dot -o $(@D)/lexer.dot $< 2>/dev/null && dfa=", and its DFA in $(@D)/lexer.dot"; \
  echo "$<: the lexer is incomplete or wrong: read $(@D)/lexer.log$$dfa" >&2

# $(call grammar_rules,TO,FROM): how a folder of gen/ follows from a language's folder.
define grammar_rules
$(1)/parser.c $(1)/parser.h: $(2)/parser.y $(LEMON_TEMPLATE)
	$$(run_lemon)

$(1)/lexer.c: $(2)/lexer.re runtime/syntax/settings.re
	$$(run_re2c)

$(1)/lexer.dot: $(2)/lexer.re $(1)/lexer.c
	$(RE2C) --emit-dot -o $$@ $$<
endef

$(eval $(call grammar_rules,gen/%,spec/%))
$(if $(FROM),$(eval $(call grammar_rules,gen/tr-%,$(FROM))))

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

gen/tinyrust/collections.c: $(sort $(wildcard spec/tinyrust/library/collections/*.rs))
	$(call embed,tinyrust_collections)

gen/tinyrust/std_names.c: spec/tinyrust/library/std-names.txt
	$(call embed,tinyrust_std_names)

gen/tinyrust/explanations.c: $(sort $(wildcard spec/tinyrust/explanations/*.txt))
	$(call embed,tinyrust_explanations)

HOSTED_SUPPORT := backends/mips/support/hosted.s

gen/mips/support.c: $(filter-out $(HOSTED_SUPPORT),$(sort $(wildcard backends/mips/support/*.s)))
	$(call embed,mips_support)

gen/mips/hosted.c: $(HOSTED_SUPPORT)
	$(call embed,mips_hosted_support)

# The page of --emit=html. Its modules become one script by losing their imports, so each of those
# stands on one line, and no two modules define the same name. The one that starts it comes last.
VIEWER := tools/web/viewer
VIEWER_MODULES := $(filter-out $(VIEWER)/page.js,$(sort $(wildcard $(VIEWER)/*.js))) $(VIEWER)/page.js

gen/smallstep/page.html: $(VIEWER)/page.html $(VIEWER)/viewer.css $(VIEWER_MODULES)
	@mkdir -p $(@D)
	{ cat $<; echo '<style>'; cat $(VIEWER)/viewer.css; echo '</style><script type="module">'; \
	  sed -e '/^import /d' -e 's/^export //' $(VIEWER_MODULES); \
	  echo '</script><script id="trace" type="application/jsonl">'; } >$@

gen/smallstep/page.c: gen/smallstep/page.html
	$(call embed,smallstep_page)
