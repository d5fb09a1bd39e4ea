/* A file of names goes through the library's text input, and so may have any encoding. */
#include "cli/name_list.h"

#include "base/text.h"
#include "cli/messages.h"

#define BLANKS " \t"
#define SEPARATORS ",\n"

/* Both add the name at the start of the text, and return what follows it. */
static const char *take_quoted(Region *region, const char *text, Strings *names) {
  size_t length = strcspn(text + 1, "\"\n");
  const char *rest = text + 1 + length;
  bool closed = *rest == '"';
  if (closed)
    rest += 1 + strspn(rest + 1, BLANKS);
  if (!closed || !strchr(SEPARATORS, *rest))
    USAGE_ERROR(region, "quotes must enclose a whole name: %s",
                region_string(region, text, strcspn(text, "\n")));
  PUSH(region, names, region_string(region, text + 1, length));
  return rest;
}

static const char *take_plain(Region *region, const char *text, Strings *names) {
  size_t length = strcspn(text, SEPARATORS);
  const char *rest = text + length;
  while (strchr(BLANKS, text[length - 1]))
    length--;
  PUSH(region, names, region_string(region, text, length));
  return rest;
}

void name_list_split(Region *region, const char *text, Strings *names) {
  while (*(text += strspn(text, BLANKS SEPARATORS)))
    text = *text == '"' ? take_quoted(region, text, names) : take_plain(region, text, names);
}

const char *name_list_path(const char *value) {
  return value[0] == '@' && value[1] != '\0' ? value + 1 : NULL;
}

void name_list_read(Region *region, const char *value, Strings *names) {
  const char *path = name_list_path(value);
  name_list_split(region, path ? text_whole(text_open(source_open(region, path))).start : value,
                  names);
}
