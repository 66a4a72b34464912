/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_KEYS_H
#define LCDTERM_KEYS_H

#include "display.h"

/* Is called with the display locked. */
typedef void lcdterm_type_t(struct lcdterm *lcd, enum lcdterm_button button);

/* None of these may be called with the display locked. */
int devm_lcdterm_keys_register(struct device *dev, struct lcdterm *lcd);

/* Sends the keys to @type from now on, or with NULL to nobody. */
void lcdterm_keys_send_to(struct lcdterm *lcd, lcdterm_type_t *type);

/* Looks again at whether the input devices have to be open, as after a change of idle_ms. */
void lcdterm_keys_update(struct lcdterm *lcd);

/* The file "inputs". */
extern struct device_attribute dev_attr_inputs;

#endif /* LCDTERM_KEYS_H */
