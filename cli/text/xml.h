/* xml.h: untrusted text in an XML file. */
#ifndef CLI_TEXT_XML_H
#define CLI_TEXT_XML_H
#include "base/arena.h"

/* Safe as an element's content or between double quotes. Newlines stay, and other control
   characters are replaced. */
const char *xml_escape(const char *text, struct arena *arena);
#endif
