// SPDX-License-Identifier: GPL-2.0
/* Measures a pulse that has no wait in it, on the enable line of the node "auxdisplay". */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>

#define ROUNDS	16

/* The least time for setting a line high and reading it back. Without a line, the clock's own. */
static s64 quickest(struct gpio_desc *line)
{
	s64 least = S64_MAX;

	for (unsigned int i = 0; i < ROUNDS; i++) {
		const ktime_t start = ktime_get();

		if (line) {
			gpiod_set_value(line, 1);
			gpiod_get_raw_value(line);
		}
		least = min(least, ktime_to_ns(ktime_sub(ktime_get(), start)));
		gpiod_set_value(line, 0);
		udelay(2);
	}
	return least;
}

static int measure(char *buffer, const struct kernel_param *param)
{
	struct device_node *node = of_find_node_by_path("/auxdisplay");
	struct gpio_desc *line;
	s64 ns;

	line = fwnode_gpiod_get_index(of_fwnode_handle(node), "enable", 0, GPIOD_OUT_LOW, "cost");
	of_node_put(node);
	if (IS_ERR(line))
		return PTR_ERR(line);

	ns = quickest(line) - quickest(NULL);
	gpiod_put(line);
	return sysfs_emit(buffer, "%lld\n", ns / 2);
}

module_param_call(ns, NULL, measure, NULL, 0400);
MODULE_PARM_DESC(ns, "The mean of the two calls");

MODULE_DESCRIPTION("Measures the cost of a GPIO call");
MODULE_LICENSE("GPL");
