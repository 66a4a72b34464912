/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. An option means the same to every command that takes it. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "util.h"

enum option_id {
	OPT_FILE, OPT_ENCODING, OPT_GLYPHS,
	OPT_ROW, OPT_COLUMN, OPT_WIDTH, OPT_HEIGHT, OPT_ALIGN, OPT_NO_WRAP, OPT_REVERSE,
	OPT_TITLE, OPT_TIMEOUT, OPT_LABEL, OPT_MIN, OPT_MAX, OPT_STEP_SIZE, OPT_VERTICAL, OPT_TRACK,
	OPT_FIT, OPT_THRESHOLD, OPT_INVERT,
	OPT_JSON, OPT_WATCH, OPT_INTERVAL, OPT_PAUSE, OPT_COUNT, OPT_FOLLOW,
	OPT_TEXT, OPT_GRAPHICS, OPT_CHIP, OPT_STEP,
	OPT_BOARD, OPT_BUS, OPT_ADDRESS, OPT_CONTROLLER, OPT_LIGHT, OPT_SIZE, OPT_ROM,
	OPT_CONTRAST, OPT_SUPPLY, OPT_REPLACE, OPT_SAVE, OPT_YES, OPT_DRY_RUN,
	OPT_PAGE, OPT_POPUP, OPT_CLEAR, OPT_PREVIEW,
	OPT_DEVICE, OPT_QUIET, OPT_HELP, OPT_VERSION,
	NR_OPTIONS
};

#define OPT(name)	(1ULL << OPT_##name)
#define OPTS_SOURCE	(OPT(FILE) | OPT(ENCODING) | OPT(GLYPHS))
#define OPTS_PAGE	(OPT(PAGE) | OPT(POPUP))
#define OPTS_LINE	(OPT(ROW) | OPT(COLUMN) | OPT(WIDTH) | OPT(CLEAR) | OPTS_PAGE)
#define OPTS_BOX	(OPTS_LINE | OPT(HEIGHT) | OPT(PREVIEW))
#define OPTS_CELLS	(OPTS_BOX | OPT(ROM))
#define OPTS_COMMON	(OPT(DEVICE) | OPT(QUIET) | OPT(HELP))

/* A parsed command line. */
struct args {
	const char *option[NR_OPTIONS];	/* the value; "" for a flag, NULL if not given */
	char **operands;
	int count;			/* of operands */
};

/* Reuses @argv to hold the operands. */
void options_parse(struct args *args, int argc, char **argv);
void options_check(const struct args *args, const char *command, uint64_t allowed);
void options_help(uint64_t options);

/* These give @fallback, or the first choice, for an option that was not given. */
int option_int(const struct args *args, enum option_id id, int min, int max, int fallback);
double option_real(const struct args *args, enum option_id id, double fallback);
int option_choice(const struct args *args, enum option_id id, const char *const *choices);
/* The option and @fallback are in seconds, from @min to an hour. */
int64_t option_ns(const struct args *args, enum option_id id, double min, double fallback);
int64_t option_interval_ns(const struct args *args);
/* When --timeout is up if it starts now, by now_ns(); INT64_MAX without one. */
int64_t option_deadline(const struct args *args);
/* False without --preview. */
bool option_preview(const struct args *args, int max, int *width, int *height);

#endif /* OPTIONS_H */
