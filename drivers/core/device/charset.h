/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_CHARSET_H
#define LCDTERM_CHARSET_H

#include "display.h"

/* Takes "default", "rom" or the name of an NLS table, which it may load. Takes the lock. */
int lcdterm_set_charset(struct lcdterm *lcd, const char *name);

#endif /* LCDTERM_CHARSET_H */
