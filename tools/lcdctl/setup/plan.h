/* SPDX-License-Identifier: GPL-2.0 */
/* The display that is being set up. */
#ifndef PLAN_H
#define PLAN_H

#include "bus.h"
#include "options.h"
#include "wiring/wires.h"

struct plan {
	const struct args *args;	/* the answers that were given as options */
	struct line line;		/* describes it, even on a machine with no overlays */
	struct line saved;		/* its line in config.txt, if @was_saved */
	const struct bus *bus;		/* NULL on GPIO lines */
	int address;
	const char *device;		/* the folder in sysfs that its device has, or will have */
	struct wires *wires;		/* its GPIO lines, while setup drives them itself */
	bool was_saved;
	bool fixed;			/* its node is from the boot, so rewiring needs a reboot */
	bool borrowed;			/* the Pi's own backpack overlay has it until a reboot */
};

/* Adds to the line what the options and operands say. */
void plan_take_options(struct plan *plan);
/* Asks which controller the LCD has, if the overlay offers a choice. */
void plan_ask_controller(struct plan *plan);
bool takes_two_enables(int width, int height);
/* On a backpack, the second E of such a size takes the pin of RW. Other sizes give it back. */
void line_fit_enables(struct line *line, int width, int height);
void plan_set_size(struct plan *plan, int width, int height);
/* Asks whether to drop @what setup saved for another display. @display is its folder if it runs. */
bool plan_replaces(const struct plan *plan, const char *what, const char *display);
/* A dtoverlay= line can describe it, and this machine can take one. */
bool plan_has_overlay(const struct plan *plan);

#endif /* PLAN_H */
