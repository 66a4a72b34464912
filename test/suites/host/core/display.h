/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal and its mapper, with no module behind them. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "core/map/mapper.h"
#include "core/term/pages.h"

#define NR_ROMS		5
#define NR_WRITERS	2

/* The HD44780's, with A00 first; then the T6963C's. */
extern const struct lcdterm_rom *const all_roms[NR_ROMS];

/**
 * struct display - the core's side of a display
 * @info: an HD44780 or a T6963C, going by the ROM that it starts with
 * @rom: the present ROM
 * @term: page 0
 * @pages: all of them
 * @shown: the one that shows, as of the last write or update
 * @mapper: the frame
 * @streams: one for each open file
 * @writer: the one in use
 * @answers: what the first has been told, if it is the tty
 * @answered: how many bytes that is
 */
struct display {
	struct lcdterm_info info;
	const struct lcdterm_rom *rom;
	struct lcdterm_terminal term;
	struct lcdterm_pages pages;
	struct lcdterm_terminal *shown;
	struct lcdterm_mapper mapper;
	struct lcdterm_stream streams[NR_WRITERS];
	unsigned int writer;
	u8 answers[64];
	size_t answered;
};

/* Starts blank, in mode vt100. An HD44780 has from 6 to 8 @slots, and a T6963C always 128. */
struct display *display_with_slots(unsigned int columns, unsigned int rows,
				   const struct lcdterm_rom *rom, unsigned int slots);
#define display_new(columns, rows, rom)	display_with_slots(columns, rows, rom, 8)
void display_free(struct display *display);

/* Makes the first writer the tty. */
void display_open_tty(struct display *display);

void display_write(struct display *display, const void *bytes, size_t len);
void display_print(struct display *display, const char *text);
void display_put(struct display *display, u32 ch);

/* Brings the frame up to date, and returns which promise the result breaks, or NULL. */
const char *display_update(struct display *display);

/* The code in the frame for cell @index, counting by rows. */
u8 display_code(const struct display *display, unsigned int index);

/* The code that shows @ch, or a negative number. It does not use the mapper's index. */
int rom_find(const struct lcdterm_rom *rom, u32 ch);

/* As display_update(), but only looks. */
const char *broken_invariant(const struct display *display);

#endif /* DISPLAY_H */
