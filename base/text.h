/* Text input for all readers: whatever the compression, encoding and line ends of a file, they get
 * the same clean text, in pieces or whole. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/source.h"

enum {
  TEXT_PADDING = 64
};

/* Whole lines of valid UTF-8, each ended by '\n', without '\r', zero bytes or byte-order marks.
 * TEXT_PADDING zero bytes follow, so a scanner needs no bounds checks and may load words. */
typedef struct Text {
  const char *name; /* of the file, for messages */
  const char *start;
  const char *end;
  size_t first_line; /* from 1 */
} Text;

typedef struct TextReader TextReader;

/* The reader and its texts live in the source's region. */
TextReader *text_open(Source *source);

/* The first 16 KB or so, to tell a format by. They have a closing 0 and no byte-order mark in
 * front, but are not cleaned otherwise. Call it before any text is taken. */
const char *text_peek(TextReader *reader);

/* Gives the next few lines, valid until the next call. Returns false at the end. Memory follows
 * the longest line, not the file. */
bool text_next(TextReader *reader, Text *text);

/* All lines that are left. */
Text text_whole(TextReader *reader);

/* The bytes of text that were handed out so far. */
size_t text_size_so_far(const TextReader *reader);

/* The place of a byte in the text. Columns count characters. It costs a pass over the text before
 * that byte, so it is for messages. */
Place text_place(const Text *text, const char *at);

#endif
