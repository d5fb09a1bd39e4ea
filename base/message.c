/* The file's name takes at most half of the text, so the cause always has room. */
#include "base/message.h"

#include <stdio.h>

/* Starts the text with as much of "file:line:column: " as applies, and returns its length. */
static size_t write_place(Message *message, Place place) {
  char *text = message->text;
  size_t size = sizeof message->text;
  const char *file = message->file;
  const char *colon = *file ? ":" : "";
  if (place.line && place.column)
    return (size_t)snprintf(text, size, "%s%s%zu:%zu: ", file, colon, place.line, place.column);
  if (place.line)
    return (size_t)snprintf(text, size, "%s%s%zu: ", file, colon, place.line);
  return *file ? (size_t)snprintf(text, size, "%s: ", file) : 0;
}

void message_fill(Message *message, Place place, const char *format, va_list arguments) {
  snprintf(message->file, MESSAGE_FILE_SIZE, "%s", place.file ? place.file : "");
  size_t start = write_place(message, place);
  vsnprintf(message->text + start, MESSAGE_TEXT_SIZE - start, format, arguments);
  message->view = (ap_message){.text = message->text,
                               .file = message->file,
                               .line = place.line,
                               .column = place.column,
                               .cause = message->text + start};
}
