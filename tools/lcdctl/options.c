// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"

#define DEFAULT_INTERVAL_S	0.3
#define MIN_INTERVAL_S		0.01
#define MAX_TIME_S		3600.0

static const struct {
	const char *name;
	char letter;
	const char *value;
	const char *help;
} options[NR_OPTIONS] = {
	[OPT_FILE]	= { "--file", 'f', "FILE", "read FILE; - is standard input" },
	[OPT_ENCODING]	= { "--encoding", 'e', "NAME", "the encoding, if it is not Unicode" },
	[OPT_GLYPHS]	= { "--glyphs", 'g', NULL, "show {N} as the glyph in slot N" },
	[OPT_ROW]	= { "--row", 'r', "N", "start at row N; 1 is the first, -1 the last" },
	[OPT_COLUMN]	= { "--column", 'c', "N", "start at column N; -1 is the last" },
	[OPT_WIDTH]	= { "--width", 'w', "N", "fill N columns (default: to the right edge)" },
	[OPT_HEIGHT]	= { "--height", 'H', "N", "fill N rows" },
	[OPT_ALIGN]	= { "--align", 'a', "HOW", "left (default), center or right" },
	[OPT_NO_WRAP]	= { "--no-wrap", 0, NULL, "cut long lines instead of wrapping them" },
	[OPT_REVERSE]	= { "--reverse", 0, NULL, "light text on a dark ground" },
	[OPT_TITLE]	= { "--title", 0, "TEXT", "put TEXT at the top" },
	[OPT_TIMEOUT]	= { "--timeout", 0, "SECONDS", "give up after this long with no key" },
	[OPT_LABEL]	= { "--label", 'l', "TEXT", "put TEXT to the left" },
	[OPT_MIN]	= { "--min", 0, "VALUE", "the lowest value (for a bar, default 0)" },
	[OPT_MAX]	= { "--max", 0, "VALUE", "the highest value (for a bar, default 100)" },
	[OPT_STEP_SIZE]	= { "--step", 0, "VALUE", "the change for each key (default 1)" },
	[OPT_VERTICAL]	= { "--vertical", 0, NULL, "draw upright bars, side by side" },
	[OPT_TRACK]	= { "--track", 0, NULL, "mark the empty part of each bar" },
	[OPT_FIT]	= { "--fit", 0, "HOW", "contain (default), cover, stretch or none" },
	[OPT_THRESHOLD]	= { "--threshold", 0, "PERCENT", "do not dither: dark below PERCENT" },
	[OPT_INVERT]	= { "--invert", 0, NULL, "swap dark and light" },
	[OPT_JSON]	= { "--json", 0, NULL, "print JSON" },
	[OPT_WATCH]	= { "--watch", 0, NULL, "keep printing the screen as it changes" },
	[OPT_INTERVAL]	= { "--interval", 'i', "SECONDS", "time between steps (default 0.3)" },
	[OPT_PAUSE]	= { "--pause", 0, "SECONDS", "rest this long at the start of the text" },
	[OPT_COUNT]	= { "--count", 'n', "N", "stop after N rounds (default: never)" },
	[OPT_FOLLOW]	= { "--follow", 0, NULL, "take each line of the input as the new text" },
	[OPT_TEXT]	= { "--text", 0, NULL, "only the text" },
	[OPT_GRAPHICS]	= { "--graphics", 0, NULL, "only the picture" },
	[OPT_CHIP]	= { "--chip", 0, "CHIP", "the GPIO chip (default: the overlays' own)" },
	[OPT_STEP]	= { "--step", 0, NULL, "first move the lines one by one, for a meter" },
	[OPT_BOARD]	= { "--board", 0, "NAME", "the kind of board, from the list above" },
	[OPT_BUS]	= { "--bus", 0, "N", "look only at /dev/i2c-N" },
	[OPT_ADDRESS]	= { "--address", 0, "0xNN", "agree to writes to this I2C address" },
	[OPT_CONTROLLER] = { "--controller", 0, "NAME", "the LCD's own chip (default hd44780)" },
	[OPT_LIGHT]	= { "--light", 0, "0xNN", "the address of the light's chip, or none" },
	[OPT_SIZE]	= { "--size", 0, "WxH", "in characters, or dots for a T6963C" },
	[OPT_ROM]	= { "--rom", 0, "NAME", "the LCD's character set" },
	[OPT_CONTRAST]	= { "--contrast", 0, "N", "0 to 63, for a board with no knob" },
	[OPT_SUPPLY]	= { "--supply", 0, "3.3|5", "the volts of an ST7032, ST7036 or SSD1311" },
	[OPT_REPLACE]	= { "--replace", 0, NULL, "drop what was saved for other displays" },
	[OPT_SAVE]	= { "--save", 0, "yes|no", "whether to start it at every boot" },
	[OPT_YES]	= { "--yes", 'y', NULL, "take each default that is safe" },
	[OPT_DRY_RUN]	= { "--dry-run", 0, NULL, "change nothing; print what would be done" },
	[OPT_PAGE]	= { "--page", 0, "N", "use page N, from 0 to 7" },
	[OPT_POPUP]	= { "--popup", 0, "SECONDS", "cover the screen for this long, then end" },
	[OPT_CLEAR]	= { "--clear", 0, NULL, "clear all other text as well" },
	[OPT_PREVIEW]	= { "--preview", 0, "WxH", "print the result for this size instead" },
	[OPT_DEVICE]	= { "--device", 'd', "DEVICE", "a path, name or label (default /dev/lcd)" },
	[OPT_QUIET]	= { "--quiet", 'q', NULL, "print no warnings" },
	[OPT_HELP]	= { "--help", 'h', NULL, "print this help" },
	[OPT_VERSION]	= { "--version", 0, NULL, "print the version" },
};

/* Unlike getopt(), this takes a negative number such as -5 for an operand. */
static bool is_option(const char *word)
{
	return word[0] == '-' && word[1] && word[1] != '.' && !isdigit((unsigned char)word[1]);
}

/* Names are never abbreviated, so that a new option cannot break an old script. */
static enum option_id find(const char *name, size_t len, char letter)
{
	for (enum option_id id = 0; id < NR_OPTIONS; id++)
		if (letter ? letter == options[id].letter :
			     !strncmp(options[id].name, name, len) && !options[id].name[len])
			return id;
	die_usage("unknown option '%s'\n"
		  "See 'lcdctl --help'. Put -- before text that starts with a dash.", name);
}

/* Returns how many further words it used. */
static int store(struct args *args, enum option_id id, const char *attached, const char *next)
{
	if (!options[id].value) {
		if (attached)
			die_usage("%s takes no value", options[id].name);
		args->option[id] = "";
		return 0;
	}
	if (!attached && !next)
		die_usage("%s needs a value: %s", options[id].name, options[id].help);
	args->option[id] = attached ? attached : next;
	return !attached;
}

/* --step is a flag of wiring, but has a value for number. Before the command, a number tells. */
static bool step_has_size(const struct args *args, const char *value)
{
	if (args->count)
		return !strcmp(args->operands[0], "number");
	return value && (isdigit((unsigned char)*value) || *value == '.');
}

static int parse_option(struct args *args, const char *word, const char *next)
{
	if (word[1] == '-') {
		size_t len = strcspn(word, "=");
		const char *attached = word[len] ? word + len + 1 : NULL;
		enum option_id id = find(word, len, 0);

		if (id == OPT_STEP_SIZE && !step_has_size(args, attached ?: next))
			id = OPT_STEP;
		return store(args, id, attached, next);
	}
	for (const char *p = word + 1; *p; p++) {
		enum option_id id = find(word, 0, *p);

		if (options[id].value)
			return store(args, id, p[1] ? p + 1 : NULL, next);
		store(args, id, NULL, NULL);
	}
	return 0;
}

void options_parse(struct args *args, int argc, char **argv)
{
	bool ended = false;

	*args = (struct args){ .operands = argv };
	for (int i = 1; i < argc; i++) {
		if (ended || !is_option(argv[i]))
			args->operands[args->count++] = argv[i];
		else if (!strcmp(argv[i], "--"))
			ended = true;
		else
			i += parse_option(args, argv[i], argv[i + 1]);
	}
}

void options_check(const struct args *args, const char *command, uint64_t allowed)
{
	for (enum option_id id = 0; id < NR_OPTIONS; id++)
		if (args->option[id] && !(allowed >> id & 1))
			die_usage("%s does not take %s\nSee 'lcdctl %s --help'.",
				  command, options[id].name, command);
}

void options_help(uint64_t which)
{
	puts("\nOptions:");
	for (enum option_id id = 0; id < NR_OPTIONS; id++) {
		char letter[] = { '-', options[id].letter, ',', '\0' };

		if (which >> id & 1)
			printf("  %3s %s %-*s%s\n", options[id].letter ? letter : "",
			       options[id].name, 20 - (int)strlen(options[id].name),
			       options[id].value ? options[id].value : "", options[id].help);
	}
}

int option_int(const struct args *args, enum option_id id, int min, int max, int fallback)
{
	const char *text = args->option[id];

	return text ? parse_int(options[id].name, text, min, max) : fallback;
}

double option_real(const struct args *args, enum option_id id, double fallback)
{
	return args->option[id] ? parse_real(options[id].name, args->option[id]) : fallback;
}

int option_choice(const struct args *args, enum option_id id, const char *const *choices)
{
	return args->option[id] ? parse_choice(options[id].name, args->option[id], choices) : 0;
}

int64_t option_ns(const struct args *args, enum option_id id, double min, double fallback)
{
	double seconds = option_real(args, id, fallback);

	if (args->option[id] && (seconds < min || seconds > MAX_TIME_S))
		die_usage("%s must be from %g to %g seconds, not %g",
			  options[id].name, min, MAX_TIME_S, seconds);
	return seconds * NS_PER_S;
}

int64_t option_interval_ns(const struct args *args)
{
	return option_ns(args, OPT_INTERVAL, MIN_INTERVAL_S, DEFAULT_INTERVAL_S);
}

int64_t option_deadline(const struct args *args)
{
	return args->option[OPT_TIMEOUT] ? now_ns() + option_ns(args, OPT_TIMEOUT, 0, 0) : INT64_MAX;
}

bool option_preview(const struct args *args, int max, int *width, int *height)
{
	if (args->option[OPT_PREVIEW])
		parse_size("--preview", args->option[OPT_PREVIEW], max, width, height);
	return args->option[OPT_PREVIEW];
}
