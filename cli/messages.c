/* Messages quote file names and input, so they are escaped like any other text. */
#include "cli/messages.h"

#include "cli/terminal.h"
#include "report/escape.h"

enum {
  LONGEST_NOTE = 4096
};

void message_compose(Output *lines, const ap_message *message, const char *subject,
                     const char *label) {
  size_t place_size = (size_t)(message->cause - message->text);
  if (!*message->file) {
    escape_for_terminal(lines, subject ? subject : "autoprove");
    output_text(lines, ": ");
  }
  char *place = region_string(lines->region, message->text, place_size);
  escape_for_terminal(lines, place);
  region_release(lines->region, place);
  output_text(lines, label);
  escape_for_terminal(lines, message->cause);
  output_char(lines, '\n');
}

void messages_print(Output *lines) {
  if (lines->buffer.count == 0)
    return;
  progress_pause();
  (void)fwrite(lines->buffer.items, 1, lines->buffer.count, stderr);
  progress_resume();
  lines->buffer.count = 0;
}

void message_note(Region *region, const char *format, ...) {
  char text[LONGEST_NOTE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  Output lines = {.region = region};
  message_compose(&lines, &(ap_message){.text = text, .file = "", .cause = text}, NULL, "");
  messages_print(&lines);
}

const char *did_you_mean(Region *region, const char *prefix, const char *word) {
  if (!word)
    return "";
  Output question = {.region = region};
  output_format(&question, ". Did you mean '%s%s'?", prefix, word);
  return output_string(&question);
}
