BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wformat=2 -Wundef
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -I. -I$(BUILD)/gen
LDLIBS := -lsndfile -lz -lm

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
CLI_OBJECTS := $(call objects,$(wildcard cli/*.c))
SUPPORT_OBJECTS := $(call objects,$(call find,tests/support,*.c))
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(call find,tests,*_test.c))
# `make test ONLY=tests/base` runs the tests whose path starts that way.
TESTS := $(filter $(BUILD)/$(ONLY)% $(ONLY)%,$(TEST_PROGRAMS) $(call find,tests,*_test.sh))

.PHONY: all test clean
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

clean:
	rm -rf $(BUILD)

-include $(call find,$(BUILD)/obj $(BUILD)/gen,*.d)
