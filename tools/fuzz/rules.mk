# The fuzzers, the generated programs and coverage. See docs/fuzzing.md.

FUZZED := tinyrust tinyrust-script tinyrust-plus scala40
FUZZ_ROUNDS := $(FUZZED:%=fuzz-%)
GENERATED_ROUNDS := generated-scala40 generated-tinyrust-plus
.PHONY: fuzzer fuzz $(FUZZ_ROUNDS) $(GENERATED_ROUNDS) coverage

FUZZ_SOURCES := $(wildcard tools/fuzz/*.c)
FUZZ_OBJECTS := $(FUZZ_SOURCES:%.c=$(BUILD)/%.o)
C_FILES += $(FUZZ_SOURCES)

# Tracing comparisons is slow, and of little use to changes of whole tokens.
FUZZ_CFLAGS := -O1 -gline-tables-only $(SANITIZERS) -fsanitize=fuzzer-no-link \
               -fno-sanitize-coverage=trace-cmp,stack-depth

$(BUILD)/fuzzer: $(FUZZ_OBJECTS) $(OBJECTS)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/run-tests: $(filter-out %/target.o,$(FUZZ_OBJECTS))

# The same objects make a `tr` with the sanitizers, for the generated programs.
fuzzer: $(GENERATED)
	$(MAKE) build/fuzz/fuzzer build/fuzz/tr BUILD=build/fuzz CC=clang CFLAGS='$(FUZZ_CFLAGS)'

fuzz: $(FUZZ_ROUNDS) $(GENERATED_ROUNDS)

# A short round starts from the test programs alone, so that earlier runs do not change it.
$(FUZZ_ROUNDS): fuzz-%: fuzzer
	rm -rf build/fuzz/round/$*
	CORPUS=build/fuzz/round tools/fuzz/run $* -seed=1 -runs=3000 -reload=0 2>build/fuzz/$*.log \
	  || { tail -n 60 build/fuzz/$*.log; exit 1; }
	@echo "$*: $$(grep '^Done' build/fuzz/$*.log)"

$(GENERATED_ROUNDS): generated-%: fuzzer
	python3 tools/fuzz/generated.py $* --seed 1 --count 20 --tr build/fuzz/tr

coverage: $(GENERATED)
	[ ! -d build/coverage ] || find build/coverage -name '*.gcda' -delete
	$(MAKE) test BUILD=build/coverage CC=gcc CFLAGS='-Og --coverage'
	python3 tools/fuzz/coverage.py build/coverage

-include $(FUZZ_OBJECTS:.o=.d)
