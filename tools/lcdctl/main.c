// SPDX-License-Identifier: GPL-2.0
/* lcdctl: sets up, draws on and checks the displays of lcdterm. */

#include <stdio.h>
#include <string.h>

#include "commands/commands.h"

static const struct command *const commands[] = {
	&setup_command, &list_command, &show_command, &clear_command, &page_command,
	&print_command, &glyph_command, &bar_command, &big_command, &marquee_command,
	&image_command, &key_command, &menu_command, &number_command,
	&backlight_command, &brightness_command, &color_command,
	&contrast_command, &idle_command, &size_command, &on_shutdown_command,
	&rom_command, &wiring_command,
};

static void print_commands(void)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [OPTION...] [OPERAND...]\n"
	     "Set up, draw on and check the displays of lcdterm.\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-13s%s\n", commands[i]->name, commands[i]->summary);
	options_help(OPTS_COMMON | OPT(VERSION));
	puts("\nSee 'lcdctl COMMAND --help' or 'man lcdctl' for more.");
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];
	die_usage("unknown command '%s'\n'lcdctl --help' lists the commands.", name);
}

static void run(struct args *args)
{
	const struct command *cmd = find_command(args->operands[0]);
	const char *space = *cmd->operands ? " " : "";

	args->operands++;
	args->count--;
	if (args->option[OPT_HELP]) {
		printf("Usage: lcdctl %s [OPTION...]%s%s\n%s.\n\n%s",
		       cmd->name, space, cmd->operands, cmd->summary, cmd->details);
		options_help(cmd->options | OPTS_COMMON);
		return;
	}
	options_check(args, cmd->name, cmd->options | OPTS_COMMON);
	if (args->count < cmd->min_operands || args->count > cmd->max_operands)
		die_usage("usage: lcdctl %s [OPTION...]%s%s\nSee 'lcdctl %s --help'.",
			  cmd->name, space, cmd->operands, cmd->name);
	cmd->run(args);
}

int main(int argc, char **argv)
{
	struct args args;

	options_parse(&args, argc, argv);
	quiet = args.option[OPT_QUIET];
	if (args.option[OPT_VERSION])
		puts("lcdctl (lcdterm) " VERSION);
	else if (args.count)
		run(&args);
	else if (args.option[OPT_HELP])
		print_commands();
	else
		die_usage("no command given\n'lcdctl --help' lists the commands.");

	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %m");
	return 0;
}
