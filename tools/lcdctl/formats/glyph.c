// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "bitmap.h"
#include "core/text/font.h"
#include "glyph.h"
#include "program.h"

#define FILE_LIMIT	(64 * KIB)

#define HEIGHTS		"a glyph has 7 or 8 rows, or 10 or 11 in the 5x10 font"

static const struct {
	const char *name;
	uint32_t ch;
} pictures[] = {
#include "core/text/tables/picture-names.inc"
};

struct lcdterm_glyph glyph_named(const char *name)
{
	struct lcdterm_glyph glyph = { .height = GLYPH_ROWS };

	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++)
		if (!strcmp(name, pictures[i].name) &&
		    lcdterm_font_draw(pictures[i].ch, LCDTERM_MIN_GLYPH_WIDTH, glyph.rows))
			return glyph;
	die_usage("there is no glyph named '%s'\n"
		  "'lcdctl glyph names' lists them; a file needs --file.", name);
}

void glyph_print_names(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++)
		puts(pictures[i].name);
}

/* Adds the blank last row that may be left out. False if no font has that height. */
static bool complete(struct lcdterm_glyph *glyph)
{
	if (glyph->height == GLYPH_ROWS - 1 || glyph->height == GLYPH_TALL_ROWS - 1)
		glyph->height++;
	return glyph->height == GLYPH_ROWS || glyph->height == GLYPH_TALL_ROWS;
}

static void from_bitmap(struct glyph_set *set, const struct input *in, const struct bitmap *bitmap)
{
	struct lcdterm_glyph *glyph = &set->glyphs[set->count++];
	const uint8_t *gray = bitmap->gray;

	glyph->height = bitmap->height;
	for (int y = 0; y < bitmap->height; y++)
		for (int x = bitmap->width; x--;)
			glyph->rows[y] |= (*gray++ <= WHITE / 2) << x;
	if (!complete(glyph))
		die("%s is %dx%d, but " HEIGHTS, in->name, bitmap->width, bitmap->height);
}

/* Completes the glyphs. Returns NULL, or what is wrong with the one at *@line. */
static const char *check_heights(struct glyph_set *set, unsigned int *line)
{
	static char message[sizeof(HEIGHTS) + 32];

	for (struct lcdterm_glyph *glyph = set->glyphs; glyph < set->glyphs + set->count; glyph++) {
		*line = glyph->line;
		if (!complete(glyph)) {
			snprintf(message, sizeof(message), "this has %u rows, but " HEIGHTS,
				 glyph->height);
			return message;
		}
		if (glyph->height != set->glyphs[0].height)
			return "this glyph is for another font than the first";
	}
	return NULL;
}

/* The line of the first glyph of @set that @other lacks, or 0. */
static unsigned int first_extra(const struct glyph_set *set, const struct glyph_set *other)
{
	for (int i = 0; i < set->count; i++) {
		int n = 0;

		while (n < other->count && memcmp(set->glyphs[i].rows, other->glyphs[n].rows,
						  sizeof(set->glyphs[i].rows)))
			n++;
		if (n == other->count)
			return set->glyphs[i].line;
	}
	return 0;
}

/* Scripts rely on the slots that such a file fills, so a second opinion can only warn. */
static void compare(const struct glyph_set *set, const struct program *program, const char *name)
{
	const unsigned int extra = program->set.count ? first_extra(set, &program->set) : 0;
	const unsigned int missed = first_extra(&program->set, set) ?: program->computed;

	if (extra)
		note("%s:%u: this list is taken as a glyph, but may be none", name, extra);
	if (missed)
		note("%s:%u: this looks like a glyph, but is not read as the program has it\n"
		     "Write it as a plain list of numbers.", name, missed);
}

static _Noreturn void refuse(const struct input *in, unsigned int line, const char *word,
			     const char *cause, int width)
{
	die("%s%s: %s%s\nA glyph is 7 or 8 rows of up to %d dots; 'man lcdctl' has the forms.",
	    in->name, line ? format(":%u", line) : "", *word ? format("'%s': ", word) : "", cause,
	    width);
}

/*
 * The driver's parser takes every list for a glyph. If that works, it stands, so that lcdctl and
 * cgram/<n> read a text alike. If not, the glyphs are picked out of the program.
 */
static void from_text(struct glyph_set *set, const struct input *in, int width)
{
	struct lcdterm_glyph_file file = {
		.glyphs = set->glyphs, .room = MAX_SLOTS, .width = width,
	};
	struct program program = { .width = width };
	char *text = input_utf8(in);
	const char *cause = lcdterm_glyph_read(&file, text, strlen(text));
	bool found;

	program_read(&program, text);
	free(text);
	set->count = file.count;
	cause = cause ?: check_heights(set, &file.line);
	if (!cause) {
		memcpy(set->places, program.set.places, sizeof(set->places));
		set->place_count = program.set.place_count;
		if (program.is_code)
			compare(set, &program, in->name);
		return;
	}

	/* That parser knows best what is wrong with a lone list, but is misled by nested ones. */
	found = *program.cause || program.set.count;
	if ((!program.is_code || (program.one_list && (!found || strstr(cause, "XBM")))) &&
	    (program.unclosed || !strstr(cause, "not closed")))
		refuse(in, file.line, file.word, cause, width);
	if (!found)
		refuse(in, program.left_out, "", program.left_out ?
		       "no glyph: by its name or its width, this list is something else" :
		       "no glyph: no list here has the rows of one", width);

	*set = program.set;
	cause = *program.cause ? program.cause : check_heights(set, &program.line);
	if (cause)
		refuse(in, program.line, "", cause, width);
	if (program.left_out)
		note("%s:%u: left out: by its name or its width, this list is no glyph",
		     in->name, program.left_out);
}

void glyph_check_places(const struct glyph_set *set, int first)
{
	for (int i = 0; i < set->place_count; i++) {
		const struct glyph_place *place = &set->places[i];

		if (place->slot == first + i)
			continue;
		note("the file's '%s' in line %u is not used\n"
		     "The glyphs go into the slots from %d on, in the order of the file.",
		     place->key, place->line, first);
		return;
	}
}

void glyph_file_load(struct glyph_set *set, const char *path, int width)
{
	struct bitmap bitmap;
	struct input in;

	input_read(&in, path, FILE_LIMIT, "A glyph is only a few dots; is this the right file?");
	if (bitmap_load(&bitmap, &in, width, GLYPH_TALL_ROWS,
			"Draw the glyph with one pixel for each dot, usually 5x8.")) {
		from_bitmap(set, &in, &bitmap);
		free(bitmap.gray);
	} else {
		from_text(set, &in, width);
	}
	free(in.data);
}
