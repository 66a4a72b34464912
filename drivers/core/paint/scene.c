// SPDX-License-Identifier: GPL-2.0
#include <linux/jhash.h>
#include <linux/minmax.h>

#include "scene.h"

#define FLASH_MS	4000	/* as in-tree */
#define WHITE		0xffffff

void lcdterm_scene_changed(struct lcdterm_scene *scene)
{
	struct lcdterm_terminal *showing = lcdterm_pages_showing(&scene->pages);
	const ktime_t now = lcdterm_now();

	lockdep_assert_held(&scene->lock);

	WRITE_ONCE(scene->changes, scene->changes + 1);
	if (scene->term.flash)
		scene->flash_ends = ktime_add_ms(now, FLASH_MS);
	scene->term.flash = false;

	if (showing != scene->showing)
		lcdterm_linger_drop(&scene->linger, &showing->screen);
	scene->showing = showing;
	lcdterm_linger_follow(&scene->linger, &showing->screen, now);
}

void lcdterm_scene_uncover(struct lcdterm_scene *scene)
{
	scene->showing = &scene->term;
	lcdterm_scene_hurry(scene);
	lcdterm_scene_wake(scene);
}

void lcdterm_scene_end(struct lcdterm_scene *scene, bool blank)
{
	struct lcdterm_screen *screen = &scene->showing->screen;

	scene->flash_ends = 0;
	scene->dark = blank;
	/* Noise on lines that nobody drives any more could switch the display on again. */
	if (blank)
		lcdterm_screen_erase(screen, 0, 0, lcdterm_screen_size(screen));
}

bool lcdterm_scene_needs_reset(const struct lcdterm_scene *scene,
			       const struct lcdterm_controls *controls)
{
	const struct lcdterm_terminal *term = &scene->term;

	return term->info->tall_rows && (controls->one_line != term->controls.one_line ||
					 controls->tall != term->controls.tall);
}

/* A page that is drawn again as it was is no change, so it is the frames that are compared. */
static ktime_t idle_at(struct lcdterm_scene *scene, const struct lcdterm_frame *frame)
{
	const unsigned int planes = frame->controls.graphics ? LCDTERM_NR_PLANES : LCDTERM_GRAPHICS;
	u32 digest = frame->controls.backlight;

	if (!scene->idle_ms)
		return KTIME_MAX;

	for (unsigned int plane = 0; plane < planes; plane++)
		digest = jhash(frame->planes[plane], scene->term.info->plane_size[plane], digest);
	if (digest != scene->digest)
		lcdterm_scene_wake(scene);
	scene->digest = digest;
	return ktime_add_ms(scene->active_at, scene->idle_ms);
}

/* Returns when the light next changes by itself. */
static ktime_t set_light(struct lcdterm_scene *scene, struct lcdterm_frame *frame, ktime_t now)
{
	struct lcdterm_controls *controls = &frame->controls;
	const ktime_t idle = idle_at(scene, frame);

	if (scene->dark) {
		controls->display = false;
		controls->backlight = false;
		return KTIME_MAX;
	}
	if (ktime_before(now, scene->flash_ends)) {
		controls->backlight = true;
		return scene->flash_ends;
	}
	if (ktime_before(now, idle))
		return idle;
	controls->backlight = false;
	return KTIME_MAX;
}

/* A panic may have stopped whoever holds the lock. */
static void lock(struct lcdterm_scene *scene)
{
	if (!lcdterm_panicking)
		mutex_lock(&scene->lock);
}

static void unlock(struct lcdterm_scene *scene)
{
	if (!lcdterm_panicking)
		mutex_unlock(&scene->lock);
}

ktime_t lcdterm_scene_map(struct lcdterm_scene *scene, struct lcdterm_mapper *mapper, bool reset)
{
	struct lcdterm_controls controls;
	ktime_t linger_ends, light_at;

	lock(scene);
	controls = lcdterm_terminal_controls(scene->showing);
	controls.graphics = scene->showing == &scene->term;
	controls.rom = scene->rom;
	if (!reset) {
		controls.one_line = mapper->frame.controls.one_line;
		controls.tall = mapper->frame.controls.tall;
	}
	if (!ktime_before(lcdterm_now(), scene->linger.ends))
		lcdterm_scene_hurry(scene);
	linger_ends = scene->linger.ends;
	lcdterm_mapper_load(mapper, &scene->term.glyphs, scene->linger.cells, &controls);
	unlock(scene);

	lcdterm_mapper_run(mapper);

	lock(scene);
	light_at = set_light(scene, &mapper->frame, lcdterm_now());
	unlock(scene);
	return min(linger_ends, light_at);
}

static void free_screens(struct lcdterm_scene *scene)
{
	lcdterm_linger_free(&scene->linger);
	lcdterm_pages_free(&scene->pages);
	lcdterm_terminal_free(&scene->term);
}

int lcdterm_scene_resize(struct lcdterm_scene *scene)
{
	struct lcdterm_linger linger = {};
	struct lcdterm_terminal term;
	const int err = lcdterm_terminal_init(&term, scene->term.info) ?:
			lcdterm_linger_init(&linger, &term.screen);

	if (err) {
		lcdterm_linger_free(&linger);
		lcdterm_terminal_free(&term);
		return err;
	}
	lcdterm_terminal_inherit(&term, &scene->term);
	free_screens(scene);
	scene->term = term;
	scene->linger = linger;
	if (lcdterm_pages_turn(&scene->pages, scene->pages.turned_to))
		scene->pages.turned_to = 0;
	scene->showing = lcdterm_pages_showing(&scene->pages);
	lcdterm_scene_hurry(scene);
	return 0;
}

int lcdterm_scene_init(struct lcdterm_scene *scene, const struct lcdterm_info *info)
{
	struct lcdterm_controls *controls = &scene->term.controls;
	const int err = lcdterm_terminal_init(&scene->term, info);

	mutex_init(&scene->lock);
	scene->pages.first = &scene->term;
	scene->showing = &scene->term;
	scene->rom = info->rom;
	scene->refresh_ms = LCDTERM_DEFAULT_REFRESH_MS;
	controls->color = WHITE;
	controls->brightness = info->brightness ?: LCDTERM_MAX_BRIGHTNESS;
	controls->contrast = info->contrast;
	return err ?: lcdterm_linger_init(&scene->linger, &scene->term.screen);
}

void lcdterm_scene_free(struct lcdterm_scene *scene)
{
	free_screens(scene);
	mutex_destroy(&scene->lock);
}
