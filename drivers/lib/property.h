/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_PROPERTY_H
#define LCDTERM_PROPERTY_H

struct device;

#define LCDTERM_REQUIRED	(-1)

/*
 * Returns a number property that lies from @min to @max, or @fallback if there
 * is none. Anything else is logged, by the property's name, and gives -EINVAL.
 */
int lcdterm_property(struct device *dev, const char *name, int min, int max, int fallback);

#endif /* LCDTERM_PROPERTY_H */
