// SPDX-License-Identifier: GPL-2.0

#include <fribidi/fribidi.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/text/unicode.h"
#include "text.h"

#define TEXT_LIMIT	MIB
#define TAB_STOP	8
#define DELETE		0x7f

/*
 * FriBidi's time grows with the square of the number of brackets or isolates. So it gets a long
 * line in pieces of this many characters, each with some context on either side.
 */
#define BIDI_PIECE	4096
#define BIDI_CONTEXT	1024
#define BIDI_WINDOW	(BIDI_PIECE + 2 * BIDI_CONTEXT)

/* A line of the text, with the bidi type and level of each character. */
struct paragraph {
	uint32_t *chars;
	FriBidiCharType *types;
	FriBidiLevel *levels;
	size_t len;
};

/* Turns each "{N}" into the character of that glyph. Returns the new length. */
static size_t name_glyphs(uint32_t *chars, size_t len, int slots)
{
	size_t kept = 0;

	for (size_t i = 0; i < len; i++) {
		size_t end = i + 1;
		int slot = 0;

		chars[kept++] = chars[i];
		for (; end < len && end <= i + 3 && in_range(chars[end], '0', '9'); end++)
			slot = slot * 10 + chars[end] - '0';
		if (chars[i] != '{' || end == i + 1 || end == len || chars[end] != '}')
			continue;
		if (slot >= slots)
			die("there is no glyph {%d}\nThe slots are 0 to %d.", slot, slots - 1);
		chars[kept - 1] = USER_GLYPH_BASE + slot;
		i = end;
	}
	return kept;
}

static bool is_control(uint32_t ch)
{
	return ch < ' ' || in_range(ch, DELETE, 0x9f);
}

/* A line has the direction of its first letter that is not in an isolate. */
static FriBidiParType base_direction(const struct paragraph *line)
{
	size_t depth = 0;

	for (size_t i = 0; i < line->len; i++) {
		const FriBidiCharType type = line->types[i];

		if (type == FRIBIDI_TYPE_PDI)
			depth -= depth > 0;
		else if (FRIBIDI_IS_ISOLATE(type))
			depth++;
		else if (!depth && FRIBIDI_IS_LETTER(type))
			return FRIBIDI_IS_RTL(type) ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
	}
	return FRIBIDI_PAR_LTR;
}

/* Sets the levels of the piece that begins at @start. */
static void find_levels(const struct paragraph *line, size_t start, FriBidiParType direction)
{
	const size_t before = min_t(size_t, start, BIDI_CONTEXT), first = start - before;
	const size_t len = min_t(size_t, line->len - first, before + BIDI_PIECE + BIDI_CONTEXT);
	FriBidiBracketType brackets[BIDI_WINDOW];
	FriBidiLevel levels[BIDI_WINDOW];

	fribidi_get_bracket_types(line->chars + first, len, line->types + first, brackets);
	if (!fribidi_get_par_embedding_levels_ex(line->types + first, brackets, len, &direction,
						 levels))
		die("out of memory");
	memcpy(line->levels + start, levels + before,
	       min_t(size_t, len - before, BIDI_PIECE) * sizeof(*levels));
}

/* Returns whether the line as a whole is read from the right. */
static bool find_directions(const struct paragraph *line)
{
	FriBidiParType direction;

	fribidi_get_bidi_types(line->chars, line->len, line->types);
	/* A user's glyph is a picture, and a control is shown as one. */
	for (size_t i = 0; i < line->len; i++)
		if (in_range(line->chars[i], USER_GLYPH_BASE, RAW_CODE_BASE - 1) ||
		    is_control(line->chars[i]))
			line->types[i] = FRIBIDI_TYPE_ON;
	direction = base_direction(line);
	for (size_t start = 0; start < line->len; start += BIDI_PIECE)
		find_levels(line, start, direction);
	fribidi_shape_mirroring(line->levels, line->len, line->chars);
	return FRIBIDI_IS_RTL(direction);
}

static void append(struct text *text, uint32_t ch, int level)
{
	text->levels[text->len] = level;
	text->cells[text->len++] = ch;
}

static void add_line(struct text *text, const struct paragraph *line)
{
	const size_t start = text->len;
	uint8_t cluster = 0;

	text->backwards = find_directions(line);
	for (size_t i = 0; i < line->len; i++) {
		uint32_t ch = line->chars[i], cells[TAB_STOP] = { '?' };
		int level = line->levels[i];
		size_t count = 1;

		if (ch == '\t') {
			count = TAB_STOP - (text->len - start) % TAB_STOP;
			memset32(cells, ' ', count);
		} else if (ch < ' ' || ch == DELETE) {
			cells[0] = '^';
			cells[count++] = ch ^ 0x40;
		} else if (!is_control(ch)) {
			count = lcdterm_cells_for(&cluster, ch, cells);
		}
		if (is_control(ch))
			cluster = 0;

		for (size_t n = 0; n < count; n++)
			append(text, cells[n], level);
		if (!count && text->len > start) {
			uint32_t *last = &text->cells[text->len - 1];

			*last = lcdterm_compose(*last, ch) ?: *last;
		}
	}
}

struct text text_from_input(const struct args *args, const struct input *in, int slots,
			    bool one_line)
{
	size_t len;
	uint32_t *chars = input_decode(in, args->option[OPT_ENCODING], &len);
	struct paragraph line = { chars, zalloc(len, sizeof(*line.types)), zalloc(len, 1), 0 };
	struct text text = {
		.cells = zalloc(len * TAB_STOP, sizeof(*text.cells)),
		.levels = zalloc(len * TAB_STOP, sizeof(*text.levels)),
	};

	if (args->option[OPT_GLYPHS])
		len = name_glyphs(chars, len, slots);
	if (len && chars[len - 1] == '\n')
		len--;
	for (size_t i = 0; i <= len; i++) {
		if (i < len && chars[i] == '\n' && one_line)
			chars[i] = ' ';
		if (i < len && chars[i] != '\n')
			continue;
		line.len = chars + i - line.chars;
		add_line(&text, &line);
		if (i < len)
			append(&text, '\n', 0);
		line.chars = chars + i + 1;
	}
	free(line.levels);
	free(line.types);
	free(chars);
	return text;
}

struct text text_from_string(const char *string)
{
	const struct input in = { "the text", (uint8_t *)string, strlen(string) };

	return text_from_input(&(const struct args){}, &in, 0, true);
}

static void join_operands(struct input *in, const struct args *args)
{
	char *joined;
	FILE *out = string_open(&joined, &in->len);

	for (int i = 0; i < args->count; i++)
		fprintf(out, "%s%s", i ? " " : "", args->operands[i]);
	string_close(out);
	in->data = (uint8_t *)joined;
}

struct text text_from_args(const struct args *args, int slots, bool one_line)
{
	const char *file = args->option[OPT_FILE];
	struct input in = { .name = "the text" };
	struct text text;

	if (file && args->count)
		die_usage("give either text or --file, not both");
	if (!file && !args->count && isatty(STDIN_FILENO))
		die_usage("no text given\nPut it after the command, name a --file, or pipe it in.");

	if (args->count)
		join_operands(&in, args);
	else
		input_read(&in, file ?: "-", TEXT_LIMIT,
			   "Pick the lines to show with head or tail.");
	text = text_from_input(args, &in, slots, one_line);
	free(in.data);
	return text;
}

void text_free(struct text *text)
{
	free(text->cells);
	free(text->levels);
}

void text_arrange(struct text *text, size_t start, size_t len)
{
	/* FriBidi would reset the level of trailing spaces, so give it no types. */
	FriBidiCharType *types = zalloc(len, sizeof(*types));

	if (!fribidi_reorder_line(0, types, len, 0, FRIBIDI_PAR_LTR, text->levels + start,
				  text->cells + start, NULL))
		die("out of memory");
	free(types);
}
