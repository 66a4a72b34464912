/* SPDX-License-Identifier: GPL-2.0 */
/* From a framebuffer's pixels to the bytes of the graphics plane. */
#ifndef LCDTERM_T6963C_PICTURE_H
#define LCDTERM_T6963C_PICTURE_H

#include <linux/mutex.h>
#include <linux/types.h>

#define T6963C_MAX_DEPTH	32

/* The LCD's size in dots, and the pixels that a framebuffer wants on it. */
struct t6963c_picture {
	unsigned int width;
	unsigned int height;
	unsigned int font_width;	/* dots across a cell, and so in a byte of graphics */
	struct mutex lock;	/* guards depth and the pointer; nothing is taken inside it */
	unsigned int depth;	/* 1 (leftmost in bit 0; set is dark), 16 (RGB565) or 32 */
	void *pixels;		/* rows of t6963c_line_length() bytes, or NULL */
};

/* Rounds @bits up to a depth that is on offer: 1, 16 or 32 (XRGB8888). */
static inline unsigned int t6963c_round_depth(unsigned int bits)
{
	return bits <= 1 ? 1 : bits <= 16 ? 16 : T6963C_MAX_DEPTH;
}

unsigned int t6963c_line_length(const struct t6963c_picture *picture, unsigned int depth);

/* Clears @pixels and makes them the picture. */
void t6963c_picture_set(struct t6963c_picture *picture, void *pixels, unsigned int depth);

/* Lets go of @pixels, if they are the picture. */
void t6963c_picture_drop(struct t6963c_picture *picture, const void *pixels);

/* Fills @graphics, by a threshold or else an ordered dither. Leaves it if there are no pixels. */
void t6963c_picture_draw(struct t6963c_picture *picture, bool threshold, u8 *graphics);

#endif /* LCDTERM_T6963C_PICTURE_H */
