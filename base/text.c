/* Bytes pass through a decompressor and a UTF-16 decoder, where needed, into a buffer that is cut
 * at its last line end. One quick pass shows that such a piece is plain ASCII, as nearly all are.
 * Only the others are copied, line by line, and cleaned on the way. */
#include "base/text.h"

#include "base/decompress.h"
#include "base/encoding.h"

enum {
  /* Small, because touching fresh memory costs more than a few more calls of `read`. */
  CHUNK_SIZE = 1 << 14,
  LONGEST_LINE_MEBIBYTES = 256,
  DOS_END_OF_FILE = 0x1a
};

struct TextReader {
  Region *region;
  Source *source;
  Decompressor *decompressor;
  Encoding encoding;
  bool ended;
  Chars wide;    /* UTF-16 that is not decoded yet */
  Chars buffer;  /* the current piece as it was read */
  Chars rest;    /* what was read beyond that piece */
  Chars cleaned; /* the current piece, if it needed cleaning */
  size_t next_line;
  size_t size_so_far;
};

static _Noreturn void fail(const TextReader *reader, const char *cause) {
  region_fail(reader->region, AP_ERROR_INPUT, (Place){.file = reader->source->name}, "%s", cause);
}

/* Leaves room for a last line end and the padding. */
static void read_chunk(TextReader *reader, Chars *target) {
  size_t size = CHUNK_SIZE - target->count % CHUNK_SIZE;
  RESERVE(reader->region, target, target->count + size + 1 + TEXT_PADDING);
  char *end = target->items + target->count;
  size_t count = reader->decompressor ? decompressor_read(reader->decompressor, end, size)
                                      : source_read(reader->source, end, size);
  target->count += count;
  reader->ended = count == 0;
}

static void decode_wide(TextReader *reader) {
  if (!utf16_decode(reader->region, reader->encoding, &reader->wide, &reader->buffer))
    fail(reader, "the file is binary, or damaged UTF-16 text");
  if (reader->ended && reader->wide.count)
    fail(reader, "the UTF-16 text is cut off in the middle of a character");
}

static void read_more(TextReader *reader) {
  if (reader->encoding == ENCODING_BYTES) {
    read_chunk(reader, &reader->buffer);
  } else {
    read_chunk(reader, &reader->wide);
    decode_wide(reader);
  }
}

static void read_head(TextReader *reader) {
  reader->buffer.count = 0;
  do {
    read_chunk(reader, &reader->buffer);
  } while (!reader->ended && reader->buffer.count < ENCODING_SAMPLE_SIZE);
}

TextReader *text_open(Source *source) {
  TextReader *reader = NEW(source->region, TextReader);
  *reader = (TextReader){.region = source->region, .source = source, .next_line = 1};
  read_head(reader);
  reader->decompressor = decompressor_start(source, reader->buffer.items, reader->buffer.count);
  if (reader->decompressor)
    read_head(reader);
  reader->encoding = encoding_detect(reader->buffer.items, reader->buffer.count);
  if (reader->encoding == ENCODING_UTF32)
    fail(reader, "the file is in UTF-32; save it as UTF-8");
  if (reader->encoding != ENCODING_BYTES) {
    reader->wide = reader->buffer;
    reader->buffer = (Chars){0};
    decode_wide(reader);
  }
  return reader;
}

typedef signed char Lanes __attribute__((vector_size(16)));

/* Whether the padded text is ASCII without control characters, apart from tabs and line feeds. If
 * so, adds its lines to `lines`. */
static bool count_plain_lines(const char *text, size_t size, size_t *lines) {
  size_t feed_count = 0;
  size_t odd_count = 0;
  size_t at = 0;
  while (at < size) {
    /* A comparison gives -1 in a lane, so subtracting counts. The lanes are added up before they
     * can overflow. */
    Lanes feeds = {0};
    Lanes odd = {0};
    for (size_t end = MIN(size, at + INT8_MAX * sizeof(Lanes)); at < end; at += sizeof(Lanes)) {
      Lanes bytes;
      memcpy(&bytes, text + at, sizeof bytes);
      Lanes is_feed = bytes == '\n';
      feeds -= is_feed;
      odd -= (bytes < ' ') ^ is_feed ^ (bytes == '\t'); /* Bytes beyond ASCII are negative. */
    }
    for (size_t i = 0; i < sizeof(Lanes); i++) {
      feed_count += (size_t)feeds[i];
      odd_count += (size_t)odd[i];
    }
  }
  bool is_plain = odd_count == at - size; /* The padding that was passed counts as odd. */
  if (is_plain)
    *lines += feed_count;
  return is_plain;
}

static _Noreturn void fail_as_binary(const TextReader *reader) {
  region_fail(reader->region, AP_ERROR_INPUT, (Place){reader->source->name, reader->next_line, 0},
              "this is a binary file, not text: it holds a zero byte");
}

/* The bytes that byte-order marks take at the start of padded text. */
static size_t size_of_marks(const char *text) {
  size_t size = 0;
  while (memcmp(text + size, UTF8_BYTE_ORDER_MARK, strlen(UTF8_BYTE_ORDER_MARK)) == 0)
    size += strlen(UTF8_BYTE_ORDER_MARK);
  return size;
}

static void clean_line(TextReader *reader, const char *line, size_t size, bool is_utf8) {
  /* Files that were joined have marks in the middle too. */
  size_t marks = size_of_marks(line);
  line += marks;
  size -= marks;
  if (is_utf8 || utf8_is_valid(line, size))
    APPEND(reader->region, &reader->cleaned, line, size);
  else
    windows1252_decode(reader->region, line, size, &reader->cleaned);
  PUSH(reader->region, &reader->cleaned, '\n');
  reader->next_line++;
}

static void pad(Region *region, Chars *text) {
  RESERVE(region, text, text->count + TEXT_PADDING);
  memset(text->items + text->count, 0, TEXT_PADDING);
}

static void clean_buffer(TextReader *reader) {
  reader->cleaned.count = 0;
  RESERVE(reader->region, &reader->cleaned, reader->buffer.count + TEXT_PADDING);
  bool is_utf8 = utf8_is_valid(reader->buffer.items, reader->buffer.count);
  const char *end = reader->buffer.items + reader->buffer.count;
  for (const char *line = reader->buffer.items; line < end;) {
    size_t size = strcspn(line, "\r\n");
    if (line[size] == '\0')
      fail_as_binary(reader);
    clean_line(reader, line, size, is_utf8);
    line += size + (line[size] == '\r' && line[size + 1] == '\n' ? 2 : 1);
  }
  pad(reader->region, &reader->cleaned);
}

const char *text_peek(TextReader *reader) {
  while (!reader->ended && reader->buffer.count < CHUNK_SIZE)
    read_more(reader);
  pad(reader->region, &reader->buffer);
  return reader->buffer.items + size_of_marks(reader->buffer.items);
}

/* The end of the last whole line, if that is after `from`, or else 0. A '\r' at the very end may
 * be half of a line end. */
static size_t last_line_end(const Chars *buffer, size_t from) {
  for (size_t end = buffer->count; end > from; end--)
    if (buffer->items[end - 1] == '\n' || (buffer->items[end - 1] == '\r' && end < buffer->count))
      return end;
  return 0;
}

/* Reads until the buffer has a line end after `start`, and returns the last, or 0 at the end. */
static size_t read_past_line_end(TextReader *reader, size_t start) {
  Chars *buffer = &reader->buffer;
  size_t searched = start;
  while (!reader->ended) {
    size_t end = last_line_end(buffer, searched);
    if (end)
      return end;
    if (buffer->count > searched) {
      if (memchr(buffer->items + searched, 0, buffer->count - searched))
        fail_as_binary(reader);
      searched = buffer->count - 1;
    }
    if (buffer->count - start > (size_t)LONGEST_LINE_MEBIBYTES << 20)
      region_fail(reader->region, AP_ERROR_INPUT, (Place){.file = reader->source->name},
                  "a line is longer than the limit of %d MiB", LONGEST_LINE_MEBIBYTES);
    read_more(reader);
  }
  return 0;
}

static void end_last_line(TextReader *reader) {
  Chars *buffer = &reader->buffer;
  if (buffer->count && LAST(buffer) == DOS_END_OF_FILE)
    buffer->count--;
  if (buffer->count && LAST(buffer) != '\n')
    PUSH(reader->region, buffer, '\n');
}

/* Hands out the buffer up to `end`, or all of it if that is 0. */
static Text take_piece(TextReader *reader, size_t end) {
  Chars *piece = &reader->buffer;
  if (end) {
    APPEND(reader->region, &reader->rest, piece->items + end, piece->count - end);
    piece->count = end;
  } else {
    end_last_line(reader);
  }
  pad(reader->region, piece);
  size_t first_line = reader->next_line;
  if (!count_plain_lines(piece->items, piece->count, &reader->next_line)) {
    clean_buffer(reader);
    piece = &reader->cleaned;
  }
  reader->size_so_far += piece->count;
  Text text = {reader->source->name, piece->items, piece->items + piece->count, first_line};
  reader->buffer.count = 0;
  return text;
}

static void resume_with_rest(TextReader *reader) {
  APPEND(reader->region, &reader->buffer, reader->rest.items, reader->rest.count);
  reader->rest.count = 0;
}

bool text_next(TextReader *reader, Text *text) {
  resume_with_rest(reader);
  *text = take_piece(reader, read_past_line_end(reader, 0));
  return text->start < text->end;
}

Text text_whole(TextReader *reader) {
  resume_with_rest(reader);
  for (size_t end = 0; !reader->ended;)
    end = read_past_line_end(reader, end);
  return take_piece(reader, 0);
}

size_t text_size_so_far(const TextReader *reader) {
  return reader->size_so_far;
}

Place text_place(const Text *text, const char *at) {
  Place place = {.file = text->name, .line = text->first_line};
  const char *line = text->start;
  for (const char *feed; (feed = memchr(line, '\n', (size_t)(at - line))); line = feed + 1)
    place.line++;
  place.column = 1 + utf8_length(line, (size_t)(at - line));
  return place;
}
