/* SPDX-License-Identifier: GPL-2.0 */
/* What the LCD should show at a given time: the terminal, and the settings that dress it. */
#ifndef LCDTERM_SCENE_H
#define LCDTERM_SCENE_H

#include "linger.h"
#include "mapper.h"

/**
 * struct lcdterm_scene - the truth, of which the LCD is a copy
 * @term: what the writers have said
 * @linger: the view of it that the LCD follows
 * @rom: the ROM that the LCD is taken to have
 * @idle_ms: the light goes off this long after @active_at; zero is never
 * @active_at: when the picture last changed, or somebody last asked for light
 * @digest: of that picture, while @idle_ms is set
 * @flash_ends: the light is on until then, whatever its setting
 * @dark: nothing is to show
 */
struct lcdterm_scene {
	struct lcdterm_terminal term;
	struct lcdterm_linger linger;
	const struct lcdterm_rom *rom;
	unsigned int idle_ms;
	ktime_t active_at;
	u32 digest;
	ktime_t flash_ends;
	bool dark;
};

/* @scene starts as zeroes. Call lcdterm_scene_free() even if this fails. */
int lcdterm_scene_init(struct lcdterm_scene *scene, const struct lcdterm_info *info);
void lcdterm_scene_free(struct lcdterm_scene *scene);

/* Starts on a clear screen of the size that the display now has, or fails and changes nothing. */
int lcdterm_scene_resize(struct lcdterm_scene *scene);

/* To be called after every change. */
void lcdterm_scene_follow(struct lcdterm_scene *scene);

/* Has the cells that have gone blank show it at once. */
static inline void lcdterm_scene_hurry(struct lcdterm_scene *scene)
{
	lcdterm_linger_drop(&scene->linger, &scene->term.screen);
}

/* Starts the time that &lcdterm_scene.idle_ms allows anew. */
static inline void lcdterm_scene_wake(struct lcdterm_scene *scene)
{
	scene->active_at = lcdterm_now();
}

/* Ends a flash, and with @blank leaves no text and no light. */
void lcdterm_scene_end(struct lcdterm_scene *scene, bool blank);

/* Whether the terminal asks for other lines or another font than @controls has. */
bool lcdterm_scene_needs_reset(const struct lcdterm_scene *scene,
			       const struct lcdterm_controls *controls);

/*
 * Makes the frame. It keeps the lines and font of the one before, unless a
 * @reset is to follow. Returns when it goes out of date by itself, or KTIME_MAX.
 */
ktime_t lcdterm_scene_map(struct lcdterm_scene *scene, struct lcdterm_mapper *mapper, bool reset);

#endif /* LCDTERM_SCENE_H */
