/* Telling formats apart. By content, the first line that only one of them allows decides. */
#include "product/format.h"

#include "base/decompress.h"
#include "base/scan.h"
#include "formula/syntax.h"

#include <strings.h>

#define BLANKS " \t"
#define SPACING " \t\r\n"

static const struct {
  const char *ending;
  ap_format format;
} endings[] = {
    {".cnf", AP_FORMAT_DIMACS},     {".dimacs", AP_FORMAT_DIMACS}, {".gcnf", AP_FORMAT_DIMACS},
    {".icnf", AP_FORMAT_DIMACS},    {".inccnf", AP_FORMAT_DIMACS}, {".wcnf", AP_FORMAT_DIMACS},
    {".qdimacs", AP_FORMAT_DIMACS}, {".rules", AP_FORMAT_RULES},   {".uvl", AP_FORMAT_UVL},
};

static bool has_ending(const char *path, const char *ending) {
  size_t length = length_without_archive_ending(path);
  size_t size = strlen(ending);
  return length >= size && strncasecmp(path + length - size, ending, size) == 0;
}

bool format_of_ending(const char *path, ap_format *format) {
  for (size_t i = 0; i < LENGTH(endings); i++) {
    if (has_ending(path, endings[i].ending)) {
      *format = endings[i].format;
      return true;
    }
  }
  return false;
}

bool is_named_as_table(const char *path) {
  return has_ending(path, ".csv") || has_ending(path, ".tsv");
}

bool is_nnf(const char *path, TextReader *reader) {
  if (has_ending(path, ".nnf"))
    return true;
  const char *line = text_peek(reader);
  for (line += strspn(line, SPACING); starts_comment(*line); line += strspn(line, SPACING))
    line += strcspn(line, "\r\n");
  if (strncasecmp(line, "nnf", strlen("nnf")) != 0)
    return false;
  const char *gap = line + strlen("nnf");
  return is_blank(*gap) && is_digit(gap[strspn(gap, BLANKS)]);
}

/* A header, a comment with a word, or two numbers in a row: a rule would need an operator. */
static bool is_dimacs_line(const char *line) {
  bool has_letter = starts_comment(line[0]) || line[0] == 'p' || line[0] == 'P';
  size_t sign = line[0] == '-';
  size_t length = has_letter ? 1 : sign + strspn(line + sign, "0123456789");
  size_t gap = strspn(line + length, BLANKS);
  const char *next = line + length + gap;
  if (has_letter)
    return gap > 0 && is_name_character(*next);
  return length > sign && gap > 0 && is_digit(next[*next == '-']);
}

bool content_is_dimacs(TextReader *reader) {
  const char *line = text_peek(reader);
  for (;;) {
    line += strspn(line, SPACING);
    if (is_dimacs_line(line))
      return true;
    if (!starts_comment(line[0]) && !is_digit(line[0]) && line[0] != '-')
      return false;
    line += strcspn(line, "\r\n");
  }
}

static const char *skip_blanks_and_comments(const char *at) {
  for (;;) {
    at += strspn(at, SPACING);
    if (at[0] != '/' || at[1] != '/')
      return at;
    at += strcspn(at, "\n");
  }
}

/* A rule may be one name, even `features`, but then the next line is not indented. */
bool content_is_uvl(Text text) {
  static const char *const openings[] = {"namespace", "include", "imports", "features"};
  const char *at = skip_blanks_and_comments(text.start);
  if (at[0] == '/' && at[1] == '*')
    return true;
  for (size_t i = 0; i < LENGTH(openings); i++) {
    size_t length = strlen(openings[i]);
    if (strncmp(at, openings[i], length) != 0 || is_name_character(at[length]))
      continue;
    const char *next = skip_blanks_and_comments(at + length);
    return *next == '/' || (is_blank(next[-1]) && may_start_name(*next));
  }
  return false;
}
