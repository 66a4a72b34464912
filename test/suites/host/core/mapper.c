// SPDX-License-Identifier: GPL-2.0
/* The glyph cache over time. Each update is also held to invariants.c. */
#include <uchar.h>

#include "core/map/map.h"
#include "test.h"

static const char32_t missing_letters[] = U"ÀÁÂÃĄĆĘŁŃŚŹŻąćęłńśźżŘŮŽđħ€▂▅─│";

static void update(struct display *display, u32 after)
{
	const char *broken = display_update(display);

	expect(!broken, "%s, after U+%04X: %s", display->rom->name, after, broken);
}

static int slot_at(const struct display *display, unsigned int index)
{
	return lcdterm_slot_of(&display->info, display_code(display, index));
}

/* Eight at a time on a blank screen, so that each has a slot if it needs one. */
static void every_character_on_every_rom(void)
{
	for (unsigned int n = 0; n < NR_ROMS; n++) {
		struct display *display = display_new(16, 1, all_roms[n]);

		for (u32 ch = ' '; ch < 0x1fb00; ch++) {
			display_put(display, ch);
			if (ch % 8 == 7) {
				update(display, ch);
				display_print(display, "\f");
			}
		}
		display_free(display);
	}
}

static void spinner_leaks_no_slot(void)
{
	struct display *display = display_new(16, 2, all_roms[0]);

	display_print(display, " ąćęłńśź");
	for (unsigned int turn = 0; turn < 1000; turn++) {
		for (const char *frame = "|/-\\~"; *frame; frame++) {
			display_print(display, "\r");
			display_put(display, *frame);
			update(display, *frame);
			expect((slot_at(display, 0) >= 0) == !!strchr("\\~", *frame),
			       "%c in turn %u", *frame, turn);
		}
	}
	display_free(display);
}

/* Redrawing a slot that is in view would flicker, so a glyph on the screen never moves. */
static void glyphs_keep_their_slots(void)
{
	struct display *display = display_new(12, 1, all_roms[0]);
	u32 *cells = display->term.screen.cells;
	int slots[12];

	update(display, 0);
	for (unsigned int step = 0; step < 5000; step++) {
		const unsigned int changed = random_below(ARRAY_SIZE(slots));

		for (unsigned int i = 0; i < ARRAY_SIZE(slots); i++)
			slots[i] = slot_at(display, i);
		cells[changed] = missing_letters[random_below(ARRAY_SIZE(missing_letters) - 1)];
		update(display, cells[changed]);
		for (unsigned int i = 0; i < ARRAY_SIZE(slots); i++)
			expect(i == changed || slots[i] < 0 || slots[i] == slot_at(display, i),
			       "step %u: cell %u left slot %d", step, i, slots[i]);
	}
	display_free(display);
}

#define MAX_CELLS	80

/* What tells one sight of a cell from another: its ROM code, or the glyph in its slot. */
static void look(const struct display *display, u32 *sights)
{
	for (unsigned int i = 0; i < lcdterm_screen_size(&display->term.screen); i++) {
		const int slot = slot_at(display, i);

		sights[i] = slot < 0 ? display_code(display, i) :
				       display->mapper.frame.owners[slot] << 8;
	}
}

static void random_row(struct display *display, unsigned int row)
{
	static const char32_t *const alphabets[] = {
		U"абвгдежзийклмнопрстуфхцчшщыьэюя     ", U"αάβγδεέζηθιίκλμνξοπρστυφχψω    ",
		U"aąćeęłńóśźżếệộơưữđ  ", U"жзшлю ąęł ‰≈⛅🔔▁▃▅ 12",
	};
	const char32_t *alphabet = alphabets[random_below(ARRAY_SIZE(alphabets))];
	const unsigned int len = random_below(display->info.columns + 1);
	unsigned int size = 0;

	while (alphabet[size])
		size++;
	for (unsigned int i = 0; i < display->info.columns; i++)
		*lcdterm_screen_at(&display->term.screen, row, i) =
			i < len ? alphabet[random_below(size)] : ' ';
}

/* The other rows change at random, and the first must come to rest. */
static void settled_text_does_not_flip(void)
{
	for (unsigned int round = 0; round < 150; round++) {
		struct display *display = display_new(20, 2 + round % 3, all_roms[0]);
		u32 before[MAX_CELLS], after[MAX_CELLS], seen[20][8];
		unsigned int changes[20] = {}, returns[20] = {};

		random_row(display, 0);
		for (unsigned int step = 0; step < 30; step++) {
			random_row(display, 1 + random_below(display->info.rows - 1));
			update(display, 0);
			look(display, before);
			update(display, 0);
			look(display, after);
			expect(!memcmp(before, after, 20 * display->info.rows * sizeof(u32)),
			       "round %u: the same screen got another frame", round);

			for (unsigned int i = 0; i < 20; i++) {
				if (changes[i] && seen[i][changes[i] - 1] == after[i])
					continue;
				for (unsigned int n = 0; n < changes[i]; n++)
					returns[i] += seen[i][n] == after[i];
				if (expect(returns[i] <= 1 && changes[i] < ARRAY_SIZE(seen[i]),
					   "round %u: column %u keeps changing", round, i))
					seen[i][changes[i]++] = after[i];
			}
		}
		display_free(display);
	}
}

/* A title that goes round on one row of a 16x2, or in a part of it. */
struct title {
	const char32_t *text;
	unsigned int left, width;
	int direction;
	unsigned int start, period;
	u32 sights[MAX_CELLS];	/* of each letter, or zero while it is out of view */
	unsigned int changes[MAX_CELLS];	/* of its looks, since it came into view */
};

static void draw_title(struct display *display, unsigned int row, struct title *title, int steps)
{
	unsigned int len = 0;

	while (title->text[len])
		len++;
	title->period = len + 4;
	title->start = (title->start + title->period + steps * title->direction) % title->period;
	for (unsigned int x = 0; x < title->width; x++) {
		const unsigned int i = (title->start + x) % title->period;

		*lcdterm_screen_at(&display->term.screen, row, title->left + x) =
			i < len ? title->text[i] : ' ';
	}
}

/* The most changes that a letter in view has been through. */
static unsigned int respelled(struct title *title, const u32 *row)
{
	u32 sights[MAX_CELLS] = {};
	unsigned int most = 0;

	for (unsigned int x = 0; x < title->width; x++) {
		const unsigned int i = (title->start + x) % title->period;

		sights[i] = row[title->left + x];
		title->changes[i] += title->sights[i] != sights[i];
		if (!title->sights[i])
			title->changes[i] = 0;
		most = max(most, title->changes[i]);
	}
	memcpy(title->sights, sights, sizeof(sights));
	return most;
}

/* Returns the most changes of any letter. The rows step @apart, or together. */
static unsigned int scroll_titles(struct title top, struct title bottom, bool apart)
{
	struct display *display = display_new(16, 2, all_roms[0]);
	unsigned int changes = 0;
	u32 sights[MAX_CELLS];

	for (unsigned int frame = 0; frame < 600; frame++) {
		draw_title(display, 0, &top, frame && (!apart || random_below(2)));
		draw_title(display, 1, &bottom, frame && (!apart || random_below(2)));
		update(display, 0);
		look(display, sights);
		changes = max(changes, respelled(&top, sights));
		changes = max(changes, respelled(&bottom, sights + 16));
	}
	display_free(display);
	return changes;
}

static void moving_words_keep_their_spelling(void)
{
	static const struct {
		const char32_t *top, *bottom;
		unsigned int changes;
	} titles[] = {
		{ U"Северный детский хор имени Римского", U"Тёплый ветер - Песня о море, часть 2" },
		{ U"Κρατική ορχήστρα Αθηνών", U"Βραδινό τραγούδι για κιθάρα και βιολί" },
		/* At times these need over eight glyphs even in capitals, so a word gives way. */
		{ U"Большой ансамбль старинных тромбонов", U"Вечерняя река: романс и вариации", 1 },
	};

	for (unsigned int n = 0; n < ARRAY_SIZE(titles); n++) {
		for (unsigned int way = 0; way < 8; way++) {
			const struct title top = { titles[n].top, 0, 16, way & 2 ? -1 : 1 };
			const struct title bottom = { titles[n].bottom, way & 4 ? 1 : 0,
						      way & 4 ? 14 : 16, 1 };
			const unsigned int changes = scroll_titles(top, bottom, way & 1);

			expect(changes <= titles[n].changes, "titles %u, way %u: %u changes",
			       n, way, changes);
		}
	}
}

/* The example at the top of map.h. */
static void worked_example(void)
{
	static const char32_t wanted[] = U"\u03a0PИBET 5‰";	/* П shares the glyph of Greek pi */
	static const u8 rows[LCDTERM_MAX_GLYPH_ROWS];
	struct display *display = display_new(16, 1, all_roms[0]);

	for (unsigned int slot = 0; slot < 5; slot++)
		lcdterm_glyph_set(&display->term.glyphs, slot, 1, rows);
	display_print(display, "Привет 5‰");
	update(display, 0);
	for (unsigned int i = 0; wanted[i]; i++) {
		const int slot = slot_at(display, i);
		const u32 seen = slot < 0 ? display_code(display, i) :
					    display->mapper.frame.owners[slot];

		expect(seen == wanted[i], "cell %u shows U+%04X", i, seen);
	}
	display_free(display);
}

/* The scene's lock is dropped between the two calls, so a writer may change anything there. */
static void run_needs_no_terminal(void)
{
	struct display *display = display_new(40, 8, all_roms[NR_ROMS - 1]);
	struct lcdterm_terminal *term = &display->term;
	const u8 rows[LCDTERM_MAX_GLYPH_ROWS] = { 0x15 };
	const char *broken;

	lcdterm_glyph_set(&term->glyphs, 0, 1, rows);
	display_print(display, "\e[4m\ue000щука");
	lcdterm_mapper_load(&display->mapper, &term->glyphs, term->screen.cells,
			    &(struct lcdterm_controls){ .rom = display->rom });
	lcdterm_glyph_set(&term->glyphs, 0, 1, NULL);
	display_print(display, "\e[Hother");
	lcdterm_mapper_run(&display->mapper);

	lcdterm_glyph_set(&term->glyphs, 0, 1, rows);
	display_print(display, "\e[H\ue000щука");
	broken = broken_invariant(display);
	expect(!broken, "%s", broken);
	display_free(display);
}

/* The mapper's table of a ROM has a fixed size. */
static void every_rom_fits(void)
{
	for (unsigned int n = 0; n < NR_ROMS; n++) {
		struct display *display = display_new(16, 1, all_roms[n]);

		expect(display->mapper.map->nr_rom_chars < MAX_ROM_CHARS, "%s", all_roms[n]->name);
		display_free(display);
	}
}

static void disturb(struct display *display)
{
	static const char *const modes[] = {
		"\e[m", "\e[7m", "\e[4m", "\e[5;8m", "\e[Ln\e[LF", "\e[LN", "\e[Lf", "\n", "\e[H",
	};
	struct lcdterm_terminal *term = &display->term;
	u8 rows[LCDTERM_MAX_GLYPH_ROWS];

	for (unsigned int y = 0; y < ARRAY_SIZE(rows); y++)
		rows[y] = random_below(BIT(display->info.cell_width));

	switch (random_below(4)) {
	case 0:
		lcdterm_glyph_set(&term->glyphs, random_below(term->glyphs.slots),
				  lcdterm_slots_per_glyph(term), random_below(3) ? NULL : rows);
		break;
	case 1:
		if (display->info.style_codes)
			term->controls.blend = random_below(LCDTERM_BLEND_ATTRIBUTE + 1);
		else
			display->rom = all_roms[random_below(NR_ROMS - 1)];
		break;
	default:
		display_print(display, modes[random_below(ARRAY_SIZE(modes))]);
	}
}

/* Text, user glyphs, styles, fonts and ROMs change at random, with more letters than slots. */
static void churn(struct display *display)
{
	static const u32 starts[] = { ' ', 0xc0, 0x100, 0x390, 0x410, 0x1ea0, 0x2070,
				      0x2580, LCDTERM_USER_BASE };

	for (unsigned int step = 0; step < 3000; step++) {
		u32 ch = 0;

		disturb(display);
		for (unsigned int n = random_below(display->info.columns); n; n--) {
			ch = starts[random_below(ARRAY_SIZE(starts))] + random_below(80);
			display_put(display, ch);
		}
		update(display, ch);
	}
	display_free(display);
}

void test_mapper(void)
{
	RUN("mapper", every_character_on_every_rom);
	RUN("mapper", spinner_leaks_no_slot);
	RUN("mapper", glyphs_keep_their_slots);
	RUN("mapper", settled_text_does_not_flip);
	RUN("mapper", moving_words_keep_their_spelling);
	RUN("mapper", worked_example);
	RUN("mapper", run_needs_no_terminal);
	RUN("mapper", every_rom_fits);
	if (test_begin("mapper/churn_hd44780"))
		churn(display_new(8, 2, all_roms[0]));
	if (test_begin("mapper/churn_t6963c"))
		churn(display_new(40, 8, all_roms[NR_ROMS - 1]));
}
