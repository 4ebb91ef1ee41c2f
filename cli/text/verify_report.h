/* verify_report.h: what `ferric verify` found, as a table and as JUnit XML. */
#ifndef CLI_TEXT_VERIFY_REPORT_H
#define CLI_TEXT_VERIFY_REPORT_H
#include "base/arena.h"
#include "base/buffer.h"

/* One scenario, or the building of a form that could not be built. */
struct outcome {
    const char *title;
    const char *failure; /* the messages and the last screen; null if it passed */
};

/* One form of one listing. */
struct verdict {
    const char *file, *form;
    size_t bytes;
    double seconds;     /* of tape */
    const char *remark; /* or null */
    VECTOR(struct outcome) outcomes;
};

/* Start with `suites` in an arena that outlasts every listing's. */
struct verify_report {
    int name_width;
    size_t passed, failed;
    struct buffer suites; /* XML */
};

void verify_report_heading(const struct verify_report *report, struct buffer *table);
/* Counts the outcomes, keeps them for the XML and appends a row to `table`. */
void verify_report_add(struct verify_report *report, const struct verdict *verdict,
                       struct buffer *table);
void verify_report_junit(const struct verify_report *report, struct buffer *xml);
#endif
