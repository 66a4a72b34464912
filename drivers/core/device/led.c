// SPDX-License-Identifier: GPL-2.0
/* The light as /sys/class/leds/lcd::backlight, so that the kernel's triggers can work it. */
#include <linux/device.h>
#include <linux/leds.h>

#include "led.h"

struct lcdterm_led {
	struct led_classdev cdev;
	struct lcdterm *lcd;
	char name[32];
};

static struct lcdterm *lcd_of(struct led_classdev *cdev)
{
	return container_of(cdev, struct lcdterm_led, cdev)->lcd;
}

static enum led_brightness get_brightness(struct led_classdev *cdev)
{
	const struct lcdterm *lcd = lcd_of(cdev);

	if (!READ_ONCE(lcd->scene.term.controls.backlight))
		return 0;
	if (lcd->info.abilities & LCDTERM_WITH_BRIGHTNESS)
		return READ_ONCE(lcd->scene.term.controls.brightness);
	return 1;
}

/* The LED class turns a light off when it goes. By then the display is gone, and stays lit. */
static int set_brightness(struct led_classdev *cdev, enum led_brightness value)
{
	struct lcdterm *lcd = lcd_of(cdev);

	if (lcdterm_lock(lcd))
		return 0;
	lcd->scene.term.controls.backlight = value;
	if (value && lcd->info.abilities & LCDTERM_WITH_BRIGHTNESS)
		lcd->scene.term.controls.brightness = value;
	lcdterm_scene_wake(&lcd->scene);
	lcdterm_commit(lcd);
	return 0;
}

/* The LED class drops the trigger before it removes the file that could set another. */
static void refuse_triggers(void *data)
{
	struct led_classdev *cdev = data;

	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);
}

int devm_lcdterm_led_register(struct device *dev, struct lcdterm *lcd)
{
	struct lcdterm_led *led;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS) || !(lcd->info.abilities & LCDTERM_WITH_LIGHT))
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	snprintf(led->name, sizeof(led->name), "%s::backlight", lcd->name);
	led->cdev.name = led->name;
	led->cdev.max_brightness = lcd->info.abilities & LCDTERM_WITH_BRIGHTNESS ?
				   LCDTERM_MAX_BRIGHTNESS : 1;
	led->cdev.brightness_get = get_brightness;
	led->cdev.brightness_set_blocking = set_brightness;
	return devm_led_classdev_register_ext(dev, &led->cdev, NULL) ?:
	       devm_add_action_or_reset(dev, refuse_triggers, &led->cdev);
}
