/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_T6963C_FB_H
#define LCDTERM_T6963C_FB_H

#include "controller.h"

#ifdef T6963C_FB
int devm_t6963c_fb_register(struct device *dev, struct t6963c *t, struct lcdterm *lcd);
#else
static inline int devm_t6963c_fb_register(struct device *dev, struct t6963c *t,
					  struct lcdterm *lcd)
{
	return 0;
}
#endif

#endif /* LCDTERM_T6963C_FB_H */
