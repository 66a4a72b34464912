// SPDX-License-Identifier: GPL-2.0
/* Select Graphic Rendition: the four styles that a monochrome LCD can show. */
#include <linux/kernel.h>

#include "protocol.h"

static const struct {
	u8 set;
	u8 clear;
} renditions[] = {
	[0] = { .clear = LCDTERM_NR_STYLES - 1 },
	[4] = { .set = LCDTERM_UNDERLINE },
	[5] = { .set = LCDTERM_BLINK },
	[6] = { .set = LCDTERM_BLINK },
	[7] = { .set = LCDTERM_REVERSE },
	[8] = { .set = LCDTERM_CONCEAL },
	[21] = { .set = LCDTERM_UNDERLINE },
	[24] = { .clear = LCDTERM_UNDERLINE },
	[25] = { .clear = LCDTERM_BLINK },
	[27] = { .clear = LCDTERM_REVERSE },
	[28] = { .clear = LCDTERM_CONCEAL },
};

static bool is_colour(u16 param)
{
	return param == 38 || param == 48 || param == 58;
}

u8 lcdterm_sgr(u8 style, const struct lcdterm_sequence *seq)
{
	if (!seq->count)
		return 0;

	for (unsigned int i = 0; i < seq->count; i++) {
		const u16 next = i + 1 < seq->count ? seq->params[i + 1] : 0;
		const bool has_sub = seq->sub & BIT(i + 1);
		const u16 param = seq->params[i];

		if (seq->sub & BIT(i))
			continue;

		if (is_colour(param) && !has_sub)
			i += next == 2 ? 4 : next == 5 ? 2 : 1;	/* 2;r;g;b or 5;index */
		else if (param == 4 && has_sub && !next)
			style &= ~LCDTERM_UNDERLINE;		/* 4:0 */
		else if (param < ARRAY_SIZE(renditions))
			style = (style & ~renditions[param].clear) | renditions[param].set;
	}
	return style;
}
