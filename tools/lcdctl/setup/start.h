/* SPDX-License-Identifier: GPL-2.0 */
/* Stops and starts the display that is being set up, with no reboot. */
#ifndef START_H
#define START_H

#include "plan.h"

#define PROPERTIES_DIR	"/sys/module/lcdterm_hd44780_i2c/parameters"

/* Ends the program with the reason if it cannot be loaded. */
void start_module(const char *module);
/* Takes away any display at the plan's place, or unbinds it if it turns out to be @fixed. */
void stop_display(struct plan *plan);
/*
 * These start the display and return its folder in sysfs, or NULL if that takes a reboot.
 * start_trial() loads no overlay, so it is quick to undo. start_display() loads one if it can.
 */
const char *start_trial(struct plan *plan);
const char *start_display(struct plan *plan);

#endif /* START_H */
