#include "tokenizer/number/literal.h"

#include <stdlib.h>
#include <strings.h>

static size_t count_digits(const char *text) {
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

size_t literal_length(const char *text) {
    size_t size = count_digits(text);
    if (text[size] == '.' && (size || count_digits(text + 1)))
        size += 1 + count_digits(text + size + 1);
    if (!size || (text[size] != 'E' && text[size] != 'e')) return size;
    const size_t exponent = size + 1 + (text[size + 1] == '+' || text[size + 1] == '-');
    return count_digits(text + exponent) ? exponent + count_digits(text + exponent) : size;
}

bool literal_hidden_number(enum family family, const char *text, bool after_bin,
                           struct number *number) {
    if (!after_bin)
        return *text && !text[literal_length(text)] &&
               number_parse(family, bytes_of_text(text), number) == NUMBER_OK;
    char *end = NULL;
    const unsigned long value = strtoul(text, &end, strncasecmp(text, "0x", 2) ? 2 : 16);
    *number = number_from_integer(family, (uint16_t)value);
    return !*end && value <= UINT16_MAX;
}
