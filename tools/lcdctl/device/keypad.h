/* SPDX-License-Identifier: GPL-2.0 */
/* A display's keys, which are read from its tty. */
#ifndef KEYPAD_H
#define KEYPAD_H

#include "display.h"

/* In the order of the letters A to F, which stand for them in mode matrix-orbital. */
enum press { PRESS_UP, PRESS_DOWN, PRESS_RIGHT, PRESS_LEFT, PRESS_ENTER, PRESS_BACK, PRESS_NONE };

struct keypad {
	char path[VALUE_SIZE];
	int fd;
	/* Pipes to and from the child that outlives this program. Only their closing counts. */
	int to_keeper, from_keeper;
	int64_t rank;	/* of those who wait for a key, the highest gets it */
};

/*
 * With @in_front, earlier presses are dropped, and no other lcdctl gets a key until this one is
 * closed or a newer one is in front.
 */
void keypad_open(struct keypad *keypad, const struct display *lcd, bool in_front);
/* Gives PRESS_NONE once now_ns() has reached @until. */
enum press keypad_read(const struct keypad *keypad, int64_t until);
void keypad_close(const struct keypad *keypad);

/* Whether up and down can come only from a knob. */
bool keypad_is_knob(const struct display *lcd);

#endif /* KEYPAD_H */
