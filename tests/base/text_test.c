/* Text in any encoding, line ends and archive. */
#include "base/output.h"
#include "base/random.h"
#include "base/text.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <unistd.h>

#define BYTES(literal) literal, sizeof(literal) - 1

/* Reads the bytes whole and in pieces. */
static void expect_text(Region *region, const char *bytes, size_t size, const char *wanted) {
  static const char zeros[TEXT_PADDING];
  Region *scratch = region_child(region);
  Text text = text_whole(text_open(source_of_memory(scratch, "t", bytes, size)));
  EXPECT(strcmp(text.start, wanted) == 0, "got %.80s", text.start);
  TextReader *reader = text_open(source_of_memory(scratch, "t", bytes, size));
  size_t line = 1;
  while (text_next(reader, &text)) {
    EXPECT(text.first_line == line, "line %zu counted as %zu", line, text.first_line);
    EXPECT(text.end[-1] == '\n' && memcmp(text.end, zeros, sizeof zeros) == 0, "a bad end");
    for (const char *at = text.start; at < text.end; line += *at++ == '\n')
      EXPECT(*at == *wanted++, "line %zu differs", line);
  }
  EXPECT(*wanted == '\0', "text is missing");
  region_free(scratch);
}

typedef struct Input {
  const char *bytes; /* or a path, if `size` is 0 */
  size_t size;
} Input;

static void read_input(Region *region, void *data) {
  const Input *input = data;
  TextReader *reader =
      text_open(input->size ? source_of_memory(region, "t", input->bytes, input->size)
                            : source_open(region, input->bytes));
  for (Text text; text_next(reader, &text);)
    continue;
}

static void expect_failure(Region *region, Input input, ap_status wanted, const char *message) {
  ck_assert_int_eq(region_try(region, read_input, &input), wanted);
  const char *error = ap_context_error(region_context(region))->text;
  ck_assert_msg(strstr(error, message), "got: %s", error);
}

/* What a shell command prints. */
static Chars printed_by(Region *region, const char *command) {
  FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c): the commands are constants. */
  ck_assert_ptr_nonnull(pipe);
  Chars bytes = {0};
  for (int byte; (byte = getc(pipe)) != EOF;)
    PUSH(region, &bytes, (char)byte);
  ck_assert_int_eq(pclose(pipe), 0);
  return bytes;
}

TEST(every_encoding_gives_the_same_text) {
  const char *wanted = "a ä€\nb\n";
  expect_text(region, BYTES("a ä€\nb"), wanted);
  expect_text(region, BYTES("\xef\xbb\xbf\x61 ä€\r\n\xef\xbb\xbf\x62\r\n\x1a"), wanted);
  expect_text(region, BYTES("a \xe4\x80\rb\r"), wanted);
  expect_text(region, BYTES("\xff\xfe\x61\0 \0\xe4\0\xac\x20\r\0\n\0b\0"), wanted);
  expect_text(region, BYTES("a\0 \0\xe4\0\xac\x20\n\0b\0"), wanted);
  expect_text(region, BYTES("\xfe\xff\0a\0 \0\xe4\x20\xac\0\n\0b"), wanted);
  expect_text(region, BYTES("\0a\0 \0\xe4\x20\xac\0\n\0b"), wanted);
  expect_text(region, BYTES("\xff\xfe\x3d\xd8\x97\xde"), "🚗\n");
  expect_text(region, BYTES("ä\n\xe4\n\xc0\xaf\n\xed\xa1\xa1\n"), "ä\nä\nÀ¯\ní¡¡\n");
  expect_text(region, BYTES("BZh is no archive"), "BZh is no archive\n");
  expect_text(region, BYTES(""), "");
}

static void append_unit(Output *output, unsigned unit, bool is_wide) {
  output_char(output, (char)unit);
  if (is_wide)
    output_char(output, (char)(unit >> 8));
}

TEST(line_ends_and_characters_survive_the_borders_of_pieces) {
  Random random = {1};
  for (int round = 0; round < test_rounds(40); round++) {
    const char *line_ends[] = {"\n", "\r\n", "\r"};
    bool is_wide = round % 2;
    Output file = {.region = region};
    Output wanted = {.region = region};
    while (wanted.buffer.count < 100000) {
      for (uint32_t i = random_below(&random, round % 5 ? 3 : 90000); i > 0; i--) {
        append_unit(&file, 'x', is_wide);
        output_char(&wanted, 'x');
      }
      if (is_wide)
        output_bytes(&file, BYTES("\x3d\xd8\x97\xde"));
      output_text(&wanted, is_wide ? "🚗\n" : "\n");
      for (const char *end = line_ends[round % 3]; *end; end++)
        append_unit(&file, (unsigned)*end, is_wide);
    }
    Output marked = {.region = region};
    output_text(&marked, is_wide ? "\xff\xfe" : "");
    output_bytes(&marked, file.buffer.items, file.buffer.count);
    expect_text(region, marked.buffer.items, marked.buffer.count, output_string(&wanted));
  }
}

TEST(archives_are_unpacked_and_cut_ones_refused) {
  Chars plain = printed_by(region, "seq 100000");
  PUSH(region, &plain, '\0');
  const char *commands[] = {"seq 100000 | gzip -1", "seq 100000 | xz -0", "seq 100000 | bzip2 -1"};
  for (size_t i = 0; i < LENGTH(commands); i++) {
    Chars packed = printed_by(region, commands[i]);
    expect_text(region, packed.items, packed.count, plain.items);
    expect_failure(region, (Input){packed.items, packed.count - 3}, AP_ERROR_INPUT, "cut off");
  }
}

TEST(an_archive_that_unpacks_beyond_the_limit_is_refused) {
  Chars member = printed_by(region, "yes 0123456 | head -c 4000000 | gzip");
  Chars packed = {0};
  for (int i = 0; i < 200; i++)
    APPEND(region, &packed, member.items, member.count);
  expect_failure(region, (Input){packed.items, packed.count}, AP_ERROR_INPUT, "limit of 256 MiB");
}

TEST(a_missing_decompressor_is_named) {
  const char *path = getenv("PATH");
  ck_assert_ptr_nonnull(path);
  path = region_string(region, path, strlen(path));
  setenv("PATH", "/nonexistent", 1);
  expect_failure(region, (Input){BYTES("\x1f\x8b\x08")}, AP_ERROR_IO, "'gzip' was not found");
  setenv("PATH", path, 1);
}

/* The program closes its input early, while more of the archive waits to be sent. */
TEST(a_large_archive_that_is_damaged_at_its_start_is_refused) {
  size_t size = 1 << 20;
  char *bytes = memset(region_alloc(region, size, 1), 'x', size);
  bytes[0] = '\x1f';
  bytes[1] = '\x8b';
  expect_failure(region, (Input){bytes, size}, AP_ERROR_INPUT, "cut off or damaged");
}

TEST(what_is_no_text_is_refused_with_the_cause) {
  expect_failure(region, (Input){"/", 0}, AP_ERROR_IO, "/: this is a folder");
  expect_failure(region, (Input){"/nonexistent", 0}, AP_ERROR_IO, "cannot open: No such file");
  expect_failure(region, (Input){"/dev/zero", 0}, AP_ERROR_INPUT, "binary");
  expect_failure(region, (Input){BYTES("one\ntwo\0\n")}, AP_ERROR_INPUT, "t:2: this is a binary");
  expect_failure(region, (Input){BYTES("PK\x03\x04")}, AP_ERROR_INPUT, ".zip");
  expect_failure(region, (Input){BYTES("\xff\xfe\0\0")}, AP_ERROR_INPUT, "UTF-32");
  expect_failure(region, (Input){BYTES("\xff\xfex\0y")}, AP_ERROR_INPUT, "cut off");
  expect_failure(region, (Input){BYTES("\xff\xfe\x3d\xd8x\0")}, AP_ERROR_INPUT, "damaged UTF-16");
}

TEST(a_time_limit_ends_the_wait_for_silent_input) {
  int ends[2];
  ck_assert_int_eq(pipe(ends), 0);
  int saved = dup(STDIN_FILENO);
  dup2(ends[0], STDIN_FILENO);
  ap_context_limit_time(region_context(region), 0.02);
  expect_failure(region, (Input){"-", 0}, AP_UNKNOWN, "");
  dup2(saved, STDIN_FILENO);
  close(saved);
  close(ends[0]);
  close(ends[1]);
}

TEST(columns_count_characters) {
  Text text = text_whole(text_open(source_of_memory(region, "t", BYTES("a\r\n\r\nä€x"))));
  Place place = text_place(&text, strchr(text.start, 'x'));
  ck_assert_uint_eq(place.line, 3);
  ck_assert_uint_eq(place.column, 3);
}
