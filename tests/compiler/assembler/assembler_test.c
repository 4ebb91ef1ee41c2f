/* The assembly language and the linker's choices. */
#include <string.h>

#include "compiler/assembler/assembler.h"
#include "tests/support/test.h"

static bool find_include(void *context, const char *path, struct bytes *text) {
    (void)context;
    *text = bytes_of_text(!strcmp(path, "self") ? " include \"self\"\n" : " db 7\n");
    return strcmp(path, "missing") != 0;
}

static struct assembly link_with(struct test *test, const char *text,
                                 struct assembly_options options) {
    struct assembler *assembler =
        assembler_new(test->arena, (struct assembler_includes){find_include, NULL});
    const struct assembly_source *source =
        assembler_parse(assembler, "t.asm", bytes_of_text(text), test->diag);
    struct assembly assembly = {0};
    VECTOR_PUSH(test->arena, options.sources, source);
    if (source) assembler_link(assembler, &options, test->arena, test->diag, &assembly);
    return assembly;
}

static struct assembly_options rooted(struct test *test, const char *root) {
    struct assembly_options options = {.origin = 0x100};
    VECTOR_PUSH(test->arena, options.roots, root);
    return options;
}

static struct bytes code_of(struct test *test, const char *text) {
    const struct assembly_options options = {.origin = 0x100};
    const struct bytes code =
        link_with(test, text, strstr(text, "unit main") ? rooted(test, "main") : options).code;
    CHECK_TEXT(test, test_messages(test), "");
    return code;
}

static int64_t value_of(const struct assembly *assembly, const char *name) {
    int64_t value = 0;
    return assembly->linker && assembly_lookup(assembly, name, &value) ? value : -1;
}

static void reads_numbers_and_strings(struct test *test) {
    CHECK_BYTES(test, code_of(test, " db 10,0Ah,$a,0xA,#0a,%1010,1010b,0b1010,0bh-1,21%11"),
                BYTES(10, 10, 10, 10, 10, 10, 10, 10, 10, 10));
    CHECK_BYTES(test, code_of(test, " db \"a;\\n\\x41\\0\\\"\",'b''','c'+128 ; done\r\n dw 'd',-2"),
                BYTES('a', ';', 10, 'A', 0, '"', 'b', '\'', 'c' + 128, 'd', 0, 0xFE, 0xFF));
}

static void binds_operators_in_order(struct test *test) {
    CHECK_BYTES(test,
                code_of(test, " db -1+2, 2+3*4, 1<<3+1, high 1234h+1, low(511), 6&3|8, !0, ~80h\n"
                              " db 1<2 && 2<=1 || 3>=3, 7 mod 4 xor 1, 3500000*1000/100000000\n"
                              " ld a,(1+2)*3\n ld a,(1+2)\n"),
                BYTES(1, 14, 9, 0x13, 255, 10, 1, 0x7F, 1, 2, 35, 0x3E, 9, 0x3A, 3, 0));
}

static void encodes_what_pasmo_lacks(struct test *test) {
    CHECK_BYTES(test, code_of(test, " rlc (ix+1),b\n set 7,(iy-2),a\n in f,(c)\n out (c),0\n"),
                BYTES(0xDD, 0xCB, 1, 0x00, 0xFD, 0xCB, 0xFE, 0xFF, 0xED, 0x70, 0xED, 0x71));
}

static void drops_units_that_nothing_reaches(struct test *test) {
    const struct assembly assembly =
        link_with(test,
                  "unit spare\n call nowhere\nunit helper\n.x: ret\nalias equ helper\n"
                  "unit main\n.x: call alias\n ld hl,store\n jr .x\nunit store, bss\n ds 5\n",
                  rooted(test, "main"));
    CHECK_BYTES(test, assembly.code, BYTES(0xC9, 0xCD, 0, 1, 0x21, 9, 1, 0x18, 0xF8));
    CHECK_INT(test, value_of(&assembly, "spare"), -1);
    CHECK_INT(test, value_of(&assembly, "main.x"), 0x101);
    CHECK_INT(test, assembly.bss_end, 0x10E);
    CHECK(test, assembly.units.count == 3 && assembly.units.items[1].size == 8);
}

static void places_the_first_root_and_bss_on_request(struct test *test) {
    struct assembly_options options = rooted(test, "main");
    options.first_root_first = true;
    options.bss_origin = 0x9000;
    const char *text = "unit store, bss\n ds 2\nunit helper\n ret\n"
                       "unit main\n dw helper,store,code_end,bss_start,bss_end\n";
    CHECK_BYTES(test, link_with(test, text, options).code,
                BYTES(10, 1, 0, 0x90, 11, 1, 0, 0x90, 2, 0x90, 0xC9));
}

static void leaves_out_a_jump_to_the_next_unit(struct test *test) {
    CHECK_BYTES(test, code_of(test, "unit main\n nop\n jp next\nunit gone\n halt\nunit next\n ret"),
                BYTES(0, 0xC9));
    CHECK_BYTES(test, code_of(test, "unit main\n jp next\nunit next\n align 4\n ret"),
                BYTES(0xC3, 4, 1, 0, 0xC9));
    CHECK_BYTES(test, code_of(test, "unit main\n jp z,next\nunit next\n ret"),
                BYTES(0xCA, 3, 1, 0xC9));
}

static void shortens_jumps_that_reach(struct test *test) {
    CHECK_INT(test, code_of(test, " jmp c,far\n ds 127\nfar:").size, 129);
    CHECK_INT(test, code_of(test, " jmp c,far\n ds 128\nfar:").size, 131);
    CHECK_INT(test, code_of(test, "back: ds 126\n jmp back").size, 128);
    CHECK_INT(test, code_of(test, " jmp one\n jmp two\n ds 125\none: ds 3\ntwo:").size, 134);
    CHECK_BYTES(test, code_of(test, "x: jmp nc,x\n jmp m,x"), BYTES(0x30, 0xFE, 0xFA, 0, 1));
}

static void settles_conditions_that_ask_what_is_used(struct test *test) {
    CHECK_BYTES(test,
                code_of(test, "unit main\n if WIDE\n dw extra\n else\n dw narrow\n endif\n"
                              " if used(narrow)\n db 99\n endif\n dw first\n"
                              "WIDE equ used(first) && !used(never)\n"
                              "unit first\n db 1\nunit extra\n db 2\nunit narrow\n db 3\n"),
                BYTES(5, 1, 4, 1, 1, 2));
}

static void links_one_source_with_different_symbols(struct test *test) {
    struct assembler *assembler = assembler_new(test->arena, (struct assembler_includes){0});
    struct assembly_options options = {0};
    VECTOR_PUSH(test->arena, options.sources,
                assembler_parse(assembler, "t.asm",
                                bytes_of_text(" if N\n db N\n else\n ds 2,9\n endif"), test->diag));
    VECTOR_PUSH(test->arena, options.defines, (struct assembly_symbol){"N", 4});
    struct assembly assembly;
    CHECK(test, assembler_link(assembler, &options, test->arena, test->diag, &assembly));
    CHECK_BYTES(test, assembly.code, BYTES(4));
    options.defines.items[0].value = 0;
    CHECK(test, assembler_link(assembler, &options, test->arena, test->diag, &assembly));
    CHECK_BYTES(test, assembly.code, BYTES(9, 9));
}

static void pins_labels_and_fills_below_them(struct test *test) {
    const char *text = "unit fixed\n db 1\nentry: db 2\nunit small\n db 3\n"
                       "unit main\n dw small\n db 4\n";
    struct assembly_options options = rooted(test, "main");
    VECTOR_PUSH(test->arena, options.pins, (struct assembly_symbol){"entry", 0x104});
    CHECK_BYTES(test, link_with(test, text, options).code, BYTES(3, 0, 0, 1, 2, 0, 1, 4));
    options.pins.items[0].value = 0x100;
    link_with(test, text, options);
    CHECK_CONTAINS(test, test_messages(test), "t.asm:3:1: error: cannot pin 'entry' to 256");
}

static void expands_macros_repeats_and_includes(struct test *test) {
    CHECK_BYTES(test,
                code_of(test, "wait macro reg,count\n local .again\n ld reg,count ; count\n"
                              ".again: djnz .again\n endm\n wait b,3\n wait c,','\n"
                              "TIMES equ 3\n rept TIMES,n\nat##n: db n*n\n endm\n db low at2\n"
                              " include \"seven\"\n"),
                BYTES(6, 3, 0x10, 0xFE, 0x0E, ',', 0x10, 0xFE, 0, 1, 4, 10, 7));
}

static void writes_text_in_the_target_charset(struct test *test) {
    const uint8_t charset[256] = {['A'] = 38, ['B'] = 39};
    CHECK_BYTES(test,
                link_with(test, " dm \"AB\",5,\"A\"\n dc \"AB\"\n cp native 'B'",
                          (struct assembly_options){.charset = charset})
                    .code,
                BYTES(38, 39, 5, 38, 38, 39 + 128, 0xFE, 39));
}

static void takes_its_origin_from_a_leading_org(struct test *test) {
    const struct assembly assembly =
        link_with(test, " org 8\n db $\n org 11\n ds 13-$,1", (struct assembly_options){0});
    CHECK_INT(test, assembly.origin, 8);
    CHECK_BYTES(test, assembly.code, BYTES(8, 0, 0, 1, 1));
}

static void lists_code_with_its_comments(struct test *test) {
    struct assembly_options options = rooted(test, "main");
    options.want_text = true;
    const struct assembly assembly = link_with(
        test, "unit gone\n ret\n; heading\nunit main\ntop: ld a,1 ; why\n db 1,2,3,4,5\n", options);
    CHECK_BYTES(test, assembly.listing,
                bytes_of_text("                   ; heading\n"
                              "0100               unit main\n"
                              "0100  3E 01        top: ld a,1 ; why\n"
                              "0102  01 02 03 04   db 1,2,3,4,5\n"
                              "0106  05\n"));
    CHECK_BYTES(test, assembly.map,
                bytes_of_text("addr   size  name\n0100      7  main\n0100           top\n"));
}

static void measures_one_instruction(struct test *test) {
    struct assembler *assembler = assembler_new(test->arena, (struct assembler_includes){0});
    CHECK_INT(test, assembler_instruction_size(assembler, "ld (ix+any),5"), 4);
    CHECK_INT(test, assembler_instruction_size(assembler, "jmp z,.there"), 3);
    CHECK_INT(test, assembler_instruction_size(assembler, "ld hl,de"), 0);
}

static void locates_each_error(struct test *test) {
    static const char *const cases[][2] = {
        {" nop\n frob a", "2:2: error: unknown instruction 'frob'"},
        {" ld (hl),(hl)", "1:2: error: 'ld' does not take"},
        {" ld ixh,l", "does not take"},
        {" ld ixh,(ix+1)", "does not take"},
        {" add ix,iy", "does not take"},
        {" sbc ix,de", "does not take"},
        {" ex de,ix", "does not take"},
        {" jp (ix+1)", "does not take"},
        {" rl ixl", "does not take"},
        {" jr po,$", "does not take"},
        {" ld a,256", "1:7: error: 256 does not fit in a byte"},
        {" ld a,(iy+128)", "is not a displacement"},
        {" jr $+130", "out of a relative jump's reach"},
        {" rst 9", "is not a restart address"},
        {" call absent", "1:7: error: 'absent' is not defined"},
        {"x:\nx:", "2:1: error: 'x' is already defined at t.asm:1"},
        {"x equ y\ny equ x\n db x", "depends on itself"},
        {" db 1/0", "divides by zero"},
        {" db 12z", "malformed number"},
        {" db 99999999999999999999", "number too big"},
        {" db \"open", "no closing quote"},
        {"hl: nop", "'hl' is a reserved word"},
        {" if 1", "has no 'endif'"},
        {" else", "no 'if' comes before"},
        {"x: if x\n endif", "'x' has no value here"},
        {" if !used(x)\n dw x\n endif\nunit x\n ret", "never settles"},
        {" ds x+1\nx:", "never settle"},
        {" rept 3", "has no 'endm'"},
        {"go macro\n go\n go\n endm\n go", "too deeply nested"},
        {" rept 60000\n rept 60000\n\n endm\n endm", "too large"},
        {" include \"self\"", "too deeply nested"},
        {" include \"missing\"", "cannot include"},
        {" assert 1=2", "the assertion is false"},
        {" ds 65540", "top of memory by 4 bytes"},
        {" nop\n nop\n org 1", "passed this address by 1"},
        {" dw x\nunit x, bss\n nop", "can only reserve"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        *test->diag = (struct diag){.arena = test->arena};
        link_with(test, cases[i][0], (struct assembly_options){0});
        CHECK_CONTAINS(test, test_messages(test), cases[i][1]);
    }
}

TEST_MAIN(TEST(reads_numbers_and_strings), TEST(binds_operators_in_order),
          TEST(encodes_what_pasmo_lacks), TEST(drops_units_that_nothing_reaches),
          TEST(places_the_first_root_and_bss_on_request), TEST(leaves_out_a_jump_to_the_next_unit),
          TEST(shortens_jumps_that_reach), TEST(settles_conditions_that_ask_what_is_used),
          TEST(links_one_source_with_different_symbols), TEST(pins_labels_and_fills_below_them),
          TEST(expands_macros_repeats_and_includes), TEST(writes_text_in_the_target_charset),
          TEST(takes_its_origin_from_a_leading_org), TEST(lists_code_with_its_comments),
          TEST(measures_one_instruction), TEST(locates_each_error))
