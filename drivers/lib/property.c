// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "property.h"

int lcdterm_property(struct device *dev, const char *name, int min, int max, int fallback)
{
	u32 value;

	if (!device_property_present(dev, name)) {
		if (fallback == LCDTERM_REQUIRED)
			return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);
		return fallback;
	}

	if (device_property_read_u32(dev, name, &value))
		return dev_err_probe(dev, -EINVAL, "%s is not a number\n", name);
	if (value < min || value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %d to %d\n", name,
				     value, min, max);
	return value;
}
EXPORT_SYMBOL_GPL(lcdterm_property);
