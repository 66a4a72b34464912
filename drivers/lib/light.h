/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that is wired beside the LCD's bus, and so works without it. */
#ifndef LCDTERM_LIGHT_H
#define LCDTERM_LIGHT_H

#include <lcdterm.h>

#include "port.h"

struct pwm_device;

struct lcdterm_light {
	struct lcdterm_port pin;	/* "backlight-gpios" */
	struct pwm_device *pwm;		/* "pwms", or NULL */
	int level;			/* what the PWM was last set to, or -1 */
};

/* How bright any kind of light should be now: 0 for off. */
static inline u8 lcdterm_light_level(const struct lcdterm_controls *controls)
{
	return controls->backlight ? controls->brightness : 0;
}

/* Claims whatever light @dev's properties name, and notes in @info what it can do. */
int devm_lcdterm_light_get(struct device *dev, struct lcdterm_light *light,
			   struct lcdterm_info *info);

/* May sleep. In a panic it sets only a pin that does not. */
int lcdterm_light_set(struct lcdterm_light *light, const struct lcdterm_controls *controls);

#endif /* LCDTERM_LIGHT_H */
