/* SPDX-License-Identifier: GPL-2.0 */
/* A screen as it is printed on the user's terminal. */
#ifndef FRAME_H
#define FRAME_H

#include <stdint.h>

#define FRAME_EXTRA_LINES	2

/* @screen has a code point for each cell, by rows. A zero is blank. */
void frame_print(const uint32_t *screen, int rows, int columns);

#endif /* FRAME_H */
