/* SPDX-License-Identifier: GPL-2.0 */
/* The graphics plane of a T6963C. */
#ifndef FRAMEBUFFER_H
#define FRAMEBUFFER_H

#include "display.h"

struct framebuffer {
	char path[VALUE_SIZE];
	int fd;
	int width, height;
	int pitch;		/* bytes in a row */
	int depth;		/* bits in a pixel, as the last program has left it */
};

/* A part of the picture, in dots. */
struct area {
	int left, top, width, height;
};

/* Whether the options leave a command on page 0, to which the picture belongs. */
bool framebuffer_in_reach(const struct args *args);
void framebuffer_check_reach(const struct args *args);

void framebuffer_open(struct framebuffer *fb, const struct display *lcd);
/* Shows @dark, a flag for each dot of @area by rows or NULL for none, and closes @fb. */
void framebuffer_show(struct framebuffer *fb, const struct area *area, const bool *dark);

#endif /* FRAMEBUFFER_H */
