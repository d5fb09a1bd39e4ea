/* Completion for bash: three functions that are tables, and one that reads the command line. Where
 * it offers nothing, bash falls back on file names. */
#include "manual/describe.h"
#include "report/kinds.h"

/* Bash splits `--name=value` into three words. */
static const char completer[] =
    "_autoprove() {\n"
    "  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}\n"
    "  local command='' earlier offers\n"
    "  for earlier in \"${COMP_WORDS[@]:1:COMP_CWORD - 1}\"; do\n"
    "    [[ -z $command && -n $(_autoprove_options \"$earlier\") ]] && command=$earlier\n"
    "  done\n"
    "  if [[ $word == = ]]; then\n"
    "    word='' before+='='\n"
    "  elif [[ $before == = ]]; then\n"
    "    before=${COMP_WORDS[COMP_CWORD - 2]}=\n"
    "  fi\n"
    "  if [[ $word == -* ]]; then\n"
    "    offers=$(_autoprove_options \"$command\")\n"
    "  elif [[ -z $command ]]; then\n"
    "    offers=$(_autoprove_commands)\n"
    "  else\n"
    "    offers=$(_autoprove_values \"$command\" \"$before\")\n"
    "  fi\n"
    "  mapfile -t COMPREPLY < <(compgen -W \"$offers\" -- \"$word\")\n"
    "}\n"
    "complete -o default -F _autoprove autoprove\n";

static void write_commands(Output *output) {
  output_text(output, "_autoprove_commands() {\n  echo help");
  for (const Command *const *command = commands; *command; command++)
    output_format(output, " %s", (*command)->name);
  output_text(output, "\n}\n\n");
}

static void write_options(Output *output) {
  output_text(output, "_autoprove_options() {\n  case $1 in\n  '') echo --help --version ;;\n");
  for (const Command *const *command = commands; *command; command++) {
    output_format(output, "  %s) echo", (*command)->name);
    for (OptionId id = 0; id < OPTION_COUNT; id++)
      if (command_takes(*command, id))
        output_format(output, " --%s", options[id].name);
    output_text(output, " ;;\n");
  }
  output_text(output, "  esac\n}\n\n");
}

static void write_words(Output *output, const Option *option) {
  output_format(output, "  *:--%s=", option->name);
  if (option->takes != TAKES_LEVEL)
    output_format(output, " | *:--%s", option->name);
  output_text(output, ") echo");
  for (const char *const *word = option->words; *word; word++)
    output_format(output, " %s", *word);
  output_text(output, " ;;\n");
}

static void write_kinds(Output *output, const Command *command) {
  const char *option = options[OPTION_FAIL_ON].name;
  output_format(output, "  %s:--%s= | %s:--%s) echo all none", command->name, option, command->name,
                option);
  for (KindSet kinds = command->kinds; kinds;)
    output_format(output, " %s", ap_kind_name(kinds_pop(&kinds)));
  output_text(output, " ;;\n");
}

static void write_values(Output *output) {
  output_text(output, "_autoprove_values() {\n  case $1:$2 in\n");
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (options[id].words)
      write_words(output, &options[id]);
  for (const Command *const *command = commands; *command; command++)
    if (command_takes(*command, OPTION_FAIL_ON))
      write_kinds(output, *command);
  output_text(output, "  esac\n}\n\n");
}

void describe_as_completion(Output *output) {
  output_text(output, "# shellcheck shell=bash\n# Completion for autoprove.\n\n");
  write_commands(output);
  write_options(output);
  write_values(output);
  output_text(output, completer);
}
