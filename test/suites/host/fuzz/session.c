// SPDX-License-Identifier: GPL-2.0
/*
 * The parser, with the screen and the mapper behind it. The first HEAD bytes pick the
 * display. The rest is written to it, but for EVENT and the byte after that, which
 * stand for whatever else can happen between two writes.
 *
 * Each frame must keep the invariants. A twin that is fed byte by byte must end up
 * the same, and after CAN no input may keep text from showing.
 */
#include "fuzz.h"

#define HEAD	3
#define EVENT	0xfd

enum event {
	UPDATE, LITERAL, OTHER_WRITER, CLOSE, MODE_AND_BACK, OTHER_ROM, AUTO, LOG, TURN, NR_EVENTS
};

/* Most inputs get one of these, which are quick and fill up soon. */
static const u8 sizes[][2] = {
	{ 16, 2 }, { 8, 1 }, { 20, 4 }, { 40, 2 }, { 1, 1 }, { 2, 3 }, { 30, 8 },
};

static void update(struct display *display)
{
	const char *broken = display_update(display);

	if (broken) {
		fprintf(stderr, "%s\n", broken);
		abort();
	}
}

static void happen(struct display *display, u8 byte)
{
	struct lcdterm_stream *stream = &display->streams[display->writer];
	struct lcdterm_terminal *term = &display->term;
	const enum lcdterm_mode mode = term->mode;
	const unsigned int n = byte / NR_EVENTS;

	switch (byte % NR_EVENTS) {
	case LITERAL:
		display_write(display, &(u8){ EVENT }, 1);
		break;
	case OTHER_WRITER:
		display->writer = !display->writer;
		break;
	case CLOSE:
		lcdterm_pages_close(&display->pages, stream);
		break;
	case MODE_AND_BACK:
		lcdterm_pages_set_mode(&display->pages, (mode + 1 + n / 2 % 2) % LCDTERM_NR_MODES);
		display_print(display, n % 2 ? "\e[Lx99y9;" : "0123456789abcdef");
		lcdterm_pages_set_mode(&display->pages, mode);
		break;
	case OTHER_ROM:
		if (display->info.style_codes)
			term->controls.blend = n % (LCDTERM_BLEND_ATTRIBUTE + 1);
		else
			display->rom = all_roms[n % (NR_ROMS - 1)];
		break;
	case AUTO:
		lcdterm_glyph_set(&term->glyphs, n % term->glyphs.slots,
				  lcdterm_slots_per_glyph(term), NULL);
		break;
	case TURN:
		lcdterm_pages_turn(&display->pages, n);
		break;
	case LOG:
		lcdterm_terminal_log(term, (const u8 *)"a\e\xcc\x81 line\n", n % 11);
		break;
	}
}

static void assert_same(const struct lcdterm_terminal *a, const struct lcdterm_terminal *b)
{
	const struct lcdterm_controls ours = lcdterm_terminal_controls(a);
	const struct lcdterm_controls theirs = lcdterm_terminal_controls(b);

	assert(!memcmp(a->screen.cells, b->screen.cells,
		       lcdterm_screen_size(&a->screen) * sizeof(u32)));
	assert(!memcmp(a->glyphs.rows, b->glyphs.rows, a->glyphs.slots * LCDTERM_GLYPH_ROWS));
	assert(ours.row == theirs.row && ours.column == theirs.column);
	assert(ours.shift == theirs.shift);
}

static void assert_recovers(struct display *display)
{
	/* The longest command of mode matrix-orbital still wants ten bytes. */
	for (unsigned int i = 0; i < 11; i++)
		display_print(display, "\x18");
	display_print(display, "\e[L)\e[L{");
	display_print(display, display->term.mode == LCDTERM_VT100 ? "\ecA" : "\fA");
	update(display);
	assert(display_code(display, 0) == rom_find(display->rom, 'A'));
	for (unsigned int i = 1; i < lcdterm_screen_size(&display->term.screen); i++)
		assert(display_code(display, i) == rom_find(display->rom, ' '));
}

static struct display *start(enum lcdterm_mode mode, const u8 head[HEAD])
{
	const struct lcdterm_rom *rom = all_roms[head[0] % NR_ROMS];
	const bool graphic = rom == all_roms[NR_ROMS - 1];
	const unsigned int slots = ST7032_MAX_GLYPHS - head[0] / NR_ROMS % 3;
	unsigned int columns = sizes[head[1] % ARRAY_SIZE(sizes)][0];
	unsigned int rows = sizes[head[1] % ARRAY_SIZE(sizes)][1];
	struct display *display;

	if (head[2] >= 0xf0) {
		columns = 1 + head[1] % (graphic ? T6963C_MAX_COLUMNS : HD44780_MAX_COLUMNS);
		rows = 1 + head[2] % (graphic ? T6963C_MAX_HEIGHT / 8 : HD44780_MAX_ROWS);
	}
	display = display_with_slots(columns, rows, rom, slots);
	lcdterm_terminal_set_mode(&display->term, mode);
	if (head[0] & 0x80)
		display_open_tty(display);
	return display;
}

int fuzz_session(enum lcdterm_mode mode, const u8 *data, size_t size)
{
	struct display *display, *twin;

	if (size < HEAD)
		return 0;
	display = start(mode, data);
	twin = start(mode, data);

	for (size_t at = HEAD; at < size; at += 2) {
		const u8 *event = memchr(data + at, EVENT, size - at);
		const size_t end = event ? event - data : size;

		display_write(display, data + at, end - at);
		for (; at < end; at++)
			display_write(twin, data + at, 1);
		if (at + 1 < size) {
			happen(display, data[at + 1]);
			happen(twin, data[at + 1]);
		}
		update(display);
		twin->shown = lcdterm_pages_showing(&twin->pages);
	}

	assert_same(&display->term, &twin->term);
	assert_same(display->shown, twin->shown);
	assert(!memcmp(display->answers, twin->answers, sizeof(twin->answers)));
	assert_recovers(display);
	display_free(display);
	display_free(twin);
	return 0;
}
