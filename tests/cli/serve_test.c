/* The protocol of `serve`, through the real program. */
#include "tests/support/program.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static const char product[] = "type van: body=box\n"
                              "type cab: body=open\n"
                              "family Gear required: manual, automatic\n"
                              "family Seat default wool: cloth, wool\n"
                              "option: tow, camera, \"~odd\"\n"
                              "rule sees: tow => camera\n"
                              "rule weak for cab: ~tow\n";

static Scratch *scratch_with_product(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "p.rules", product);
  return scratch;
}

static Streams input_of(const Scratch *scratch, const char *requests) {
  scratch_write(scratch, "requests", requests);
  return (Streams){.in = open(scratch_path(scratch, "requests"), O_RDONLY)};
}

/* The tables below have ' for ". */
static const char *quoted(Region *region, const char *text) {
  char *copy = region_string(region, text, strlen(text));
  for (char *at = copy; (at = strchr(at, '\''));)
    *at = '"';
  return copy;
}

/* Each row has a request and a part of its answer. */
static void expect_dialogue(Region *region, const char *const (*rows)[2], size_t count) {
  Output requests = {.region = region};
  for (size_t i = 0; i < count; i++)
    output_format(&requests, "%s%s", i ? "\r\n\n" : "\xef\xbb\xbf", quoted(region, rows[i][0]));
  Scratch *scratch = scratch_with_product(region);
  Outcome outcome =
      program_wait(START(scratch, input_of(scratch, output_string(&requests)), "serve", "p.rules"));
  EXPECT_EXIT(outcome, 0);
  ck_assert_uint_eq(count_in(outcome.out, "\n"), count + 1);
  const char *line = outcome.out;
  for (size_t i = 0; i < count; i++) {
    size_t length = strcspn(line, "\n");
    EXPECT_IN(region_string(region, line, length), quoted(region, rows[i][1]));
    line += length + 1;
  }
  EXPECT_IN(line, "{\"kind\":\"summary\",\"complete\":true");
}

TEST(each_request_gets_its_record) {
  static const char *const rows[][2] = {
      {"{'kind':'count','id':'\\u00e4'}", "{'kind':'count','id':'\\u00e4','count':'40'"},
      {"{'kind':'choose','choices':['tow'],'id':1.50}",
       "{'kind':'accepted','id':1.50,'now_forced':['tow','camera'],'now_forbidden':[],"
       "'now_free':[],'type':null,'types':['van'],'marks':0}"},
      {"{'kind':'why','option':'camera'}",
       "{'kind':'reason','option':'camera','status':'forced','choices':['tow'],"
       "'because':[{'line':6,'rule':'sees','text':'tow => camera'}]}"},
      {"{'kind':'why','option':'manual'}", "'status':'free','choices':[],'because':[]}"},
      {"{'kind':'pick-type','type':'cab'}",
       "{'kind':'refused','choices':['tow'],'because':[{'line':7"},
      {"{'kind':'complete'}", "'type':'van','options':['manual','wool','tow','camera']}"},
      {"{'kind':'mark'}", "'marks':1"},
      {"{'kind':'add-rule','rule':'new','text':'camera => automatic'}",
       "'now_forced':['automatic'],'now_forbidden':['manual']"},
      {"{'kind':'why','option':'manual'}", "'status':'forbidden'"},
      {"{'kind':'state'}", "'added_rules':[{'added':1,'rule':'new','text':'camera => automatic'}]"},
      {"{'kind':'choose','choices':['~automatic']}",
       "'choices':['tow','~automatic'],'because':[{'line':6,'rule':'sees','text':'tow => camera'},"
       "{'added':1,'rule':'new','text':'camera => automatic'}]}"},
      {"{'kind':'add-rule','text':'~tow'}", "{'kind':'refused','choices':['tow'],'because':[]}"},
      {"{'kind':'choose','choices':['~odd']}", "'now_forced':['~odd']"},
      {"{'kind':'undo'}", "'now_free':['manual','automatic','~odd']"},
      {"{'kind':'unchoose','options':['tow']}", "'now_free':['tow','camera']"},
      {"{'kind':'pick-type','type':'cab'}", "'now_forbidden':['tow'],'now_free':[],'type':'cab'"},
      {"{'kind':'state'}",
       "{'kind':'state','choices':[],'forced':[],'forbidden':['tow'],'free':['m"},
      {"{'kind':'pick-type','type':null}", "'type':null,'types':['van','cab']"},
  };
  expect_dialogue(region, rows, LENGTH(rows));
}

TEST(a_bad_request_gets_an_error_and_changes_nothing) {
  static const char *const rows[][2] = {
      {"{'kind':", "{'kind':'error','error':'json','message':'expected a JSON value'"},
      {"[]", "'error':'request'"},
      {"{'id':7}", "{'kind':'error','id':7,'error':'request'"},
      {"{'kind':'state','id':[]}", "{'kind':'error','error':'request'"},
      {"{'kind':'chose'}", "Did you mean"},
      {"{'kind':'choose','choices':['tow','camra']}", "Did you mean"},
      {"{'kind':'choose','choices':['tow',1]}", "item 2"},
      {"{'kind':'choose','choices':'tow'}", "a list of strings"},
      {"{'kind':'choose','choices':['tow'],'value':false}", "takes no"},
      {"{'kind':'choose','choices':['tow'],'timeout':'1'}", "number of seconds"},
      {"{'kind':'choose','choices':['tow'],'timeout':1e-12}", "'error':'limit','stopped':'time'"},
      {"{'kind':'unchoose','options':['tow']}", "no choice about `tow`"},
      {"{'kind':'pick-type','type':'bus'}", "unknown type"},
      {"{'kind':'add-rule','text':'tow & camra'}", "'line':1,'column':7"},
      {"{'kind':'add-rule','text':'zzz'}", "'message':'unknown name `zzz`',"},
      {"{'kind':'add-rule','text':'tow &'}", "'error':'formula'"},
      {"{'kind':'undo'}", "no mark"},
      {"{'kind':'count'}", "'count':'40'"},
  };
  expect_dialogue(region, rows, LENGTH(rows));
}

TEST(a_line_that_is_too_long_is_skipped_whole) {
  size_t size = 5 << 20;
  char *line = region_zeroed(region, size + 1, 1);
  memset(line, ' ', size);
  line[size - 1] = '1';
  const char *const rows[][2] = {{line, "longer than 4 MiB"}, {"{'kind':'mark'}", "'marks':1"}};
  expect_dialogue(region, rows, LENGTH(rows));
}

TEST(many_requests_fit_into_little_memory) {
  Output requests = {.region = region};
  size_t rounds = (size_t)test_rounds(3000);
  for (size_t i = 0; i < rounds; i++)
    output_text(&requests, "{'kind':'mark'}\n{'kind':'add-rule','text':'tow'}\n{'kind':'chose'}\n"
                           "{'kind':'why','option':'camera'}\n{'kind':'undo'}\n");
  Scratch *scratch = scratch_with_product(region);
  Streams streams = input_of(scratch, quoted(region, output_string(&requests)));
  Outcome outcome = program_wait(START(scratch, streams, "serve", "p.rules", "--max-memory=1M"));
  EXPECT_EXIT(outcome, 0);
  ck_assert_ptr_null(strstr(outcome.out, "\"limit\""));
  ck_assert_ptr_nonnull(strstr(outcome.out, "\"forced\""));
}

/* The process has answered one request, with its input still open. */
static Process start_and_ask(Region *region, int *requests, int *answers) {
  int in[2];
  int out[2];
  pipe_open(in);
  pipe_open(out);
  Streams streams = {.in = in[0], .out = out[1]};
  Process process = START(scratch_with_product(region), streams, "serve", "p.rules");
  *requests = in[1];
  *answers = out[0];
  dprintf(*requests, "{\"kind\":\"mark\"}\n");
  for (char byte = 0; byte != '\n';)
    EXPECT(read(*answers, &byte, 1) == 1, "there is no answer");
  return process;
}

TEST(a_signal_ends_the_wait_for_a_request) {
  int requests;
  int answers;
  Process process = start_and_ask(region, &requests, &answers);
  kill(process.id, SIGINT);
  EXPECT_IN(read_to_end(region, answers), "\"complete\":false,\"stopped\":\"signal\"");
  EXPECT_EXIT(program_wait(process), 3);
  close(requests);
}

TEST(a_closed_pipe_ends_it) {
  int requests;
  int answers;
  Process process = start_and_ask(region, &requests, &answers);
  close(answers);
  dprintf(requests, "{\"kind\":\"state\"}\n");
  EXPECT_EXIT(program_wait(process), 2);
  close(requests);
}

TEST(it_does_not_start_without_an_order_or_a_file) {
  Scratch *scratch = scratch_with_product(region);
  Outcome outcome = RUN(scratch, "serve", "p.rules", "--type", "cab", "--assume", "tow");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "\"result\":\"unsatisfiable\"");
  EXPECT_EXIT(RUN(scratch, "serve", "missing.rules"), 2);
  EXPECT_EXIT(RUN(scratch, "serve", "-"), 2);
}
