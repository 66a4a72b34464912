// SPDX-License-Identifier: GPL-2.0
/* A Toshiba T6963C LCD on GPIO lines, as a terminal and a framebuffer. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "controller.h"
#include "lib/property.h"

/* What the pins may add to a byte: on a Pi 5 with read-back, and on a GPIO expander. */
#define GPIO_BYTE_NS	(30 * NSEC_PER_USEC)
#define SLEEPY_BYTE_NS	(1500 * NSEC_PER_USEC)

static int read_picture(struct device *dev, struct t6963c_picture *picture)
{
	int font, width, height, depth;

	font = lcdterm_property(dev, "lcdterm,font-width", T6963C_NARROW_FONT, T6963C_WIDE_FONT,
				T6963C_NARROW_FONT);
	if (font < 0)
		return font;
	if (font != T6963C_NARROW_FONT && font != T6963C_WIDE_FONT)
		return dev_err_probe(dev, -EINVAL, "lcdterm,font-width must be 6 or 8\n");

	width = lcdterm_property(dev, "display-width-pixels", font, T6963C_MAX_COLUMNS * font,
				 T6963C_DEFAULT_WIDTH);
	if (width < 0)
		return width;

	height = lcdterm_property(dev, "display-height-pixels", LCDTERM_GLYPH_ROWS,
				  T6963C_MAX_HEIGHT, T6963C_DEFAULT_HEIGHT);
	if (height < 0)
		return height;
	if (height % LCDTERM_GLYPH_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-pixels must be a multiple of 8\n");

	depth = lcdterm_property(dev, "lcdterm,depth", 1, T6963C_MAX_DEPTH, 1);
	if (depth < 0)
		return depth;
	if (depth != t6963c_round_depth(depth))
		return dev_err_probe(dev, -EINVAL, "lcdterm,depth must be 1, 16 or 32\n");

	picture->font_width = font;
	picture->width = width;
	picture->height = height;
	picture->depth = depth;
	mutex_init(&picture->lock);
	return 0;
}

static int connect(struct device *dev, struct t6963c *t, struct lcdterm_info *info)
{
	const int clock_hz = lcdterm_property(dev, "clock-frequency", T6963C_MIN_HZ, T6963C_MAX_HZ,
					      T6963C_DEFAULT_HZ);
	struct t6963c_bus *bus = &t->link.bus;
	int err;

	if (clock_hz < 0)
		return clock_hz;
	info->read_back = device_property_read_bool(dev, "lcdterm,read-back");
	t6963c_link_init(&t->link, clock_hz, info->read_back);

	err = devm_t6963c_bus_init(dev, bus, t->picture.font_width == T6963C_NARROW_FONT);
	if (err)
		return err;
	if (info->read_back && !bus->rd.width)
		return dev_err_probe(dev, -EINVAL, "lcdterm,read-back needs rd-gpios\n");

	info->atomic = !bus->sleeps;
	info->byte_ns = bus->sleeps ? SLEEPY_BYTE_NS : t->link.byte.worst_ns + GPIO_BYTE_NS;
	return devm_lcdterm_light_get(dev, &t->light, info);
}

static int t6963c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdterm_info info;
	struct lcdterm *lcd;
	struct t6963c *t;
	int err;

	t = devm_kzalloc(dev, sizeof(*t), GFP_KERNEL);
	if (!t)
		return -ENOMEM;

	err = read_picture(dev, &t->picture) ?: t6963c_init(dev, t, &info) ?:
	      connect(dev, t, &info);
	if (err)
		return err;

	lcd = devm_lcdterm_register(dev, &info);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	return devm_t6963c_fb_register(dev, t, lcd);
}

static void t6963c_shutdown(struct platform_device *pdev)
{
	lcdterm_shutdown(&pdev->dev);
}

static const struct of_device_id t6963c_of_match[] = {
	{ .compatible = "toshiba,t6963c" },
	{ }
};
MODULE_DEVICE_TABLE(of, t6963c_of_match);

static struct platform_driver t6963c_driver = {
	.probe = t6963c_probe,
	.shutdown = t6963c_shutdown,
	.driver = {
		.name = "lcdterm-t6963c",
		.of_match_table = t6963c_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
};
module_platform_driver(t6963c_driver);

MODULE_DESCRIPTION("Terminal and framebuffer on a Toshiba T6963C module");
MODULE_LICENSE("GPL");
