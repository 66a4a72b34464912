// SPDX-License-Identifier: GPL-2.0
/*
 * A dtoverlay= line takes more parameters from the dtparam= lines after it, up to the next
 * overlay. A [section] limits the lines after it to some models, up to the next [all].
 */

#include "config.h"
#include "overlay/device.h"

#define MARK	"# The next overlay is from 'lcdctl setup', which replaces it when run again."

/* A line of the file. It is called a row here, since struct line is an overlay line. */
struct row {
	const char *raw;	/* with its indent and line end */
	const char *text;	/* without them */
	const char *section;	/* the [section] that it is in; NULL if it is for every Pi */
	bool gone;		/* it is to be taken out */
};

/* The last row is an empty one that stands for the end of the file. */
struct config {
	struct row *rows;
	int count;
	const char *eol;
};

static const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

static struct config split(const char *text)
{
	struct config config = { .eol = strstr(text, "\r\n") ? "\r\n" : "\n" };
	const char *section = NULL;
	struct row *row;

	config.rows = zalloc(strlen(text) + 1, sizeof(*row));
	do {
		size_t len = strcspn(text, "\n"), indent = strspn(text, " \t");

		row = &config.rows[config.count++];
		row->raw = format("%.*s%s", (int)len, text, text[len] ? "\n" : len ? config.eol : "");
		row->text = format("%.*s", (int)strcspn(text + indent, "\r\n"), text + indent);
		row->section = section;
		/* An included file may end inside a section. */
		if (*row->text == '[' || after(row->text, "include "))
			section = after(row->text, "[all]") ? NULL : row->text;
		text += len + !!text[len];
	} while (*row->raw);
	return config;
}

static bool continues(const struct line *line, const char *text)
{
	if (!after(text, "dtparam="))
		return false;
	for (char *rest = strdupa(text), *word; (word = next_word(&rest));)
		if (!line_takes(line, word))
			return false;
	return true;
}

/* Reads the display that starts at @row, if one does, and sets @gone in its rows. */
static bool read_display(struct row *row, struct line *line, bool gone)
{
	const char *words = after(row->text, "dtoverlay=");

	if (!words || (row->section && after(row->section, "[none]")) || !line_parse(line, words))
		return false;
	row->gone = gone;
	while (*(++row)->raw && !after(row->text, "dtoverlay=")) {
		if (continues(line, row->text)) {
			line_parse_more(line, row->text);
			row->gone = gone;
		}
	}
	return true;
}

bool config_find(const char *text, const struct line *line, struct line *found)
{
	struct config config = split(text);

	for (struct row *row = config.rows + config.count; row-- > config.rows;)
		if (read_display(row, found, false) && !strcmp(line_place(found), line_place(line)))
			return true;
	return false;
}

bool config_has_borrowed(const char *text)
{
	struct config config = split(text);
	struct line line;

	for (int i = 0; i < config.count; i++)
		if (read_display(&config.rows[i], &line, false) && line.in_tree && is_on_i2c(&line))
			return true;
	return false;
}

static bool is_own(const struct config *config, const struct row *row)
{
	return row > config->rows && !strcmp(row[-1].text, MARK);
}

int config_own(const char *text, struct line **found)
{
	struct config config = split(text);
	int marks = 0, count = 0;

	for (int i = 0; i < config.count; i++)
		marks += is_own(&config, &config.rows[i]);
	*found = zalloc(marks, sizeof(**found));
	for (struct row *row = config.rows; row < config.rows + config.count; row++)
		if (is_own(&config, row) && read_display(row, *found + count, false))
			count++;
	return count;
}

/*
 * Whether this row may create an I2C bus, as any include or any overlay but a display's may. A
 * display's line must come after the one for its bus.
 */
static bool may_make_a_bus(const struct row *row)
{
	const char *words = after(row->text, "dtoverlay=");
	struct line line;

	return words ? *words && !line_parse(&line, words) : !!after(row->text, "include ");
}

/* Puts @added before row @at, where it holds for every Pi. */
static const char *join(const struct config *config, const struct row *at, const char *added)
{
	char *text;
	size_t len;
	FILE *out = string_open(&text, &len);

	for (const struct row *row = config->rows; row < config->rows + config->count; row++) {
		if (row == at && row->section)
			fprintf(out, "[all]%s", config->eol);
		if (row == at)
			fprintf(out, "%s%s", added, config->eol);
		if (!row->gone)
			fputs(row->raw, out);
	}
	string_close(out);
	return text;
}

const char *config_with_display(const char *text, const struct line *line,
				const char *const *places, const char **old)
{
	struct config config = split(text);
	struct row *end = config.rows + config.count - 1, *at = NULL;
	struct line other;
	char *removed;
	size_t len;
	FILE *out = string_open(&removed, &len);

	for (struct row *row = config.rows; row < end; row++) {
		bool own = is_own(&config, row);

		if (read_display(row, &other, false) &&
		    (!strcmp(line_place(&other), line_place(line)) ||
		     (own && find_choice(line_place(&other), places) >= 0))) {
			read_display(row, &other, true);
			at = at ?: row->section ? NULL : row;
			if (own)
				row[-1].gone = true;
		}
		if (row->gone)
			fprintf(out, "%s\n", row->text);
		/* The user has taken away the line that the mark was for. */
		row->gone |= !strcmp(row->text, MARK) && !after(row[1].text, "dtoverlay=");
		if (line_get(line, "bus", NULL) && may_make_a_bus(row))
			at = NULL;
	}
	string_close(out);
	*old = removed;
	return join(&config, at ?: end, format(MARK "%s%s", config.eol, line_text(line, config.eol)));
}

const char *config_with_setting(const char *text, const char *setting)
{
	struct config config = split(text);

	for (int i = 0; i < config.count; i++)
		if (!config.rows[i].section && !strcmp(config.rows[i].text, setting))
			return text;
	return join(&config, config.rows + config.count - 1, setting);
}
