/* From the options to a context and a style, and from the totals to an exit code. */
#include "cli/session.h"

#include "cli/messages.h"
#include "cli/signals.h"
#include "cli/stall.h"
#include "cli/terminal.h"
#include "report/kinds.h"

#include <inttypes.h>
#include <sys/resource.h>

enum {
  USUAL_FIXES = 5,
  FAULTS_QUICK_TO_WRITE = 100000
};

/* The rest of the second after a time limit is for the text's sorting, and for the summary. */
static const double seconds_for_known_findings = 0.25;

/* About what the text takes to sort and write an overlap or a gap. Other kinds cost far less. */
static const double seconds_to_write_a_fault = 4e-6;

static ap_explain explain_level(const Setting *explain) {
  if (!explain->given)
    return AP_EXPLAIN_NOTHING;
  return explain->number == 0 ? AP_EXPLAIN_RULES : AP_EXPLAIN_PROOF;
}

static Style style_for(const Arguments *arguments) {
  const Setting *settings = arguments->settings;
  Style style = {.writer = arguments->command->writer,
                 .kinds = arguments->command->kinds,
                 .explain = explain_level(&settings[OPTION_EXPLAIN]),
                 .can_explain = command_takes(arguments->command, OPTION_EXPLAIN),
                 .assumptions = settings[OPTION_ASSUME].list,
                 .shard = settings[OPTION_SHARD].number,
                 .shard_count = settings[OPTION_SHARD].total};
  if (settings[OPTION_FIX].given || settings[OPTION_MAX_FIXES].given) {
    style.most_fixes =
        settings[OPTION_MAX_FIXES].given ? settings[OPTION_MAX_FIXES].number : USUAL_FIXES;
    style.explain = MAX(style.explain, AP_EXPLAIN_RULES);
  }
  if (settings[OPTION_JSON].given) {
    style.writer = &json_writer;
  } else if (settings[OPTION_CSV].given) {
    style.writer = &csv_writer;
  } else {
    style.colour = terminal_has_colour();
    style.width = terminal_width();
  }
  return style;
}

static void set_up_context(ap_context *context, const Setting *settings) {
  ap_context_limit_time(context, settings[OPTION_TIMEOUT].seconds);
  ap_context_limit_conflicts(context, settings[OPTION_MAX_CONFLICTS].number);
  ap_context_limit_memory(context, settings[OPTION_MAX_MEMORY].number);
  ap_context_set_strict(context, settings[OPTION_STRICT].given);
  signals_cancel(context);
  if (settings[OPTION_TIMEOUT].given)
    stall_watch_after(settings[OPTION_TIMEOUT].seconds);
  progress_start(context);
}

Session *session_new(Region *region, const Arguments *arguments) {
  Session *session = NEW(region, Session);
  *session = (Session){.region = region,
                       .arguments = arguments,
                       .settings = arguments->settings,
                       .style = style_for(arguments),
                       .output = standard_output(region),
                       .files = arguments->operands.items,
                       .file_count = arguments->operands.count,
                       .start = clock_seconds()};
  set_up_context(region_context(region), session->settings);
  return session;
}

void session_keep_time(const Session *session, Region *region, const Totals *so_far) {
  const Setting *timeout = &session->settings[OPTION_TIMEOUT];
  if (!timeout->given)
    return;
  double deadline = session->start + timeout->seconds;
  size_t faults = so_far->distinct[AP_KIND_OVERLAP] + so_far->distinct[AP_KIND_GAP];
  if (faults > FAULTS_QUICK_TO_WRITE) {
    deadline -= (double)(faults - FAULTS_QUICK_TO_WRITE) * seconds_to_write_a_fault;
    context_hasten_deadline(region_context(session->region), MAX(deadline, session->start));
  }
  if (clock_seconds() > deadline + seconds_for_known_findings)
    region_poll(region);
}

void session_warn_of_idle_kinds(const Session *session, KindSet judged) {
  KindSet named = session->settings[OPTION_FAIL_ON].number;
  for (KindSet idle = named == ALL_KINDS ? 0 : named & ~judged; idle;)
    message_note(session->region,
                 "warning: --fail-on %s has no effect, since this run of %s judges no such finding",
                 ap_kind_name(kinds_pop(&idle)), session->arguments->command->name);
}

void session_begin_output(Session *session) {
  if (session->style.writer->open)
    session->style.writer->open(&session->output, &session->style);
  output_flush(&session->output);
}

OutputFile *session_open_output(Session *session, OptionId option) {
  const char *path = session->settings[option].text;
  session->output_path = path;
  return path ? output_file_open(session->region, path, &session->arguments->inputs) : NULL;
}

void session_settle_refutation(Session *session, OutputFile *file, const char *thing) {
  if (!file || session->totals.errors > 0)
    return;
  if (session->totals.stop)
    output_file_abandon(file, thing, stop_phrase(session->totals.stop));
  else if (session->verdict != AP_UNSAT)
    output_file_abandon(file, thing, "the rules can be satisfied");
  else
    output_file_commit(file);
}

static void print_statistics(const Session *session) {
  Output lines = {.region = session->region};
  output_format(&lines, "%-20s %.3f\n", "seconds", clock_seconds() - session->start);
  struct rusage usage;
  if (getrusage(RUSAGE_SELF, &usage) == 0)
    output_format(&lines, "%-20s %ld\n", "peak-memory-kib", usage.ru_maxrss);
  const ap_context *context = region_context(session->region);
  for (size_t i = 0; ap_counter_name(i); i++)
    output_format(&lines, "%-20s %" PRIu64 "\n", ap_counter_name(i),
                  ap_context_counter(context, ap_counter_name(i)));
  messages_print(&lines);
}

static void print_summary(Session *session) {
  const Writer *writer = session->style.writer;
  progress_pause();
  if (writer->close)
    writer->close(&session->output, &session->style, &session->totals);
  else if (session->totals.stop)
    message_note(session->region, "the output is incomplete: %s",
                 stop_phrase(session->totals.stop));
  output_flush(&session->output);
  if (session->settings[OPTION_STATS].given)
    print_statistics(session);
}

bool session_fails_on(const Session *session, const Totals *totals) {
  const Setting *fail_on = &session->settings[OPTION_FAIL_ON];
  for (KindSet kinds = fail_on->given ? fail_on->number : KIND_BIT(AP_KIND_UNSATISFIABLE); kinds;)
    if (totals->findings[kinds_pop(&kinds)] > 0)
      return true;
  return false;
}

ExitCode session_finish(Session *session) {
  print_summary(session);
  if (session->totals.errors > 0)
    return EXIT_ERROR;
  if (session->totals.stop)
    return EXIT_STOPPED;
  return session_fails_on(session, &session->totals) ? EXIT_FINDING : EXIT_ANSWERED;
}

ExitCode session_finish_as_solver(Session *session) {
  print_summary(session);
  if (session->totals.errors > 0)
    return EXIT_ERROR;
  if (session->totals.stop)
    return session->totals.stop == AP_STOP_CANCELLED ? EXIT_STOPPED : EXIT_ANSWERED;
  if (session->verdict == AP_SAT)
    return EXIT_SATISFIABLE;
  return session->verdict == AP_UNSAT ? EXIT_UNSATISFIABLE : EXIT_ANSWERED;
}
