/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_T6963C_CONTROLLER_H
#define LCDTERM_T6963C_CONTROLLER_H

#include <linux/math.h>
#include <linux/mutex.h>

#include <lcdterm.h>

#include "command.h"

/**
 * struct t6963c_registers - the registers that follow the core's controls
 * @graphic_home: the styles plane or the graphics plane
 * @cursor_pointer: row in the high byte, column in the low
 * @cursor_pattern: the whole command
 * @mode: the whole command
 * @display: the whole command
 */
struct t6963c_registers {
	u16 graphic_home;
	u16 cursor_pointer;
	u8 cursor_pattern;
	u8 mode;
	u8 display;
};

/**
 * struct t6963c - a module
 * @link: the way to its controller
 * @width: in dots
 * @height: in dots
 * @font_width: dots across a cell, and so in a byte of graphics
 * @pitch: bytes in a row of each plane but CG RAM; the last may be partly off the glass
 * @home: where each plane starts in RAM
 * @sent: what the controller holds
 * @stale: @sent is not to be trusted
 * @picture_lock: guards @picture and @blanked; nothing is taken inside it
 * @picture: rows of t6963c_line_length() bytes, with the leftmost dot in the lowest bit
 * @blanked: the framebuffer has turned the glass off
 */
struct t6963c {
	struct t6963c_link link;
	unsigned int width;
	unsigned int height;
	unsigned int font_width;
	unsigned int pitch;
	u16 home[LCDTERM_NR_PLANES];
	struct t6963c_registers sent;
	bool stale;
	struct mutex picture_lock;
	u8 *picture;
	bool blanked;
};

static inline unsigned int t6963c_line_length(const struct t6963c *t)
{
	return DIV_ROUND_UP(t->width, BITS_PER_BYTE);
}

/* Lays out the RAM for @t's size and font, and describes the result to the core. */
int devm_t6963c_init(struct device *dev, struct t6963c *t, struct lcdterm_info *info);

/* Takes a copy of @picture, for the next lcdterm_redraw() to show. */
void t6963c_set_picture(struct t6963c *t, const u8 *picture, bool blanked);

#endif /* LCDTERM_T6963C_CONTROLLER_H */
