// SPDX-License-Identifier: GPL-2.0
/* Plays the files in cases/. cases/README describes them. */
#include <glob.h>
#include <wchar.h>

#include "test.h"

#define MAX_TEXT	2048
#define BYTE_BY_BYTE	SIZE_MAX

/**
 * struct play - one run through a case
 * @display: where it plays
 * @split: each "send" is cut into two writes here, or BYTE_BY_BYTE
 * @longest: the most bytes in a "send" so far
 * @checks: expectations so far
 */
struct play {
	struct display *display;
	size_t split;
	size_t longest;
	unsigned int checks;
};

static size_t unescape(const char *text, char *bytes)
{
	static const char letters[] = "abefnrtv\\", values[] = "\a\b\e\f\n\r\t\v\\";
	char *out = bytes;
	unsigned int value;

	while (*text) {
		const char *letter = strchr(letters, text[1]);

		if (*text != '\\') {
			*out++ = *text++;
		} else if (letter && *letter) {
			*out++ = values[letter - letters];
			text += 2;
		} else if (sscanf(text, "\\x%2x", &value) == 1) {
			*out++ = value;
			text += 4;
		} else if (sscanf(text, "\\u%4x", &value) == 1) {
			out += wcrtomb(out, value, NULL);
			text += 6;
		} else {
			expect(false, "bad escape at %s", text);
			break;
		}
	}
	*out = '\0';
	return out - bytes;
}

static void update(struct play *play)
{
	const char *broken = display_update(play->display);

	expect(!broken, "%s", broken);
}

static void do_send(struct play *play, const char *argument)
{
	char bytes[MAX_TEXT];
	const size_t len = unescape(argument, bytes);
	size_t step = play->split == BYTE_BY_BYTE ? 1 : min(play->split, len);

	play->longest = max(play->longest, len);
	for (size_t done = 0; done < len;) {
		display_write(play->display, bytes + done, step);
		update(play);
		done += step;
		if (play->split != BYTE_BY_BYTE)
			step = len - done;
	}
}

static void do_repeat(struct play *play, const char *argument)
{
	char bytes[MAX_TEXT], *text;
	unsigned long count = strtoul(argument, &text, 10);
	const size_t len = unescape(text + !!*text, bytes);

	while (count--)
		display_write(play->display, bytes, len);
	update(play);
}

static void do_close(struct play *play, const char *argument)
{
	struct display *display = play->display;

	expect(!*argument, "close takes no argument");
	lcdterm_pages_close(&display->pages, &display->streams[display->writer]);
	update(play);
}

static void do_writer(struct play *play, const char *argument)
{
	play->display->writer = atoi(argument) % NR_WRITERS;
}

static void do_mode(struct play *play, const char *argument)
{
	enum lcdterm_mode mode = 0;

	while (mode < LCDTERM_NR_MODES && strcmp(argument, lcdterm_mode_names[mode]))
		mode++;
	if (expect(mode < LCDTERM_NR_MODES, "no mode %s", argument))
		lcdterm_pages_set_mode(&play->display->pages, mode);
	update(play);
}

static void do_page(struct play *play, const char *argument)
{
	expect(!lcdterm_pages_turn(&play->display->pages, atoi(argument)), "no page %s", argument);
	update(play);
}

static void do_tty(struct play *play, const char *argument)
{
	expect(!*argument, "tty takes no argument");
	display_open_tty(play->display);
}

static void do_log(struct play *play, const char *argument)
{
	char bytes[MAX_TEXT];

	lcdterm_terminal_log(&play->display->term, (u8 *)bytes, unescape(argument, bytes));
	update(play);
}

static const struct lcdterm_rom *rom_named(const char *name)
{
	for (unsigned int i = 0; i < NR_ROMS; i++)
		if (!strcmp(name, all_roms[i]->name))
			return all_roms[i];
	expect(false, "no ROM %s", name);
	return all_roms[0];
}

static void do_rom(struct play *play, const char *argument)
{
	play->display->rom = rom_named(argument);
	update(play);
}

static void print_char(FILE *out, u32 ch)
{
	char bytes[LCDTERM_UTF8_MAX + 2];

	fwrite(bytes, 1, wcrtomb(bytes, ch, NULL), out);
}

static void show_rows(FILE *out, const struct display *display)
{
	const struct lcdterm_screen *screen = &display->shown->screen;

	fputc('|', out);
	for (unsigned int row = 0; row < screen->rows; row++) {
		const u32 *cells = lcdterm_screen_at(screen, row, 0);
		unsigned int len = screen->columns;

		while (len && lcdterm_cell_char(cells[len - 1]) == ' ')
			len--;
		for (unsigned int i = 0; i < len; i++) {
			const u32 ch = lcdterm_cell_char(cells[i]);
			const bool ascii = lcdterm_is_raw(ch) && (u8)ch > ' ' && (u8)ch <= '~';

			print_char(out, ascii ? (u8)ch : ch);
		}
		fputc('|', out);
	}
}

/* Up to the last cell that is not a plain blank. */
static unsigned int cells_in_use(const struct lcdterm_screen *screen)
{
	unsigned int count = lcdterm_screen_size(screen);

	while (count && screen->cells[count - 1] == LCDTERM_BLANK)
		count--;
	return count;
}

static void show_styles(FILE *out, const struct display *display)
{
	for (unsigned int i = 0; i < cells_in_use(&display->shown->screen); i++)
		fprintf(out, "%x", lcdterm_cell_style(display->shown->screen.cells[i]));
}

static void show_codes(FILE *out, const struct display *display)
{
	const struct lcdterm_screen *screen = &display->shown->screen;

	for (unsigned int i = 0; i < cells_in_use(screen); i++) {
		const u8 code = display_code(display, i);
		const int slot = lcdterm_slot_of(&display->info, code);

		fputs(i ? " " : "", out);
		if (slot < 0 || display->term.glyphs.defined[slot] ||
		    lcdterm_is_raw(lcdterm_cell_char(screen->cells[i]))) {
			fprintf(out, "%02x", code);
		} else {
			fputc('=', out);
			print_char(out, lcdterm_cell_char(display->mapper.frame.owners[slot]));
		}
	}
}

static void show_cursor(FILE *out, const struct display *display)
{
	const struct lcdterm_controls *controls = &display->mapper.frame.controls;

	fprintf(out, "%u %u", controls->row, controls->column);
}

static void show_controls(FILE *out, const struct display *display)
{
	const struct lcdterm_controls *controls = &display->mapper.frame.controls;

	fprintf(out, "%s%s%s%s%s%s%s%s", controls->display ? "on" : "off",
		controls->backlight ? "" : " dark", display->term.flash ? " flash" : "",
		controls->underline ? " underline" : "", controls->block ? " block" : "",
		controls->blink && (controls->underline || controls->block) ? " blink" : "",
		controls->one_line ? " one-line" : "", controls->tall ? " tall" : "");
	if (controls->shift)
		fprintf(out, " shift=%u", controls->shift);
}

static void show_glyphs(FILE *out, const struct display *display)
{
	const struct lcdterm_glyphs *glyphs = &display->term.glyphs;

	for (unsigned int slot = 0; slot < glyphs->slots; slot++) {
		if (!glyphs->defined[slot])
			continue;
		fprintf(out, "%s%u:", ftell(out) ? " " : "", slot);
		for (unsigned int y = 0; y < LCDTERM_GLYPH_ROWS; y++)
			fprintf(out, "%02x", glyphs->rows[slot * LCDTERM_GLYPH_ROWS + y]);
	}
}

static void show_answers(FILE *out, const struct display *display)
{
	fwrite(display->answers, 1, display->answered, out);
}

static void show_pages(FILE *out, const struct display *display)
{
	struct lcdterm_pages pages = display->pages;

	for (unsigned int n = 0; n < LCDTERM_PAGES; n++)
		if (lcdterm_page(&pages, n) && lcdterm_has_text(lcdterm_page(&pages, n)))
			fprintf(out, "%s%u", ftell(out) ? " " : "", n);
}

static void show_keys(FILE *out, const struct display *display)
{
	for (enum lcdterm_button button = 0; button < LCDTERM_NR_BUTTONS; button++)
		fputs(lcdterm_terminal_key(&display->term, button), out);
}

static const struct command {
	const char *name;
	void (*act)(struct play *play, const char *argument);
	void (*show)(FILE *out, const struct display *display);
} commands[] = {
	{ "send", .act = do_send },
	{ "repeat", .act = do_repeat },
	{ "close", .act = do_close },
	{ "writer", .act = do_writer },
	{ "mode", .act = do_mode },
	{ "page", .act = do_page },
	{ "tty", .act = do_tty },
	{ "log", .act = do_log },
	{ "rom", .act = do_rom },
	{ "rows", .show = show_rows },
	{ "styles", .show = show_styles },
	{ "codes", .show = show_codes },
	{ "cursor", .show = show_cursor },
	{ "controls", .show = show_controls },
	{ "glyphs", .show = show_glyphs },
	{ "answers", .show = show_answers },
	{ "pages", .show = show_pages },
	{ "keys", .show = show_keys },
};

static bool check(struct play *play, const struct command *command, const char *argument)
{
	char seen[MAX_TEXT] = "", wanted[MAX_TEXT];
	FILE *out = fmemopen(seen, sizeof(seen), "w");

	command->show(out, play->display);
	fclose(out);
	unescape(argument, wanted);
	play->checks++;
	return expect(!strcmp(seen, wanted), "wanted %s %s\n# got    %s %s (split at %zd)",
		      command->name, wanted, command->name, seen, play->split);
}

static bool play_line(struct play *play, const char *line)
{
	const size_t len = strcspn(line, " ");
	const char *argument = line + len + !!line[len];

	if (!*line || *line == '#')
		return true;
	for (const struct command *c = commands; c < commands + ARRAY_SIZE(commands); c++) {
		if (strlen(c->name) != len || strncmp(c->name, line, len))
			continue;
		if (c->show)
			return check(play, c, argument);
		c->act(play, argument);
		return true;
	}
	return expect(false, "cannot read: %s", line);
}

static bool starts_case(const char *line)
{
	return !strncmp(line, "case ", 5);
}

/* @line is a case's first, in a file whose lines all end in NUL. */
static bool play_case(struct play *play, const char *line, const char *end)
{
	unsigned int columns = 16, rows = 2;
	char rom[16] = "a00";
	bool ok;

	ok = expect(sscanf(line, "case %*s %ux%u %15s", &columns, &rows, rom) != 1, "bad size");
	play->display = display_new(columns, rows, rom_named(rom));
	update(play);
	while (ok && (line += strlen(line) + 1) < end && !starts_case(line))
		ok = play_line(play, line);
	display_free(play->display);
	return ok && expect(play->checks, "the case expects nothing");
}

static void play_file(const char *path)
{
	static char text[64 * 1024];
	FILE *file = fopen(path, "r");
	const char *end;

	if (!file) {
		perror(path);
		exit(1);
	}
	end = text + fread(text, 1, sizeof(text), file);
	fclose(file);
	if (end == text + sizeof(text) || end == text || end[-1] != '\n') {
		fprintf(stderr, "%s: too long, or does not end in a newline\n", path);
		exit(1);
	}
	for (char *p = text; p < end; p++)
		if (*p == '\n')
			*p = '\0';

	for (const char *line = text; line < end; line += strlen(line) + 1) {
		struct play play = { .split = BYTE_BY_BYTE };

		if (!starts_case(line) || !test_begin("%.*s/%.*s", (int)strcspn(path, "."), path,
						      (int)strcspn(line + 5, " "), line + 5))
			continue;
		while (play_case(&play, line, end) && ++play.split < play.longest)
			;
	}
}

void test_cases(void)
{
	glob_t files;

	if (glob("cases/*.txt", 0, NULL, &files)) {
		fprintf(stderr, "there is no cases/*.txt here\n");
		exit(1);
	}
	for (size_t i = 0; i < files.gl_pathc; i++)
		play_file(files.gl_pathv[i]);
	globfree(&files);
}
