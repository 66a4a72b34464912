/* SPDX-License-Identifier: GPL-2.0 */
/* A display, through its device node and its folder in sysfs. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <glob.h>
#include <limits.h>

#include "options.h"

#define VALUE_SIZE	128
#define NR_PAGES	8
#define CHOOSE_PAGE	"\033[Lp%d;"

/*
 * Between these sequences, a write is read as vt100 in any mode, and has a cursor of its own. So
 * other writers' cursors and attributes do not affect this text, and are not changed by it.
 */
#define ASIDE_OPEN	"\033[L("
#define ASIDE_CLOSE	"\033[L)"

#define HD44780_CELL_WIDTH	5

struct display {
	char path[PATH_MAX];	/* its device node */
	char sysfs[PATH_MAX];	/* its folder */
	char controller[VALUE_SIZE];
	int rows;
	int columns;
	int cell_width;		/* dots across a glyph */
	int slots;		/* how many user glyphs it holds */
	bool graphic;		/* it is a T6963C */
};

/* The sysfs folders that may be displays, in order. */
void display_candidates(glob_t *found);
/* False if @sysfs is not one of lcdterm's. */
bool display_describe(struct display *lcd, const char *sysfs);
/* The one that --device, $LCDCTL_DEVICE or the default names. */
void display_find(struct display *lcd, const struct args *args);

const char *display_get(const struct display *lcd, const char *file, char value[VALUE_SIZE]);
/* False if the driver refuses the value. */
bool display_try_set(const struct display *lcd, const char *file, const char *value);
void display_set(const struct display *lcd, const char *file, const char *value);
/* True if @file is read-only, as /sys is in a container, or is not this user's to write. */
bool display_is_barred(const struct display *lcd, const char *file);
/* Says why @file is barred. @lack says why no escape code will do in its place. */
_Noreturn void display_barred_error(const struct display *lcd, const char *file, const char *lack);
/* Sends escape codes that act on the whole display, such as the one for the light. */
void display_send_codes(const struct display *lcd, const char *codes);
/* These give NULL if it has none. */
const char *display_label(const struct display *lcd, char value[VALUE_SIZE]);
const char *display_framebuffer(const struct display *lcd, char path[VALUE_SIZE]);

int display_open(const struct display *lcd, int flags);
/* Waits until the LCD shows all that was written or set. */
void display_sync(const struct display *lcd);
/* Explains errno for a file of a display. */
_Noreturn void display_error(const char *path);

#endif /* DISPLAY_H */
