/* SPDX-License-Identifier: GPL-2.0 */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "options.h"

typedef void action_t(const struct args *args);

struct command {
	const char *name;
	const char *operands;	/* their synopsis */
	const char *summary;	/* one line for the list of commands */
	const char *details;	/* the rest of its --help */
	uint64_t options;	/* an OPT() for each that it takes, beyond OPTS_COMMON */
	int min_operands;
	int max_operands;	/* or ANY_NUMBER */
	action_t *run;		/* returns only on success */
};

#define ANY_NUMBER	INT32_MAX

extern const struct command list_command, show_command, clear_command, backlight_command,
			    brightness_command, color_command, contrast_command, idle_command,
			    size_command, on_shutdown_command, page_command,
			    print_command, glyph_command, bar_command, big_command,
			    marquee_command, image_command, rom_command, wiring_command,
			    setup_command, key_command, menu_command, number_command;

#endif /* COMMANDS_H */
