/* SPDX-License-Identifier: GPL-2.0 */
/* Input devices made through uinput. A suite gets its driver from vm_add_keys. */
#ifndef KEYS_H
#define KEYS_H

#include <linux/input.h>

#include "rig.h"

#define KNOB_STEPS	24	/* of ABS_X */

/* A device with every key and with REL_X and ABS_X, which lasts until it is closed. */
int keys_create(const char *name);
/* One event, and its EV_SYN. */
void keys_send(int device, unsigned int type, unsigned int code, int value);
/* A press and a release. */
void keys_tap(int device, unsigned int code);

#endif /* KEYS_H */
