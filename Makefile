# make               builds ./tr
# make install       installs it as `tinyrust`, below PREFIX; make uninstall removes it
# make dist          packs the source with the generated C
# make libtr.a       builds the library, whose header is include/tr.h
# make extension FROM=DIR   builds ./tr-DIR: the command, with that folder's language or back end
# make reports       writes each lexer's DFA and each parser's item sets to gen/; FROM adds one
# make grammars      renews the grammars in docs/ from each parser.y
# make web           builds the playground in build/web; make serve also serves it
# make test          runs the tests
# make test-toolkit  tests the limits, installing, the library, the reports and the manual
# make test-web      tests the web pages in Chromium
# make sanitize      runs `make test` under AddressSanitizer and UndefinedBehaviorSanitizer
# make snapshots     renews the saved outputs in tests/snapshots
# make confirm       holds the test programs' expectations against rustc
# make conformance   runs the outside suites, and the programs of three of Rust's books
# make differential  holds generated programs against rustc, and the back ends against each other
# make fuzz          fuzzes each language briefly, and compares the back ends on generated programs
# make bench         measures speed beside rustc and Lua; BENCH_FLAGS picks rows and programs
# make coverage      shows which share of the lines of C the tests run
# make lint          checks the layers and the formatting, and runs the linters and type checkers
# make lint-web      the same for the JavaScript
# make format        formats the C
#
# None of these installs a package; tools/setup does.

BUILD ?= build/default
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
            -Wno-missing-field-initializers
LANGUAGE_FLAGS := -std=c11 -I. -D_POSIX_C_SOURCE=200809L
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
LDLIBS := -lm -pthread
OBJCOPY ?= objcopy

.DEFAULT_GOAL := tr
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: libtr.a extension reports grammars test-toolkit
.PHONY: tr test sanitize snapshots confirm conformance differential bench lint format clean

include gen/rules.mk

SOURCES := $(sort $(shell find runtime spec backends tools/tr tools/libtr -name '*.c'))
TEST_SOURCES := $(sort $(shell find tests -name '*.c'))
EXAMPLE_SOURCES := $(wildcard examples/*/*.c)
C_FILES := $(SOURCES) $(TEST_SOURCES) $(EXAMPLE_SOURCES) \
           $(shell find runtime spec backends tools tests include examples \
                        -name node_modules -prune -o -name '*.h' -print)

MAIN := $(BUILD)/tools/tr/main.o
OBJECTS := $(filter-out $(MAIN),$(patsubst %.c,$(BUILD)/%.o,$(SOURCES) $(GENERATED)))
TEST_OBJECTS := $(TEST_SOURCES:%.c=$(BUILD)/%.o)

# ./tr is a copy of whichever build was asked for last.
tr: $(BUILD)/tr
	@cmp -s $< $@ || cp -f $< $@

$(BUILD)/tr: $(MAIN) $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

define compile
@mkdir -p $(@D)
$(CC) $(LANGUAGE_FLAGS) $(OWN_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<
endef

$(BUILD)/%.o: %.c | $(GENERATED_HEADERS)
	$(compile)

# ---- The test program

# tests/allocation_test.c stands between us and the allocators, to make them fail. So the files that
# call the C library's allocators, or define ours, are compiled once more with other names for them.
ALLOCATING := $(sort runtime/base/arena.c $(shell grep -lE '(malloc|calloc|realloc)[^a-z_]' $(SOURCES)))
FAILING_OBJECTS := $(ALLOCATING:%.c=$(BUILD)/failing/%.o)

$(FAILING_OBJECTS): OWN_FLAGS := $(foreach name,malloc calloc realloc,-D$(name)=failing_$(name))
$(BUILD)/failing/runtime/base/arena.o: OWN_FLAGS += -Darena_alloc=real_arena_alloc
$(BUILD)/failing/runtime/base/pages.o: OWN_FLAGS += -Dpages_take=real_pages_take

$(FAILING_OBJECTS): $(BUILD)/failing/%.o: %.c | $(GENERATED_HEADERS)
	$(compile)

$(BUILD)/run-tests: $(TEST_OBJECTS) $(FAILING_OBJECTS) \
                    $(filter-out $(ALLOCATING:%.c=$(BUILD)/%.o),$(OBJECTS))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(LDLIBS)

# ---- The library

LIBRARY_OBJECTS := $(filter-out $(BUILD)/tools/tr/%,$(OBJECTS)) \
                   $(BUILD)/tools/tr/registry.o $(BUILD)/tools/tr/launcher.o

libtr.a: $(BUILD)/libtr.a
	@cmp -s $< $@ || cp -f $< $@

# The objects are joined into one, so that all but the public names can be made local.
$(BUILD)/libtr.a: $(LIBRARY_OBJECTS)
	$(LD) -r -o $(BUILD)/libtr.o $^
	$(OBJCOPY) --wildcard --keep-global-symbol='tr_*' $(BUILD)/libtr.o
	rm -f $@ && $(AR) rcs $@ $(BUILD)/libtr.o

$(BUILD)/embed/%: examples/embed/%.c include/tr.h $(BUILD)/libtr.a
	@mkdir -p $(@D)
	$(CC) -std=c11 -Iinclude $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ $< $(BUILD)/libtr.a $(LDLIBS)

include tools/install/rules.mk

# ---- An extension: a folder, anywhere, with a main.c that calls tr_main. See docs/tutorial.md.

ifdef FROM
EXTENDED := tr-$(notdir $(abspath $(FROM)))
EXTENSION_GEN := $(if $(wildcard $(FROM)/parser.y),gen/$(EXTENDED))
EXTENSION_OWN_OBJECTS := $(patsubst $(FROM)/%.c,$(BUILD)/$(EXTENDED)/%.o,$(wildcard $(FROM)/*.c))
EXTENSION_OBJECTS := $(EXTENSION_OWN_OBJECTS) \
                     $(foreach part,lexer parser,$(EXTENSION_GEN:%=$(BUILD)/%/$(part).o))

$(EXTENSION_OBJECTS): OWN_FLAGS := -I$(FROM) $(EXTENSION_GEN:%=-I%)
$(EXTENSION_OBJECTS): | $(EXTENSION_GEN:%=%/parser.h)

$(EXTENSION_OWN_OBJECTS): $(BUILD)/$(EXTENDED)/%.o: $(FROM)/%.c
	$(compile)

# What is there may come from another folder of the same name, and the files' times do not tell.
.PHONY: afresh
$(EXTENSION_OBJECTS) $(foreach file,parser.c parser.h lexer.c,$(EXTENSION_GEN:%=%/$(file))): afresh
endif

extension: $(EXTENSION_OBJECTS) $(if $(EXTENSION_OBJECTS),$(OBJECTS))
	$(if $^,,$(error name a folder with a main.c: make extension FROM=examples/while))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $(EXTENDED) $^ $(LDLIBS)

# ---- Reports and the manual

REPORTED := $(LANGUAGES:%=gen/%) $(EXTENSION_GEN)

reports: $(REPORTED:%=%/parser.c) $(REPORTED:%=%/lexer.dot)
	@for folder in $(REPORTED); do echo "$$folder: lexer.dot parser.out parser.sizes"; done

grammars:
	python3 tools/grammars.py

# ---- Tests and checks

test-toolkit: tr $(BUILD)/libtr.a $(BUILD)/embed/threads build/thread/embed/threads
	BUILD=$(BUILD) python3 -m unittest discover -s tests/toolkit $(TEST_FLAGS)

ifneq ($(BUILD),build/thread)
.PHONY: build/thread/embed/threads
build/thread/embed/threads: $(GENERATED)
	$(MAKE) $@ BUILD=build/thread CFLAGS='-g -fsanitize=thread'
endif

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
	python3 tools/differential.py check --seed 1 --count 300 --data

conformance: tr
	tools/conformance $(BUILD)/books

bench: tr
	@python3 tools/bench/bench.py $(BENCH_FLAGS)

include tools/fuzz/rules.mk
include tools/web/rules.mk

lint: $(GENERATED_HEADERS)
	python3 tools/layers.py
	clang-format --dry-run --Werror $(C_FILES)
	echo $(SOURCES) $(TEST_SOURCES) $(FUZZ_SOURCES) $(PLAYGROUND_C) | xargs -n 8 -P "$$(nproc)" \
	  sh -c 'clang-tidy --quiet "$$@" -- $(LANGUAGE_FLAGS)' clang-tidy
	clang-tidy --quiet $(EXAMPLE_SOURCES) -- $(LANGUAGE_FLAGS) -Iinclude
	flake8 tools tests/toolkit
	mypy --strict tools tests/toolkit
	shellcheck .ci/run tools/setup tools/conformance tools/fuzz/run tools/install/completion.bash examples/*.sh

format:
	clang-format -i $(C_FILES)

clean:
	rm -rf build $(if $(wildcard gen/shipped),gen/tr-*/,gen/*/)
	rm -f tr libtr.a $(DIST).tar.gz $(filter-out $(patsubst %/.,%,$(wildcard tr-*/.)),$(wildcard tr-*))

-include $(MAIN:.o=.d) $(OBJECTS:.o=.d) $(TEST_OBJECTS:.o=.d) $(FAILING_OBJECTS:.o=.d)
