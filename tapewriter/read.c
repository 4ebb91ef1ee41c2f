/* read.c: works out what a file is, and reads it. */
#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "tapewriter/decode.h"
#include "tapewriter/formats/gzip.h"
#include "tapewriter/turbo.h"
#include "tapewriter/zx81.h"

enum { HEAD_SIZE = 16 };

/* The common kinds. libsndfile knows more, but it guesses, so it is asked last. */
static bool has_audio_signature(struct bytes head) {
    static const char *const signatures[] = {"RIFF", "RIFX", "RF64", "fLaC",
                                             "OggS", ".snd", "caff"};
    enum { FORM_TYPE_AT = 8 };
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (bytes_start_with(head, signatures[i])) return true;
    return head.size > FORM_TYPE_AT && bytes_start_with(bytes_from(head, FORM_TYPE_AT), "AIF");
}

static size_t expanded_limit(struct bytes head) {
    return has_audio_signature(head) ? TAPE_MAX_AUDIO_COPY : TAPE_MAX_FILE_SIZE;
}

static bool has_byte_order_mark(struct bytes contents) {
    return bytes_start_with(contents, "\xFF\xFE") || bytes_start_with(contents, "\xFE\xFF") ||
           bytes_start_with(contents, "\xEF\xBB\xBF");
}

static bool looks_like_listing(struct bytes contents) {
    if (has_byte_order_mark(contents)) return true;
    if (!contents.size || memchr(contents.data, 0, contents.size)) return false;
    size_t at = 0;
    while (at + 1 < contents.size && strchr(" \t\r\n", contents.data[at]))
        at++;
    return strchr("#0123456789", contents.data[at]) != NULL;
}

static enum tape_format format_of_name(const char *file, struct arena *arena) {
    const bool is_gzipped = !strcasecmp(file_extension(file), "gz");
    return tape_format_of_path(is_gzipped ? file_stem(file, arena) : file);
}

static bool matches(enum tape_format format, struct bytes contents) {
    return format != FORMAT_NONE && codec_of(format)->matches &&
           codec_of(format)->matches(contents);
}

static enum tape_format format_of_contents(struct bytes contents, enum tape_format named) {
    static const enum tape_format surest_first[] = {FORMAT_TZX, FORMAT_CSW, FORMAT_P,
                                                    FORMAT_P81, FORMAT_TAP, FORMAT_MZF};
    if (matches(named, contents)) return named;
    for (size_t i = 0; i < COUNT_OF(surest_first); i++)
        if (matches(surest_first[i], contents)) return surest_first[i];
    return FORMAT_NONE;
}

/* Only a warning, since some programs are like this on purpose, to stop them being listed. */
static void check_zx81_structure(const struct tape_file *file, const struct tape *tape) {
    for (size_t i = 0; i < tape->blocks.count; i++) {
        const struct tape_block *block = &tape->blocks.items[i];
        if (block->kind == BLOCK_ZX81 && !block->faults.count && !zx81_lines_are_sound(block->data))
            diag_warning(file->diag, file->where,
                         "block %zu at %s was heard clearly, but its lines or display are out of "
                         "shape: it may have been damaged before it was recorded",
                         i + 1, tape_time_text(block->start, tape->arena));
    }
}

static bool finish(const struct tape_file *file, struct tape_input *input) {
    if (!input->tape.blocks.count)
        return diag_error(file->diag, file->where,
                          "found nothing for the ZX81, Spectrum or MZ-80K in this %s",
                          tape_format_title(input->format));
    if (tape_format_is_sampled(input->format)) check_zx81_structure(file, &input->tape);
    input->tape = turbo_unwrap(&input->tape);
    return codec_check_limits(file, &input->tape);
}

/* Contents that are like no format get the complaint of the one that they are named as. */
static bool parse(const struct tape_file *file, struct bytes contents, struct tape_input *input) {
    const enum tape_format named = format_of_name(file->where.file, input->tape.arena);
    input->format = format_of_contents(contents, named);
    if (input->format == FORMAT_NONE && !looks_like_listing(contents)) input->format = named;
    if (input->format == FORMAT_NONE) {
        input->other = contents;
        return true;
    }
    if (!contents.size) return diag_error(file->diag, file->where, "the file is empty");
    const struct tape_codec *codec = codec_of(input->format);
    if (!codec->read) return diag_error(file->diag, file->where, "not audio of any known kind");
    return codec->read(file, contents, &input->tape) && finish(file, input);
}

bool tape_parse(struct bytes contents, const char *file, struct arena *arena, struct diag *diag,
                struct tape_input *input) {
    *input = (struct tape_input){.tape = {.arena = arena}};
    return parse(&(struct tape_file){.where = location_of_file(file), .diag = diag}, contents,
                 input);
}

static bool read_audio(const struct tape_file *file, int descriptor, struct tape_input *input) {
    struct audio_reader *reader =
        audio_open_descriptor(dup(descriptor), file->where.file, input->tape.arena, file->diag);
    if (!reader) return false;
    input->format = FORMAT_WAV;
    decode_audio(reader, file->progress, &input->tape);
    input->audio = audio_facts_of(reader);
    input->envelope = audio_envelope(reader);
    audio_close(reader);
    return finish(file, input);
}

/* Up to `size` bytes from the start, with a zero byte after them. */
static bool read_start(const struct tape_file *file, int descriptor, size_t size,
                       struct arena *arena, struct bytes *start) {
    uint8_t *data = arena_alloc(arena, size + 1, 1);
    *start = (struct bytes){data, 0};
    for (ssize_t got = 1; got && start->size < size; start->size += (size_t)got) {
        got = pread(descriptor, data + start->size, size - start->size, (off_t)start->size);
        if (got < 0)
            return diag_failure(file->diag, file->where, "cannot read: %s", strerror(errno));
    }
    return true;
}

static bool read_plain(const struct tape_file *file, int descriptor, struct tape_input *input) {
    struct bytes contents;
    struct stat status = {0};
    if (!read_start(file, descriptor, HEAD_SIZE, input->tape.arena, &contents)) return false;
    if (has_audio_signature(contents)) return read_audio(file, descriptor, input);
    fstat(descriptor, &status);
    const bool is_small = status.st_size <= TAPE_MAX_FILE_SIZE;
    if (is_small &&
        !read_start(file, descriptor, (size_t)status.st_size, input->tape.arena, &contents))
        return false;
    if (format_of_contents(contents, FORMAT_NONE) == FORMAT_NONE && !looks_like_listing(contents) &&
        audio_recognises(descriptor, input->tape.arena))
        return read_audio(file, descriptor, input);
    if (!is_small)
        return diag_error(file->diag, file->where,
                          "the file is not audio, and is larger than the limit of %d MiB",
                          TAPE_MAX_FILE_SIZE >> 20);
    return parse(file, contents, input);
}

static bool read_any(const struct tape_file *file, int descriptor, struct tape_input *input) {
    struct bytes head;
    if (!read_start(file, descriptor, HEAD_SIZE, input->tape.arena, &head)) return false;
    if (!gzip_matches(head)) return read_plain(file, descriptor, input);
    const int expanded = gzip_expand(file, descriptor, expanded_limit);
    if (expanded < 0) return false;
    const bool done = read_plain(file, expanded, input);
    close(expanded);
    return done;
}

bool tape_read(const char *path, struct tape_progress progress, struct arena *arena,
               struct diag *diag, struct tape_input *input) {
    const struct tape_file file = {location_of_file(file_input_name(path)), diag, progress, NULL};
    *input = (struct tape_input){.tape = {.arena = arena}};
    const int descriptor = file_open_seekable(path, TAPE_MAX_AUDIO_COPY, diag);
    if (descriptor < 0) return false;
    const bool done = read_any(&file, descriptor, input);
    close(descriptor);
    tape_progress_report(progress, 1);
    return done;
}
