/* SPDX-License-Identifier: GPL-2.0 */
/* A dtoverlay= line: one of lcdterm's overlays, and the parameters given to it. */
#ifndef LINE_H
#define LINE_H

#include "table.h"

/* The firmware of a Raspberry Pi ignores the rest of a longer line. */
#define CONFIG_LINE_MAX	98
#define WORD_MAX	(CONFIG_LINE_MAX - sizeof("dtparam=") + 1)
#define MAX_WORDS	48

/* Each word is NAME or NAME=VALUE, and no name is there twice. */
struct line {
	enum overlay_id overlay;
	bool in_tree;	/* it was read from one of the Pi's overlays for the in-tree driver */
	int count;
	char words[MAX_WORDS][WORD_MAX + 1];
};

/* The values of the "chip" parameter, ending in NULL. */
extern const char *const controller_names[];

static inline bool is_on_i2c(const struct line *line)
{
	return overlays[line->overlay].part.name;
}

/* The next word of *@text, less any dtoverlay= or dtparam= before it; or NULL. */
char *next_word(char **text);
/* Whether the overlay has a parameter with the name that @word starts with. */
bool line_takes(const struct line *line, const char *word);

/* Adds a word, or replaces the one of that name. Returns why not, or NULL. */
const char *line_try_set(struct line *line, const char *word);
/* The same for a list of words, of which a wrong one ends the program. */
void line_set(struct line *line, const char *fmt, ...) PRINTF(2);
/* One parameter, whatever @value holds. */
void line_set_value(struct line *line, const char *name, const char *value);
/*
 * A list of words as the user typed it. The value of label=, node= or bus= runs to the end of the
 * operand, so that a comma in it is refused and does not start another parameter.
 */
void line_set_operand(struct line *line, const char *operand);
void line_unset(struct line *line, const char *name);
/* Reads what follows "dtoverlay=", and skips wrong words. False if it is not for a display. */
bool line_parse(struct line *line, const char *text);
/* Adds the words of a dtparam= line in the same way. */
void line_parse_more(struct line *line, const char *text);

/* A parameter's value, or @fallback if it is not given. A flag is 0 or 1. */
const char *line_get(const struct line *line, const char *name, const char *fallback);
int line_int(const struct line *line, const char *name, int fallback);
/* What the "rom" parameter may be on this line, the default first. */
const char *const *line_roms(const struct line *line);

/* The text for config.txt, to be freed. A long line goes on with @eol and "dtparam=". */
char *line_text(const struct line *line, const char *eol);
/* Prints " PROPERTY=VALUE" for each word that sets a device-tree property and nothing else. */
void line_print_properties(const struct line *line, FILE *out);

#endif /* LINE_H */
