# make               builds ./tr
# make test          runs the tests
# make sanitize      runs them under AddressSanitizer and UndefinedBehaviorSanitizer
# make snapshots     renews the saved outputs in tests/snapshots
# make confirm       holds the test programs' expectations against rustc
# make differential  holds generated programs against rustc, and the back ends against each other
# make lint          checks formatting, and runs the linters and type checkers
# make format        formats the C
#
# None of these installs anything; tools/setup does.

BUILD ?= build/default
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
            -Wno-missing-field-initializers
LANGUAGE_FLAGS := -std=c11 -I. -D_POSIX_C_SOURCE=200809L
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
LDLIBS := -lm -pthread

.DEFAULT_GOAL := tr
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: tr test sanitize snapshots confirm differential lint format clean

include gen/rules.mk

SOURCES := $(sort $(shell find runtime spec backends tools/tr -name '*.c'))
TEST_SOURCES := $(sort $(shell find tests -name '*.c'))
C_FILES := $(SOURCES) $(TEST_SOURCES) $(shell find runtime spec backends tools tests -name '*.h')

MAIN := $(BUILD)/tools/tr/main.o
OBJECTS := $(filter-out $(MAIN),$(patsubst %.c,$(BUILD)/%.o,$(SOURCES) $(GENERATED)))
TEST_OBJECTS := $(TEST_SOURCES:%.c=$(BUILD)/%.o)

# ./tr is a copy of whichever build was asked for last.
tr: $(BUILD)/tr
	@cmp -s $< $@ || cp -f $< $@

$(BUILD)/tr: $(MAIN) $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/run-tests: $(TEST_OBJECTS) $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(LDLIBS)

$(BUILD)/%.o: %.c | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

test: $(BUILD)/run-tests
	ASAN_OPTIONS=abort_on_error=1 $< $(TEST_FLAGS)

sanitize:
	$(MAKE) test BUILD=build/sanitize CFLAGS='-O1 -g $(SANITIZERS)'

snapshots: $(BUILD)/run-tests
	RENEW_SNAPSHOTS=1 $< --filter 'snapshots/*'

confirm:
	python3 tools/confirm_with_rustc.py

differential: tr
	python3 tools/differential.py check --seed 1 --count 300

lint: $(GENERATED_HEADERS)
	clang-format --dry-run --Werror $(C_FILES)
	echo $(SOURCES) $(TEST_SOURCES) | xargs -n 8 -P "$$(nproc)" \
	  sh -c 'clang-tidy --quiet "$$@" -- $(LANGUAGE_FLAGS)' clang-tidy
	flake8 tools
	mypy --strict tools
	shellcheck .ci/run tools/setup

format:
	clang-format -i $(C_FILES)

clean:
	rm -rf build tr gen/*/

-include $(MAIN:.o=.d) $(OBJECTS:.o=.d) $(TEST_OBJECTS:.o=.d)
