/* SPDX-License-Identifier: GPL-2.0 */
/* What the LCD should show at a given time: the terminal, and the settings that go with it. */
#ifndef LCDTERM_SCENE_H
#define LCDTERM_SCENE_H

#include <linux/mutex.h>

#include "core/map/mapper.h"
#include "core/term/pages.h"
#include "linger.h"

struct lcdterm_scene {
	/*
	 * Guards the rest. It is never held across bus traffic or a copy from user space, and no
	 * other lock of lcdterm's is taken inside it.
	 */
	struct mutex lock;
	struct lcdterm_terminal term;	/* page 0 */
	struct lcdterm_pages pages;
	struct lcdterm_terminal *showing;
	struct lcdterm_linger linger;	/* the view of its screen that the LCD follows */
	const struct lcdterm_rom *rom;
	unsigned long changes;		/* counts them; the worker peeks without the lock */
	unsigned int refresh_ms;	/* the period of the self-repair, or zero */
	unsigned int idle_ms;		/* the light goes off this long after active_at, or never */
	ktime_t active_at;		/* the picture last changed, or somebody asked for light */
	u32 digest;			/* of that picture, while idle_ms is set */
	ktime_t flash_ends;		/* the light is on until then, whatever its setting */
	bool redraw;			/* the graphics have changed */
	bool inked;			/* they are not blank; set by the worker */
	bool threshold;			/* their greys are not to be dithered */
	bool dark;			/* nothing is to show */
};

/* @scene starts as zeroes. Call lcdterm_scene_free() even if this fails. */
int lcdterm_scene_init(struct lcdterm_scene *scene, const struct lcdterm_info *info);
void lcdterm_scene_free(struct lcdterm_scene *scene);

/* Starts on a clear screen of the size that the display now has, or fails and changes nothing. */
int lcdterm_scene_resize(struct lcdterm_scene *scene);

/* To be called after every change. */
void lcdterm_scene_changed(struct lcdterm_scene *scene);

/* Ends the wait for the rest of a redraw. */
static inline void lcdterm_scene_hurry(struct lcdterm_scene *scene)
{
	lcdterm_linger_drop(&scene->linger, &scene->showing->screen);
}

/* Gives the light another idle_ms before it goes off. */
static inline void lcdterm_scene_wake(struct lcdterm_scene *scene)
{
	scene->active_at = lcdterm_now();
}

/* In a panic: has page 0 show, whatever was showing. */
void lcdterm_scene_uncover(struct lcdterm_scene *scene);

/* Ends a flash, and with @blank leaves no text and no light. */
void lcdterm_scene_end(struct lcdterm_scene *scene, bool blank);

/* Whether the terminal asks for other lines or another font than @controls has. */
bool lcdterm_scene_needs_reset(const struct lcdterm_scene *scene,
			       const struct lcdterm_controls *controls);

/*
 * Makes the frame, and takes the lock itself. The frame keeps the lines and font of the one before,
 * unless a @reset is to follow. Returns when it goes out of date by itself, or KTIME_MAX.
 */
ktime_t lcdterm_scene_map(struct lcdterm_scene *scene, struct lcdterm_mapper *mapper, bool reset);

#endif /* LCDTERM_SCENE_H */
