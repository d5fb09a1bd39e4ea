/* Escaping. Runs of plain ASCII, nearly all of any text, are copied without being decoded. */
#include "report/escape.h"

#include "base/character.h"

static bool is_plain(char character) {
  return character >= ' ' && character <= '~' && character != '"' && character != '\\';
}

/* Copies the plain start of the text, and returns the rest. */
static const char *copy_plain(Output *output, const char *text) {
  const char *end = text;
  while (is_plain(*end))
    end++;
  output_bytes(output, text, (size_t)(end - text));
  return end;
}

/* `spared` lists the control characters that stay as they are. */
static void make_visible(Output *output, const char *text, const char *spared) {
  for (text = copy_plain(output, text); *text;) {
    Character character = character_at(text);
    if (character_is_harmless(character) || strchr(spared, *text))
      output_bytes(output, text, character.size);
    else if (character.size == 1)
      output_format(output, "\\x%02x", (unsigned)(unsigned char)*text);
    else
      output_format(output, "\\u%04x", (unsigned)character.code);
    text = copy_plain(output, text + character.size);
  }
}

void escape_for_terminal(Output *output, const char *text) {
  make_visible(output, text, "");
}

void escape_lines_for_terminal(Output *output, const char *text) {
  make_visible(output, text, "\t\n");
}

void escape_for_json(Output *output, const char *text) {
  for (text = copy_plain(output, text); *text;) {
    Character character = character_at(text);
    if (character.code == NOT_UTF8) {
      output_text(output, "\\ufffd");
    } else if (!character_is_harmless(character)) {
      output_format(output, "\\u%04x", (unsigned)character.code);
    } else {
      if (*text == '"' || *text == '\\')
        output_char(output, '\\');
      output_bytes(output, text, character.size);
    }
    text = copy_plain(output, text + character.size);
  }
}

/* Some spreadsheets skip blanks before a formula. */
static bool starts_formula(const char *text) {
  char first = text[strspn(text, " \t\n")];
  return first && strchr("=+-@", first);
}

/* A piece that could become a formula gets an apostrophe. Pieces start with the text, and after
 * each of the characters in `splitters`. */
static void write_cell(Output *output, const char *text, const char *splitters) {
  bool is_quoted = strpbrk(text, ",;\"\t\n") != NULL;
  if (is_quoted)
    output_char(output, '"');
  for (const char *at = text; *at; at++) {
    bool starts_piece = at == text || (is_quoted && strchr(splitters, at[-1]));
    if (starts_piece && starts_formula(at))
      output_char(output, '\'');
    if (*at == '"')
      output_char(output, '"');
    output_char(output, *at);
  }
  if (is_quoted)
    output_char(output, '"');
}

/* Where the decimal sign is a comma, a spreadsheet splits at semicolons. It then heeds no quotes
 * that follow a comma, so a cell can begin in the middle of ours. */
void escape_for_csv(Output *output, const char *text) {
  write_cell(output, text, ";\n");
}

void escape_for_parts_list(Output *output, const char *text) {
  Output visible = {.region = output->region};
  escape_lines_for_terminal(&visible, text);
  write_cell(output, output_string(&visible), "");
  region_release(visible.region, visible.buffer.items);
}
