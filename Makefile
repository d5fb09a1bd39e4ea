# `make help` lists the targets, from the comments that start with two hashes.
VERSION := 0.1.0
SONAME := libautoprove.so.0

BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O3 -DNDEBUG
OBJCOPY ?= objcopy
CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
# Debian's own interpreter is the one that sees Debian's flake8 and mypy.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

PROJECT_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -DAUTOPROVE_VERSION='"$(VERSION)"' -I. -Iinclude \
  -pthread -fPIC -fvisibility=hidden -fno-semantic-interposition
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wstrict-prototypes \
  -Wmissing-prototypes -Wcast-qual -Wformat=2 -Wvla -Wundef -Wwrite-strings $(WERROR)

# Tests get objects of their own in checked/, with assertions on, and quicker to compile.
CHECKED_CFLAGS := $(patsubst -O3,-O1 -g,$(CFLAGS)) -UNDEBUG
TEST_FLAGS := -DAUTOPROVE_PROGRAM='"$(abspath $(BUILD))/checked/autoprove"'
WATCH_ALLOCATIONS := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free

# On a small file the dynamic loader would take longer than the analysis, so the program is linked
# statically where that is possible. `make STATIC=` turns this off.
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS)),,$(if $(has_static_libc),-static-pie))
has_static_libc = $(wildcard $(shell $(CC) -print-file-name=libc.a))

sources = $(sort $(wildcard $(addsuffix /*.c,$1)))
LIBRARY_SOURCES := $(call sources,base solver formula cnf compile product analysis)
PROGRAM_SOURCES := $(call sources,report cli)
COMMAND_SOURCES := $(filter-out cli/main.c,$(PROGRAM_SOURCES))
MANUAL_SOURCES := $(call sources,manual)
CLIENT_SOURCES := $(call sources,examples bench)
TEST_SOURCES := $(call sources,tests/*)
FUZZ_SOURCES := $(call sources,fuzz)
SOURCES := $(LIBRARY_SOURCES) $(PROGRAM_SOURCES) $(MANUAL_SOURCES) $(CLIENT_SOURCES)
PUBLIC_HEADERS := $(wildcard include/autoprove/*.h)

PAGE_FILES := $(wildcard report/page/*)
EXAMPLE_FILES := $(sort $(wildcard $(addprefix examples/*.,rules csv cnf uvl c py)))
MANUAL := $(BUILD)/autoprove.1 $(BUILD)/autoprove.bash
EMBEDDED := $(BUILD)/page_template.o $(BUILD)/example_files.o

release = $(patsubst %.c,$(BUILD)/release/%.o,$1)
checked = $(patsubst %.c,$(BUILD)/checked/%.o,$1)

.PHONY: all help demo deps lint-deps compiler test bench format lint warnings install uninstall \
  clean always
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(BUILD)/autoprove $(BUILD)/libautoprove.a $(BUILD)/libautoprove.so $(MANUAL) ## Build the program, the libraries and the man page

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile

clean: ## Remove all that was built
	rm -rf $(BUILD)

# ---- Packages

deps: ## Install what the tests and benchmarks need, from Debian
	@.ci/install-packages gcc g++ libc6-dev binutils pkg-config check valgrind gzip xz-utils bzip2 \
	  g++ minisat picosat parallel python3 chromium fonts-dejavu-core

lint-deps: | $(filter deps,$(MAKECMDGOALS)) ## Install what `make lint` needs, from Debian
	@.ci/install-packages clang clang-format clang-tidy shellcheck flake8 mypy eslint \
	  node-typescript

compiler: | $(filter deps lint-deps,$(MAKECMDGOALS))
	@command -v $(firstword $(CC)) >/dev/null || .ci/install-packages gcc libc6-dev

# With -j, nothing may start before the packages that this same call installs.
PACKAGES := $(filter deps lint-deps,$(MAKECMDGOALS)) $(if $(filter demo,$(MAKECMDGOALS)),compiler)

# ---- Building

# A stamp changes only when its text does. So new flags compile again, and a file that was removed
# leaves the programs.
$(BUILD)/release/flags: export STAMP = $(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
$(BUILD)/checked/flags: export STAMP = $(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(TEST_FLAGS)
$(BUILD)/link-flags: export STAMP = $(LDFLAGS) $(LDLIBS) $(origin STATIC) $(value STATIC) $(SOURCES) $(TEST_SOURCES)
$(BUILD)/release/flags $(BUILD)/checked/flags $(BUILD)/link-flags: always | $(PACKAGES)
	@mkdir -p $(@D)
	@printf '%s\n' "$$STAMP" | cmp -s - $@ || printf '%s\n' "$$STAMP" >$@

# `make V=1` shows whole commands.
step = $(if $(V),,@echo '  $1 $@';) mkdir -p $(@D);
COMPILE = $(call step,compile) $(CC) $(PROJECT_FLAGS) $(CPPFLAGS) -MMD -MP -c -o $@ $<
LINK = $(call step,link) $(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $(filter %.o %.a,$^) $(LDLIBS)

$(BUILD)/release/%.o: %.c $(BUILD)/release/flags
	$(COMPILE) $(WARNINGS) $(CFLAGS)

$(call checked,$(TEST_SOURCES) $(FUZZ_SOURCES)): $(BUILD)/checked/%.o: %.c $(BUILD)/checked/flags
	$(COMPILE) -Wall -Wextra $(CHECKED_CFLAGS) $(TEST_FLAGS)

$(BUILD)/checked/%.o: %.c $(BUILD)/checked/flags
	$(COMPILE) $(WARNINGS) $(CHECKED_CFLAGS)

$(BUILD)/page_template.bytes: report/inline.sh $(PAGE_FILES) | $(PACKAGES)
	$(call step,gather) sh report/inline.sh report/page >$@

$(BUILD)/example_files.bytes: $(EXAMPLE_FILES) | $(PACKAGES)
	$(call step,gather) for file in $^; do \
	  printf '%s\0' "$${file##*/}" && cat "$$file" && printf '\0' || exit 1; done >$@

# The bytes of a file and a closing 0, as an array of the same name.
$(EMBEDDED:.o=.c): $(BUILD)/%.c: $(BUILD)/%.bytes
	$(call step,embed) { echo 'const unsigned char $*[] = {'; \
	  od -A n -v -t u1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '0};'; } >$@

$(EMBEDDED): %.o: %.c $(BUILD)/release/flags
	$(COMPILE) $(WARNINGS) $(CFLAGS)

$(BUILD)/autoprove: $(call release,$(PROGRAM_SOURCES) $(LIBRARY_SOURCES)) $(EMBEDDED) \
  $(BUILD)/link-flags
	$(LINK) $(STATIC)

$(BUILD)/describe: $(EMBEDDED) $(BUILD)/link-flags \
  $(call release,$(MANUAL_SOURCES) $(COMMAND_SOURCES) $(LIBRARY_SOURCES))
	$(LINK)

$(BUILD)/autoprove.1: $(BUILD)/describe
	$(call step,describe) $< man >$@

$(BUILD)/autoprove.bash: $(BUILD)/describe
	$(call step,describe) $< bash >$@

$(BUILD)/libautoprove.so: $(call release,$(LIBRARY_SOURCES)) $(BUILD)/link-flags
	$(LINK) -shared -Wl,-soname,$(SONAME)
	@ln -sf libautoprove.so $(BUILD)/$(SONAME)

# One object whose internal names are local, so that they cannot clash with a client's.
$(BUILD)/release/autoprove.o: $(call release,$(LIBRARY_SOURCES)) $(BUILD)/link-flags
	$(call step,link) $(LD) -r -o $@ $(filter %.o,$^) && $(OBJCOPY) --localize-hidden $@

$(BUILD)/libautoprove.a: $(BUILD)/release/autoprove.o
	$(call step,archive) rm -f $@ && $(AR) rcs $@ $<

$(BUILD)/checked/autoprove: $(call checked,$(PROGRAM_SOURCES) $(LIBRARY_SOURCES)) \
  $(EMBEDDED) $(BUILD)/link-flags
	$(LINK)

$(BUILD)/run-tests: $(call checked,$(TEST_SOURCES) $(LIBRARY_SOURCES)) $(BUILD)/link-flags \
  | $(if $(PROGRAM_SOURCES),$(BUILD)/checked/autoprove)
	$(LINK) $(WATCH_ALLOCATIONS) $$(pkg-config --libs check)

# The targets borrow the tests' checkers of models and proofs.
$(BUILD)/fuzzer: $(EMBEDDED) $(BUILD)/link-flags $(call checked,$(FUZZ_SOURCES) tests/solver/mirror.c \
  tests/support/oracle.c tests/support/replay.c $(COMMAND_SOURCES) $(LIBRARY_SOURCES))
	$(LINK) -fsanitize=fuzzer

$(BUILD)/bench-queries: $(call release,bench/queries.c) $(BUILD)/libautoprove.a
	$(LINK)

$(BUILD)/bench-loop: bench/loop.cpp | $(PACKAGES)
	$(call step,compile) $(CXX) -O2 -DNDEBUG -o $@ $< -lminisat

-include $(wildcard $(BUILD)/release/*/*.d $(BUILD)/checked/*/*.d $(BUILD)/checked/*/*/*.d)

# ---- Running

demo: $(BUILD)/autoprove ## Check the example car and a node of its parts list
	$(BUILD)/autoprove check examples/car.rules --explain
	$(BUILD)/autoprove bom examples/parts.csv examples/car.rules --node 'Roof panel'

test: all $(BUILD)/run-tests ## Run all tests
	+@for script in tests/project/*_test.sh; do \
	  echo "$$script"; BUILD='$(BUILD)' CC='$(CC)' MAKE='$(MAKE)' $$script || exit 1; done
	$(BUILD)/run-tests

.PHONY: races
races: ## Run the tests that use threads under ThreadSanitizer
	+$(MAKE) BUILD=$(BUILD)/races CFLAGS='-O1 -g -fsanitize=thread' $(BUILD)/races/run-tests
	TSAN_OPTIONS=halt_on_error=1 TEST_DIVISOR=20 $(BUILD)/races/run-tests tests/faults/ base/jobs \
	  solver/limits product/dimacs_product analysis/check cli/check cli/query cli/bom

FUZZ_CFLAGS := -O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
FUZZ_SECONDS ?= 300

.PHONY: fuzz
fuzz: ## Run each fuzz target for FUZZ_SECONDS (300); TARGETS="uvl csv" takes only these
	@.ci/install-packages clang libclang-rt-dev llvm
	+$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZ_CFLAGS)' $(BUILD)/fuzz/fuzzer \
	  $(BUILD)/fuzz/checked/autoprove
	fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS) $(TARGETS)

bench: $(BUILD)/autoprove $(BUILD)/bench-queries $(BUILD)/bench-loop ## Time us beside MiniSat; DIR=folder takes your formulas, ROWS=check one row
	$(PYTHON) -B bench/run.py $(if $(DIR),'$(DIR)') --build $(BUILD) $(if $(ROWS),--rows $(ROWS))

.PHONY: bench-projection
bench-projection: $(BUILD)/autoprove ## Compare the methods of project on the products in DIR=folder
	$(PYTHON) -B bench/projection.py '$(or $(DIR),examples)' --build $(BUILD)

# ---- Style

FILES ?= $(SOURCES) $(TEST_SOURCES) $(FUZZ_SOURCES) $(wildcard */*.h include/*/*.h tests/*/*.h */*.cpp */*.py tests/*/*.sh) \
  $(wildcard tests/*/*.py */*.sh report/page/*.js .ci/run .ci/packages .ci/install-packages)
C_FILES := $(filter %.c %.h %.cpp,$(FILES))
SHELL_FILES := $(filter %.sh .ci/%,$(FILES))
PYTHON_FILES := $(filter %.py,$(FILES))
SCRIPT_FILES := $(filter %.js,$(FILES))
TIDY_TARGETS := $(addprefix tidy/,$(filter %.c %.cpp,$(FILES)))

format: | $(PACKAGES) ## Lay out the C code; FILES="..." takes only these
	$(CLANG_FORMAT) -i $(C_FILES)

lint: $(TIDY_TARGETS) | $(PACKAGES) ## Run the linters and the layout check; FILES="..." takes only these
	$(if $(C_FILES),@$(CLANG_FORMAT) --dry-run --Werror $(C_FILES))
	$(if $(SHELL_FILES),shellcheck --external-sources $(SHELL_FILES))
	$(if $(PYTHON_FILES),$(PYTHON) -m flake8 --max-line-length 100 $(PYTHON_FILES))
	$(if $(PYTHON_FILES),$(PYTHON) -m mypy --strict --cache-dir $(BUILD)/mypy $(PYTHON_FILES))
	$(if $(SCRIPT_FILES),NODE_PATH=/usr/share/nodejs eslint --format unix $(SCRIPT_FILES))
	$(if $(SCRIPT_FILES),tsc --allowJs --checkJs --strict --noEmit --target es2020 $(filter %.js,$(PAGE_FILES)))

tidy/%: % | $(PACKAGES)
	@echo '  tidy $<'; $(CLANG_TIDY) --quiet $< -- $(PROJECT_FLAGS) $(TEST_FLAGS) -fno-caret-diagnostics

tidy/%.cpp: %.cpp | $(PACKAGES)
	@echo '  tidy $<'; $(CLANG_TIDY) --quiet $< -- -std=c++17 -fno-caret-diagnostics

warnings: | $(PACKAGES) ## Parse the source with warnings as errors; CC=clang picks the compiler
	@$(CC) $(PROJECT_FLAGS) $(WARNINGS) -Werror -fsyntax-only $(SOURCES)

# ---- Installing

ROOT = $(DESTDIR)$(PREFIX)
COMPLETIONS := share/bash-completion/completions
FILL_IN = sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|'

install: all ## Install under PREFIX (/usr/local), and under DESTDIR if that is set
	install -d '$(ROOT)/bin' '$(ROOT)/lib/pkgconfig' '$(ROOT)/include/autoprove' '$(ROOT)/share/man/man1' \
	  '$(ROOT)/$(COMPLETIONS)'
	install -m 755 $(BUILD)/autoprove '$(ROOT)/bin'
	install -m 644 $(PUBLIC_HEADERS) '$(ROOT)/include/autoprove'
	install -m 644 $(BUILD)/libautoprove.a '$(ROOT)/lib'
	install -m 644 $(BUILD)/libautoprove.so '$(ROOT)/lib/libautoprove.so.$(VERSION)'
	ln -sf libautoprove.so.$(VERSION) '$(ROOT)/lib/$(SONAME)'
	ln -sf $(SONAME) '$(ROOT)/lib/libautoprove.so'
	$(FILL_IN) autoprove.pc.in >'$(ROOT)/lib/pkgconfig/autoprove.pc'
	chmod 644 '$(ROOT)/lib/pkgconfig/autoprove.pc'
	install -m 644 $(BUILD)/autoprove.1 '$(ROOT)/share/man/man1'
	install -m 644 $(BUILD)/autoprove.bash '$(ROOT)/$(COMPLETIONS)/autoprove'
	$(if $(DESTDIR),,@[ "$$(id -u)" != 0 ] || ldconfig)

uninstall: ## Remove what `make install` put there
	rm -f $(foreach file,bin/autoprove $(PUBLIC_HEADERS) lib/libautoprove.a lib/libautoprove.so \
	  lib/$(SONAME) lib/libautoprove.so.$(VERSION) lib/pkgconfig/autoprove.pc \
	  share/man/man1/autoprove.1 $(COMPLETIONS)/autoprove,'$(ROOT)/$(file)')
	[ ! -d '$(ROOT)/include/autoprove' ] || rmdir --ignore-fail-on-non-empty '$(ROOT)/include/autoprove'

# ---- Releasing

MAINTAINER ?= The AutoProve authors

.PHONY: dist deb
dist: ## Pack the last commit as a source archive, in build/
	@mkdir -p $(BUILD)
	git archive --prefix=autoprove-$(VERSION)/ -o $(BUILD)/autoprove-$(VERSION).tar.gz HEAD

deb: all ## Make a Debian package, in build/; MAINTAINER="Name <address>" goes into it
	rm -rf $(BUILD)/deb
	$(MAKE) --silent install PREFIX=/usr DESTDIR='$(abspath $(BUILD))/deb'
	packaging/deb.sh $(BUILD)/deb $(VERSION) '$(MAINTAINER)' $(BUILD)
