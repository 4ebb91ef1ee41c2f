#include "cli/text/verify_report.h"

#include <string.h>

#include "base/file.h"
#include "cli/text/xml.h"
#include "tapewriter/tape.h"

static void add_suite(const struct verdict *verdict, size_t failed, struct arena *scratch,
                      struct buffer *xml) {
    const char *file = xml_escape(verdict->file, scratch);
    buffer_format(xml, "  <testsuite name=\"%s (%s)\" tests=\"%zu\" failures=\"%zu\">\n", file,
                  verdict->form, verdict->outcomes.count, failed);
    for (size_t i = 0; i < verdict->outcomes.count; i++) {
        const struct outcome *outcome = &verdict->outcomes.items[i];
        buffer_format(xml, "    <testcase classname=\"%s\" name=\"%s (%s)\"", file,
                      *outcome->title ? xml_escape(outcome->title, scratch) : "scenario",
                      verdict->form);
        if (!outcome->failure) {
            buffer_add_text(xml, "/>\n");
            continue;
        }
        const char *failure = xml_escape(outcome->failure, scratch);
        buffer_format(xml, ">\n      <failure message=\"%.*s\">%s</failure>\n    </testcase>\n",
                      (int)strcspn(failure, "\n"), failure, failure);
    }
    buffer_add_text(xml, "  </testsuite>\n");
}

#define COLUMNS "  %-9s  %6s  %8s  "

void verify_report_heading(const struct verify_report *report, struct buffer *table) {
    buffer_format(table, "%-*s" COLUMNS "result\n", report->name_width, "name", "form", "bytes",
                  "time");
}

void verify_report_add(struct verify_report *report, const struct verdict *verdict,
                       struct buffer *table) {
    struct arena *arena = table->arena;
    const size_t count = verdict->outcomes.count;
    size_t failed = 0;
    for (size_t i = 0; i < count; i++)
        failed += verdict->outcomes.items[i].failure != NULL;
    report->failed += failed;
    report->passed += count - failed;
    add_suite(verdict, failed, arena, &report->suites);

    const char *name = bytes_printable(bytes_of_text(file_stem(verdict->file, arena)), arena);
    buffer_format(table, "%-*s" COLUMNS, report->name_width, name, verdict->form,
                  verdict->bytes ? arena_format(arena, "%zu", verdict->bytes) : "-",
                  verdict->bytes ? tape_time_text(verdict->seconds, arena) : "-");
    buffer_add_text(table, failed ? "FAIL" : count ? "pass" : "built");
    if (verdict->remark) buffer_format(table, "  %s", verdict->remark);
    buffer_add_byte(table, '\n');
}

void verify_report_junit(const struct verify_report *report, struct buffer *xml) {
    buffer_format(xml,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<testsuites name=\"ferric verify\" tests=\"%zu\" failures=\"%zu\">\n",
                  report->passed + report->failed, report->failed);
    buffer_add(xml, report->suites.data, report->suites.size);
    buffer_add_text(xml, "</testsuites>\n");
}
