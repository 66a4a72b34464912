/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include "rig.h"

#define PLAIN_COLUMNS	132	/* where there is no terminal to ask */
#define SHELL_LINES	6	/* the least that the picture leaves of a terminal */

enum shade { BETWEEN, CLEAR, DARK, NR_SHADES };

/* The glass as the eye sees it: a character module has a gap around each cell. */
struct picture {
	unsigned int width, height;
	uint32_t colors[NR_SHADES];	/* as 0xrrggbb */
	uint8_t shades[128][640];
};

/* module.c: the board is the one that $BOARD names, in its usual size if @size is NULL. */
void attach(const char *size);
const struct sim_config *board_config(void);
void call(unsigned long request, const void *arg);
void look(struct picture *picture, bool blink);

/* check.c: ends the program unless the glass shows these rows, over that picture if it can. */
void check_glass(FILE *in, const char *pbm);
/* buttons.c: a button's name is the one that "lcdctl key" prints. */
void add_buttons(void);
void press(const char *name);
/* program.c: leaves the files output, status and picture. With no @seconds there is no limit. */
void run_program(unsigned int seconds, char *const *keys);
/* record.c: the clock starts at its first call. */
unsigned int now_ms(void);
void record(FILE *commands, FILE *out);
/* terminal.c: returns the number of lines. With @styled, they go to the top of the screen. */
unsigned int draw_text(FILE *out, const struct picture *picture, unsigned int columns,
		       unsigned int lines, bool styled);
/* png.c */
void draw_png(FILE *out, const struct picture *picture);

#endif /* GLASS_H */
