/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/ttyLCDn */
#ifndef LCDTERM_TTY_H
#define LCDTERM_TTY_H

#include "display.h"

int lcdterm_tty_init(void);
void lcdterm_tty_exit(void);

/* Adds the tty and the console of a display that has its misc device. */
int devm_lcdterm_tty_add(struct lcdterm *lcd);

/* Takes the display's lock. */
void lcdterm_tty_resize(struct lcdterm *lcd);

#endif /* LCDTERM_TTY_H */
