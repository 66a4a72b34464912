/* SPDX-License-Identifier: GPL-2.0 */
/* What menu and number share: a pop-up with a title, in which the keys choose something. */
#ifndef DIALOG_H
#define DIALOG_H

#include "device/canvas.h"
#include "device/keypad.h"

struct dialog {
	const struct args *args;
	struct canvas canvas;
	struct keypad keypad;
	struct text title;
	int top;		/* the first row below the title */
	bool title_only;	/* there is one row, and the title still has it */
	bool scrolls;		/* something in this picture is too long */
	unsigned int step;	/* of scrolling, since the last key */
	int64_t deadline;
};

/* Finds the display. dialog_start() then takes its keys. */
void dialog_open(struct dialog *dialog, const struct args *args);
void dialog_start(struct dialog *dialog);

/* One line in the order in which it is shown, read as the options say. */
struct text dialog_text(const struct dialog *dialog, const char *bytes, size_t len);
/* What does not fit in @width scrolls, or else is cut. */
void dialog_put(struct dialog *dialog, int row, int column, int width, const struct text *text,
		bool scroll);
/* An arrow at the right edge, if there is more in either direction. */
void dialog_put_arrow(struct dialog *dialog, int row, bool up, bool down);

/*
 * Shows what was drawn, and waits. Gives up, down, or PRESS_NONE if it only needs drawing again.
 * PRESS_ENTER comes with the dialog closed. Back, Left and a time-out end the program.
 */
enum press dialog_ask(struct dialog *dialog);

#endif /* DIALOG_H */
