/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BUTTONS_H
#define LCDTERM_BUTTONS_H

#include "display.h"

/* Does nothing for a board without buttons. */
int devm_lcdterm_buttons_register(struct device *dev, struct lcdterm *lcd);

/* Starts or ends one listener's need to have the buttons polled. Takes the display's lock. */
void lcdterm_listen(struct lcdterm *lcd, bool listens);

/* Looks again at whether they need polling, with the display locked. */
void lcdterm_buttons_poll(struct lcdterm *lcd);

#endif /* LCDTERM_BUTTONS_H */
