/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's 40-pin header, whose places are easily taken for GPIO numbers. */
#ifndef HEADER_H
#define HEADER_H

#include "overlay/line.h"

/* On a Pi, says which of the line's GPIOs are not on the header, and what may be meant; or NULL. */
const char *header_fault(const struct line *line);
/* Ends the program with that message, or only warns if the user has named the GPIO @chip. */
void header_check(const struct line *line, const char *chip);

#endif /* HEADER_H */
