/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BUTTONS_H
#define LCDTERM_BUTTONS_H

#include "display.h"

/* Does nothing for a board without buttons. */
int devm_lcdterm_buttons_register(struct device *dev, struct lcdterm *lcd);

#endif /* LCDTERM_BUTTONS_H */
