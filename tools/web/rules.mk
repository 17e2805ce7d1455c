# The targets that need Node. `tools/setup web` installs what they use.

.PHONY: lint-web test-web

NPM_BIN := tools/web/node_modules/.bin
NPM_PACKAGES := tools/web/node_modules/.package-lock.json

$(NPM_PACKAGES): tools/web/package-lock.json
	@echo "The npm packages are missing or out of date: run tools/setup web" >&2; exit 1

lint-web: $(NPM_PACKAGES)
	$(NPM_BIN)/eslint --config tools/web/eslint.config.js --max-warnings 0 tools/web tests/browser
	$(NPM_BIN)/tsc --project tools/web

BROWSER_TESTS ?= $(wildcard tests/browser/*_test.js)

test-web: $(BUILD)/tr $(NPM_PACKAGES)
	TR=$(BUILD)/tr node --test --test-reporter=spec $(TEST_FLAGS) $(BROWSER_TESTS)
