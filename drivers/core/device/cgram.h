/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_CGRAM_H
#define LCDTERM_CGRAM_H

#include "display.h"

/* Fills in the display's group of files, which its misc device then creates. */
int devm_lcdterm_cgram_describe(struct device *dev, struct lcdterm *lcd);

#endif /* LCDTERM_CGRAM_H */
