# The targets that need Node. `tools/setup web` installs what they use.

.PHONY: web serve lint-web test-web

NPM_BIN := tools/web/node_modules/.bin
NPM_PACKAGES := tools/web/node_modules/.package-lock.json

$(NPM_PACKAGES): tools/web/package-lock.json
	@echo "The npm packages are missing or out of date: run tools/setup web" >&2; exit 1

# ---- tr as WebAssembly

WASM_CC ?= clang
WASM_CFLAGS ?= -O2
WASM_STACK_SIZE := 16777216
WASM_FLAGS := --target=wasm32-wasi -mbulk-memory -msign-ext -mnontrapping-fptoint \
              -ftls-model=local-exec

# The playground's own C stands in for the files that need an operating system.
PLAYGROUND_C := $(wildcard tools/web/playground/*.c)
NATIVE_ONLY := tools/libtr/% $(patsubst %,tools/tr/%.c,main process large_stack launcher outside apart write_file)
WASM_OBJECTS := $(patsubst %.c,build/wasm/%.o,$(filter-out $(NATIVE_ONLY),$(SOURCES)) $(GENERATED) $(PLAYGROUND_C))
C_FILES += $(PLAYGROUND_C)

build/wasm/%.o: %.c | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(WASM_CC) $(WASM_FLAGS) $(LANGUAGE_FLAGS) $(WARNINGS) $(WASM_CFLAGS) -MMD -MP -c -o $@ $<

# With the stack first in memory, running over its end traps and spoils nothing. With at most 1 GB,
# no address reaches JavaScript as a negative number.
build/web/tr.wasm: $(WASM_OBJECTS)
	@mkdir -p $(@D)
	$(WASM_CC) $(WASM_FLAGS) -Wl,--stack-first,-z,stack-size=$(WASM_STACK_SIZE) \
	  -Wl,--max-memory=1073741824,--strip-all -o $@ $^

-include $(WASM_OBJECTS:.o=.d)

# ---- The playground. See docs/playground.md.

PLAYGROUND := tools/web/playground
PORT ?= 8000

web: $(addprefix build/web/,index.html page.js worker.js tr.wasm licences.txt)

serve: web
	$(NPM_BIN)/esbuild --servedir=build/web --serve=127.0.0.1:$(PORT)

build/web/index.html: $(PLAYGROUND)/index.html
	@mkdir -p $(@D)
	cp $< $@

# Bundling page.js also writes page.css.
build/web/%.js: $(PLAYGROUND)/%.js $(wildcard $(PLAYGROUND)/* tools/web/viewer/* examples/*.*) $(NPM_PACKAGES)
	$(NPM_BIN)/esbuild $< --outfile=$@ --bundle --minify --target=es2022 --log-level=warning \
	  --loader:.rs=text --loader:.scala=text

# The licences of the bundled packages ask to be passed on with them.
build/web/licences.txt: LICENSE $(NPM_PACKAGES)
	@mkdir -p $(@D)
	cd tools/web && packages=$$(npm ls --omit=dev --all --parseable) && { cat ../../LICENSE; \
	  tail -n +1 $$(echo "$$packages" | sed -n 's,.*/\(node_modules/.*\),\1/LICENSE*,p'); } >../../$@

# ---- Checks

lint-web: $(NPM_PACKAGES)
	$(NPM_BIN)/eslint --config tools/web/eslint.config.js --max-warnings 0 tools/web tests/browser
	$(NPM_BIN)/tsc --project tools/web

BROWSER_TESTS ?= $(wildcard tests/browser/*_test.js)

test-web: $(BUILD)/tr web $(NPM_PACKAGES)
	TR=$(BUILD)/tr node --test --test-reporter=spec $(TEST_FLAGS) $(BROWSER_TESTS)
