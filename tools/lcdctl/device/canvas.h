/* SPDX-License-Identifier: GPL-2.0 */
/* A box on the screen, which is drawn in memory and then sent in one write. */
#ifndef CANVAS_H
#define CANVAS_H

#include "display.h"
#include "formats/text.h"

#define CANVAS_NO_END	INT64_MAX

struct canvas {
	struct display lcd;	/* for a preview, it has no files */
	const char *rom;	/* of the LCD that a preview stands for */
	bool preview;		/* print the result instead of sending it */
	bool clear;		/* the next canvas_send() clears the screen first */
	bool reverse;		/* the whole box is light on dark */
	bool popup;		/* draw in a pop-up, which lasts until the canvas is closed */
	int page;		/* otherwise, the page to draw on */
	int fd;			/* open for as long as the pop-up is there, or -1 */
	int64_t popup_ns;	/* the time that --popup gives, or 0 */
	int64_t ends;		/* when that is up, by now_ns(); CANVAS_NO_END until it appears */
	int top, left;		/* the corner of the box, from 0 */
	int width, height;
	int used;		/* rows to send: those drawn on, or all of a given --height */
	uint32_t *cells;	/* by rows, blank to begin with */
};

/* Sets only the box, from the options and the size of @canvas->lcd. */
void canvas_place(struct canvas *canvas, const struct args *args);
/* Finds the display, and the box that the options describe. */
void canvas_open(struct canvas *canvas, const struct args *args);
/* The same in a pop-up with no time limit. Redraw it with canvas_blank() and canvas_send(). */
void canvas_open_popup(struct canvas *canvas, const struct args *args);
/* Ends any pop-up, and waits until the LCD shows what was under it. */
void canvas_close(struct canvas *canvas);

/* Fills the box with spaces. */
void canvas_blank(struct canvas *canvas);

/* Rows and columns count from the corner of the box. What is outside it is dropped. */
void canvas_put(struct canvas *canvas, int row, int column, uint32_t ch);
void canvas_put_cells(struct canvas *canvas, int row, int column, const uint32_t *cells, int len);
/* The column at which --align puts something that is @len wide. */
int canvas_align(const struct canvas *canvas, const struct args *args, int len);

/*
 * Sends the box. canvas_show() then waits for the LCD and for the time of --popup, and closes the
 * canvas. A command that sends again and again must stop at @canvas->ends.
 */
void canvas_send(struct canvas *canvas);
void canvas_show(struct canvas *canvas);

#endif /* CANVAS_H */
