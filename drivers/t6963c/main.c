// SPDX-License-Identifier: GPL-2.0
/* A Toshiba T6963C module on GPIO lines, as a terminal and a framebuffer. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "controller.h"
#include "fb.h"
#include "lib/property.h"

#define NARROW_FONT	6
#define WIDE_FONT	8
#define MAX_COLUMNS	80	/* as far as the cursor pointer reaches */
#define MAX_HEIGHT	256
#define SINGLE_SCAN	128	/* a taller glass has its lower half 32 KB up in RAM */

static int read_size(struct device *dev, struct t6963c *t)
{
	int font, width, height;

	font = lcdterm_property(dev, "lcdterm,font-width", NARROW_FONT, WIDE_FONT, NARROW_FONT);
	if (font < 0)
		return font;
	if (font != NARROW_FONT && font != WIDE_FONT)
		return dev_err_probe(dev, -EINVAL, "lcdterm,font-width must be 6 or 8\n");

	width = lcdterm_property(dev, "display-width-pixels", font, MAX_COLUMNS * font, 240);
	if (width < 0)
		return width;

	height = lcdterm_property(dev, "display-height-pixels", LCDTERM_GLYPH_ROWS, MAX_HEIGHT, 64);
	if (height < 0)
		return height;
	if (height % LCDTERM_GLYPH_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-pixels must be a multiple of 8\n");

	t->font_width = font;
	t->width = width;
	t->height = height;
	return 0;
}

static int connect(struct device *dev, struct t6963c_link *link, bool narrow_font)
{
	int clock_hz = lcdterm_property(dev, "clock-frequency", 100000, 10000000, 1900000);
	int ret;

	if (clock_hz < 0)
		return clock_hz;
	t6963c_link_init(link, clock_hz, device_property_read_bool(dev, "lcdterm,read-back"));

	ret = devm_t6963c_bus_init(dev, &link->bus, narrow_font);
	if (ret)
		return ret;
	if (link->read_back && !link->bus.rd.width)
		return dev_err_probe(dev, -EINVAL, "lcdterm,read-back needs rd-gpios\n");
	return 0;
}

static int t6963c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdterm_info info;
	struct lcdterm *lcd;
	struct t6963c *t;
	int ret;

	t = devm_kzalloc(dev, sizeof(*t), GFP_KERNEL);
	if (!t)
		return -ENOMEM;

	ret = read_size(dev, t);
	if (ret)
		return ret;

	ret = devm_t6963c_init(dev, t, &info);
	if (ret)
		return ret;
	if (t->height > SINGLE_SCAN)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-pixels over %u is a dual-scan module, whose lower half lies beyond the 8 KB of RAM\n",
				     SINGLE_SCAN);

	ret = connect(dev, &t->link, t->font_width == NARROW_FONT);
	if (ret)
		return ret;

	info.read_back = t->link.read_back;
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
