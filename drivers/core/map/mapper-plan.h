/* SPDX-License-Identifier: GPL-2.0 */
/* Decides who gets the slots. Documentation/characters.rst has the rules. */
#ifndef LCDTERM_MAPPER_PLAN_H
#define LCDTERM_MAPPER_PLAN_H

#include "core/term/slots.h"
#include "mapper-units.h"

/**
 * struct lcdterm_plan - the glyphs that a frame will have
 * @units: those that want them
 * @room: how many there may be
 * @loaded: the glyphs that the slots hold already
 * @nr_loaded: how many those are
 * @glyphs: the result
 * @users: how many cells show each
 * @count: how many there are
 */
struct lcdterm_plan {
	struct lcdterm_units *units;
	unsigned int room;
	u32 loaded[LCDTERM_MAX_SLOTS];
	unsigned int nr_loaded;
	u32 glyphs[LCDTERM_MAX_SLOTS];
	u16 users[LCDTERM_MAX_SLOTS];
	unsigned int count;
};

/* Gives each unit a level. The caller sets the first four fields. */
void lcdterm_make_plan(struct lcdterm_plan *plan);

#endif /* LCDTERM_MAPPER_PLAN_H */
