# make install, make uninstall and make dist. See docs/install.md.

.PHONY: install install-command install-library uninstall dist

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*define TR_VERSION "\(.*\)"/\1/p' include/tr.h)

# coreutils has a `tr` too, so ours is `tinyrust`, and its short name stays off the usual PATH.
# Each word is FROM:TO, the latter below PREFIX.
PROGRAMS := $(BUILD)/tr:bin/tinyrust examples/run_with_rustc.sh:share/tinyrust/examples/run_with_rustc.sh
DATA := $(BUILD)/tinyrust.1:share/man/man1/tinyrust.1 \
        tools/install/completion.bash:share/bash-completion/completions/tinyrust \
        $(foreach file,$(filter-out %.sh,$(wildcard examples/*.* examples/*/*.*)),$(file):share/tinyrust/$(file)) \
        $(foreach file,README.md LICENSE $(wildcard docs/*.*),$(file):share/tinyrust/$(file))
LIBRARY_DATA := $(BUILD)/libtr.a:lib/libtr.a include/tr.h:include/tr.h
SHORT_NAME := libexec/tinyrust/tr
PKG_CONFIG_FILE := lib/pkgconfig/tinyrust.pc

from = $(firstword $(subst :, ,$(1)))
to = $(lastword $(subst :, ,$(1)))
installed = "$(DESTDIR)$(PREFIX)/$(1)"
make_folders = umask 022 && mkdir -p $(foreach folder,$(sort $(dir $(1))),$(call installed,$(folder)))
COMMAND_FILES := $(foreach pair,$(PROGRAMS) $(DATA),$(call to,$(pair))) $(SHORT_NAME)
LIBRARY_FILES := $(foreach pair,$(LIBRARY_DATA),$(call to,$(pair))) $(PKG_CONFIG_FILE)

# $(call copy,MODE,FROM:TO) is one line of a recipe.
define copy
install -m $(1) $(call from,$(2)) $(call installed,$(call to,$(2)))

endef

# The options come from --help, so that the page cannot fall behind.
$(BUILD)/tinyrust.1: tools/install/tinyrust.1.in tools/install/man_page.awk $(BUILD)/tr
	$(BUILD)/tr --help | awk -v version=$(VERSION) -f tools/install/man_page.awk - $< >$@

# Only the library needs objcopy, and the command must not wait for it.
install: install-command
	@if $(OBJCOPY) --version >/dev/null 2>&1; then $(MAKE) --no-print-directory install-library; \
	else echo "The command is installed. The library is not, since it needs objcopy." >&2; fi

install-command: $(foreach pair,$(PROGRAMS) $(DATA),$(call from,$(pair)))
	$(call make_folders,$(COMMAND_FILES))
	$(foreach pair,$(PROGRAMS),$(call copy,755,$(pair)))
	$(foreach pair,$(DATA),$(call copy,644,$(pair)))
	ln -sf ../../bin/tinyrust $(call installed,$(SHORT_NAME))

install-library: $(foreach pair,$(LIBRARY_DATA),$(call from,$(pair)))
	$(call make_folders,$(LIBRARY_FILES))
	$(foreach pair,$(LIBRARY_DATA),$(call copy,644,$(pair)))
	{ printf 'prefix=%s\n' "$(PREFIX)" | sed 's/ /\\ /g'; \
	  sed 's/@VERSION@/$(VERSION)/' tools/install/tinyrust.pc.in; } >$(call installed,$(PKG_CONFIG_FILE))
	chmod 644 $(call installed,$(PKG_CONFIG_FILE))

# Only our own folders go, and only if nobody has put anything else there.
uninstall:
	rm -f $(foreach file,$(COMMAND_FILES) $(LIBRARY_FILES),$(call installed,$(file)))
	for folder in $(call installed,share/tinyrust) $(call installed,libexec/tinyrust); do \
	  [ ! -d "$$folder" ] || find "$$folder" -depth -type d -empty -delete; done

# ---- The tarball

DIST := tinyrust-$(VERSION)
DIST_SOURCES := Makefile README.md LICENSE .ci .clang-format .clang-tidy .flake8 .gitignore \
                backends docs examples gen/rules.mk include runtime spec tests tools
DIST_GENERATED := $(GENERATED) $(GENERATED_HEADERS) \
                  $(LANGUAGES:%=gen/%/parser.out) $(LANGUAGES:%=gen/%/parser.sizes)

# All files get one time, so that make finds the generated ones up to date. gen/shipped tells
# `make clean` and tools/setup that they came with the source.
dist: $(GENERATED) $(GENERATED_HEADERS)
	mkdir -p $(BUILD)/dist/gen && touch $(BUILD)/dist/gen/shipped
	tar -czf $(DIST).tar.gz --transform='s,^,$(DIST)/,S' --exclude=__pycache__ --exclude=node_modules \
	  --sort=name --owner=0 --group=0 --numeric-owner --mtime=./include/tr.h \
	  $(DIST_SOURCES) $(DIST_GENERATED) -C $(BUILD)/dist gen/shipped
