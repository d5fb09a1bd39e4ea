/* The text of an error or a warning, with its place in front. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H

#include "base/context.h"

enum {
  MESSAGE_FILE_SIZE = 1024,
  MESSAGE_TEXT_SIZE = 2048
};

/* Of a fixed size, so that reporting a lack of memory needs none. */
typedef struct Message {
  ap_message view;
  char file[MESSAGE_FILE_SIZE];
  char text[MESSAGE_TEXT_SIZE];
} Message;

/* Makes a warning. What does not fit is cut off. */
void message_fill(Message *message, Place place, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);

#endif
