/* SPDX-License-Identifier: GPL-2.0 */
/* Shell commands with an expected outcome, and the displays of config.txt. */
#ifndef RUN_H
#define RUN_H

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "harness.h"

#define start_small()	lcd_start("small", SIM(PINS_4BIT, PIN_BL))
#define start_large()	lcd_start("large", SIM(PINS_4BIT, PIN_RW, .columns = 20, .rows = 4))
#define start_old()	lcd_start("old", SIM(PINS_4BIT))
#define start_graphic()	lcd_start("graphic", SIM(PINS_T6963C))

#define run(...)		check_run(RIG_HERE, rig_run(__VA_ARGS__), 0, "")
#define run_fails(text, ...)	check_run(RIG_HERE, rig_run(__VA_ARGS__), 1, text)
#define run_misused(text, ...)	check_run(RIG_HERE, rig_run(__VA_ARGS__), 2, text)
#define expect_said(text)	check_run(RIG_HERE, 0, 0, text)

static inline void check_run(const char *where, int status, int wanted, const char *text)
{
	if (status != wanted || !strstr(rig_output(), text))
		rig_fail("%s: expected status %d and \"%s\", got %d and:\n%s",
			 where, wanted, text, status, rig_output());
}

/* A command in the background. It is the child itself, so a signal reaches it. */
static inline pid_t launch(const char *command)
{
	pid_t child = rig_fork();
	char line[320];

	if (child)
		return child;
	snprintf(line, sizeof(line), "exec %s", command);
	execl("/bin/sh", "sh", "-c", line, NULL);
	_exit(1);
}

#endif /* RUN_H */
