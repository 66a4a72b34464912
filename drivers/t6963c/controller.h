/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_T6963C_CONTROLLER_H
#define LCDTERM_T6963C_CONTROLLER_H

#include <lcdterm.h>

#include "lib/light.h"
#include "link.h"
#include "picture.h"

/* The registers that follow the core's controls. The last three are whole commands. */
struct t6963c_registers {
	u16 graphic_home;	/* the styles plane or the graphics plane */
	u16 cursor_pointer;	/* row in the high byte, column in the low */
	u8 cursor_pattern;
	u8 mode;
	u8 display;
};

struct t6963c {
	struct t6963c_link link;
	struct lcdterm_light light;
	struct t6963c_picture picture;
	unsigned int pitch;		/* bytes in a row; the last may be partly off the glass */
	u16 home[LCDTERM_NR_PLANES];	/* where each plane starts in RAM */
	struct t6963c_registers sent;	/* what the controller holds, unless stale */
	bool stale;
	bool inked;			/* the graphics plane has a dark dot */
	bool blanked;			/* the framebuffer has turned the display off */
};

/* Lays out the RAM for @t's size and font, and describes the result to the core. */
int t6963c_init(struct device *dev, struct t6963c *t, struct lcdterm_info *info);

#ifdef T6963C_FB
int devm_t6963c_fb_register(struct device *dev, struct t6963c *t, struct lcdterm *lcd);
#else
static inline int devm_t6963c_fb_register(struct device *dev, struct t6963c *t, struct lcdterm *lcd)
{
	return 0;
}
#endif

#endif /* LCDTERM_T6963C_CONTROLLER_H */
