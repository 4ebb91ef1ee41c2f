# make            build/ferric            make install, uninstall   to $(DESTDIR)$(PREFIX)
# make deps       the Debian packages     make dist                 a source archive
# make test       the tests               make bench                the benchmarks
# make cassette   every listing, as tapes make fuzz                 the fuzzers, under clang
# make lint       clang-format and -tidy  make docs                 what docs/ takes from the code
BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wformat=2 -Wundef
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -I. -I$(BUILD)/gen
LDLIBS := -ldl -lz -lm

find = $(sort $(shell find $(1) -name '$(2)' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

LIBRARY_FOLDERS := base tokenizer compiler tapewriter emulator
GENERATED := $(patsubst %.l,$(BUILD)/gen/%.lex.c,$(call find,$(LIBRARY_FOLDERS),*.l)) \
	$(patsubst %.y,$(BUILD)/gen/%.tab.c,$(call find,$(LIBRARY_FOLDERS),*.y))
GENERATED += $(BUILD)/gen/compiler/embedded_files.c
EMBEDDED := $(sort $(call find,compiler,*.asm) $(call find,compiler,*.inc))
ASSEMBLED := $(patsubst %.asm,$(BUILD)/gen/%.inc,$(call find,emulator tapewriter,*.asm))
BOOTSTRAP_OBJECTS := $(call objects,cli/tools/bootstrap.c $(wildcard base/*.c compiler/assembler/*.c))
LIBRARY_OBJECTS := $(call objects,$(call find,$(LIBRARY_FOLDERS),*.c)) $(GENERATED:.c=.o)
CLI_OBJECTS := $(call objects,$(filter-out cli/tools/%,$(call find,cli,*.c)))
SUPPORT_OBJECTS := $(call objects,$(call find,tests/support,*.c))
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(call find,tests,*_test.c))
# `make test ONLY=tests/base` runs the tests whose path starts that way.
TESTS := $(filter $(BUILD)/$(ONLY)% $(ONLY)%,$(TEST_PROGRAMS) $(call find,tests,*_test.sh))

.PHONY: all deps test cassette bench fuzz fuzzers lint docs install uninstall dist clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/ferric

$(BUILD)/ferric: $(CLI_OBJECTS) $(BUILD)/libferric.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/libferric.a: $(LIBRARY_OBJECTS)
	@rm -f $@
	@$(AR) qcD $@ $^

$(BUILD)/libsupport.a: $(SUPPORT_OBJECTS)
	@rm -f $@
	@$(AR) qcD $@ $^

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(filter-out $(BOOTSTRAP_OBJECTS),$(call objects,$(call find,$(LIBRARY_FOLDERS) cli tests,*.c))): \
	| $(GENERATED) $(ASSEMBLED)

# The code that flex and bison write is not held to our conversion warnings.
$(BUILD)/gen/%.o: $(BUILD)/gen/%.c | $(GENERATED)
	$(CC) $(LANGUAGE) -Wall $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/gen/%.lex.c: %.l
	@mkdir -p $(@D)
	flex --header-file=$(@:.c=.h) -o $@ $<

$(BUILD)/gen/%.tab.c: %.y
	@mkdir -p $(@D)
	bison -Wall -Werror --header=$(@:.c=.h) -o $@ $<

$(BUILD)/bootstrap: $(BOOTSTRAP_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

# The folders are prerequisites so that removing a file is noticed.
$(BUILD)/gen/compiler/embedded_files.c: $(EMBEDDED) $(sort $(dir $(EMBEDDED))) $(BUILD)/bootstrap
	@mkdir -p $(@D)
	@$(BUILD)/bootstrap embed $@ $(EMBEDDED)

$(BUILD)/gen/%.inc: %.asm $(call find,emulator tapewriter,*.inc) $(BUILD)/bootstrap
	@mkdir -p $(@D)
	$(BUILD)/bootstrap assemble $@ $<

# Any C file under tests/ with a main function links the same way.
$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/libsupport.a $(BUILD)/libferric.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

test: $(BUILD)/ferric $(TESTS)
	@BUILD=$(BUILD) tests/run $(TESTS)

PACKAGES := gcc libc6-dev flex bison libsndfile1-dev zlib1g-dev
TEST_PACKAGES := pasmo fuse-emulator-utils minimodem multimon-ng ebook2cw sox opense-basic \
	git time zmakebas groff-base libxml2-utils
AS_ROOT = $(if $(filter 0,$(shell id -u)),,sudo)

deps:
	$(AS_ROOT) apt-get update -qq
	$(AS_ROOT) env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
		$(PACKAGES) $(TEST_PACKAGES) $(EXTRA_PACKAGES)

# So that `make -j deps test` installs the compiler before it calls it.
$(BOOTSTRAP_OBJECTS) $(GENERATED): | $(filter deps,$(MAKECMDGOALS))

LISTINGS := $(call find,listings,*.bas)
ORDER := listings/practical-wireless/cassette.txt
CASSETTE := $(BUILD)/cassette/pw-radio-programs

# The diffs decode each cassette's audio, and compare it with the tape that it was made from.
cassette: $(BUILD)/ferric
	@mkdir -p $(BUILD)/cassette
	$< cassette $(ORDER) -o $(CASSETTE).wav --inlay $(CASSETTE)-inlay.svg
	$< cassette $(ORDER) -o $(CASSETTE).tzx --inlay $(CASSETTE)-inlay.txt
	$< diff $(CASSETTE).tzx $(CASSETTE).wav
	$< cassette $(ORDER) --compile -o $(CASSETTE)-compiled.wav --inlay $(CASSETTE)-compiled-inlay.svg
	$< cassette $(ORDER) --compile -o $(CASSETTE)-compiled.tzx
	$< diff $(CASSETTE)-compiled.tzx $(CASSETTE)-compiled.wav
	@$< verify --write $(BUILD)/cassette $(LISTINGS)

BENCH_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*.c))

bench: $(BUILD)/ferric $(BENCH_PROGRAMS)
	@for script in $(wildcard tests/bench/$(ONLY)*.sh); do \
		echo; echo "== $$script"; BUILD=$(BUILD) bash $$script || exit; done

FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/$(ONLY)*_fuzzer.c))
FUZZ_SECONDS ?= 600
# Tracing every comparison would slow the audio decoder to a few inputs a second.
FUZZ_CFLAGS := -O2 -g1 -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all \
	-fno-sanitize-coverage=trace-cmp

fuzz: $(BUILD)/ferric
	$(MAKE) fuzzers BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZ_CFLAGS)'
	BUILD=$(BUILD) tests/fuzz/run $(FUZZ_SECONDS) $(FUZZERS:$(BUILD)/%=$(BUILD)/fuzz/%)

fuzzers: $(FUZZERS)
$(FUZZERS): private LDFLAGS += -fsanitize=fuzzer

C_FILES := $(call find,$(LIBRARY_FOLDERS) cli tests,*.[ch])
TIDIED := $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))

# The analyzer's effort for each function. Its default of 225000 takes seven times as long.
ANALYZER_NODES ?= 20000

lint: $(TIDIED)
	@clang-format --dry-run --Werror $(C_FILES)

# With the warnings on, this also shows that clang has none to give.
$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(C_FILES)) | $(GENERATED) $(ASSEMBLED)
	@clang-tidy --quiet $< -- $(LANGUAGE) $(WARNINGS) -Werror -fno-caret-diagnostics \
		-Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES)
	@mkdir -p $(@D) && touch $@

docs: $(BUILD)/ferric
	$< help --format markdown >docs/commands.md
	bash listings/describe.sh >docs/programs.md
	ZX_ROMS= $< verify --screens docs/screens $(LISTINGS)

SHARE = $(DESTDIR)$(PREFIX)/share

install: $(BUILD)/ferric
	$< help --format man >$(BUILD)/ferric.1
	$< help --format bash >$(BUILD)/ferric.bash
	install -D $< "$(DESTDIR)$(PREFIX)/bin/ferric"
	install -D -m 644 $(BUILD)/ferric.1 "$(SHARE)/man/man1/ferric.1"
	install -D -m 644 $(BUILD)/ferric.bash "$(SHARE)/bash-completion/completions/ferric"
	find listings/*/ -type f -exec install -D -m 644 {} "$(SHARE)/ferric/{}" ';'
	find README.md LICENSE docs -type f -exec install -D -m 644 {} "$(SHARE)/doc/ferric/{}" ';'

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/ferric" "$(SHARE)/man/man1/ferric.1" \
		"$(SHARE)/bash-completion/completions/ferric"
	rm -rf "$(SHARE)/ferric/listings" "$(SHARE)/doc/ferric"
	if [ -d "$(SHARE)/ferric" ]; then rmdir --ignore-fail-on-non-empty "$(SHARE)/ferric"; fi

RELEASE = ferric-$(shell sed -n 's/.*define FERRIC_VERSION "\(.*\)"/\1/p' cli/command.h)

# Fixed owners, times and order make the archive the same wherever it is made.
dist:
	@mkdir -p $(BUILD)
	tar -c --sort=name --owner=0 --group=0 --numeric-owner --mode=go-w --mtime=2000-01-01T00:00Z \
		--transform='s,^,$(RELEASE)/,' -I 'gzip -n' -f $(BUILD)/$(RELEASE).tar.gz \
		$(LIBRARY_FOLDERS) cli docs listings tests LICENSE Makefile README.md \
		.ci .clang-format .clang-tidy .gitignore

clean:
	rm -rf $(BUILD)

-include $(call find,$(BUILD)/obj $(BUILD)/gen,*.d)
