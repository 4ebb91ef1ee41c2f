#include "cli/text/xml.h"

#include <string.h>

#include "base/utf8.h"

static void add_line(struct buffer *xml, struct bytes line) {
    const struct bytes printable = bytes_of_text(bytes_printable(line, xml->arena));
    for (size_t at = 0; at < printable.size;) {
        const uint32_t code = utf8_next(printable, &at);
        if (code == '&' || code == '<' || code == '>' || code == '"')
            buffer_format(xml, "&#%u;", (unsigned)code);
        else /* XML forbids the last two code points of the first plane. */
            utf8_add(xml, (code | 1) == 0xFFFF ? 0xFFFD : code);
    }
}

const char *xml_escape(const char *text, struct arena *arena) {
    struct buffer xml = {.arena = arena};
    while (*text) {
        const size_t size = strcspn(text, "\n");
        add_line(&xml, (struct bytes){(const uint8_t *)text, size});
        text += size;
        if (*text) buffer_add_byte(&xml, (uint8_t)*text++);
    }
    return buffer_text(&xml);
}
