// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "light.h"

static int get_pwm(struct device *dev, struct lcdterm_light *light)
{
	struct pwm_state state;

	light->level = -1;
	if (!device_property_present(dev, "pwms"))
		return 0;

	light->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(light->pwm))
		return dev_err_probe(dev, PTR_ERR(light->pwm), "pwms: the channel is not available\n");

	pwm_init_state(light->pwm, &state);
	return state.period ? 0 : dev_err_probe(dev, -EINVAL, "pwms: the period is 0\n");
}

int devm_lcdterm_light_get(struct device *dev, struct lcdterm_light *light,
			   struct lcdterm_info *info)
{
	const int err = get_pwm(dev, light) ?:
			devm_lcdterm_port_get(dev, &light->pin, "backlight", BIT(0) | BIT(1), 1);

	if (light->pin.width)
		info->abilities |= LCDTERM_WITH_LIGHT;
	if (light->pwm)
		info->abilities |= LCDTERM_WITH_LIGHT | LCDTERM_WITH_BRIGHTNESS;
	return err;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_light_get);

int lcdterm_light_set(struct lcdterm_light *light, const struct lcdterm_controls *controls)
{
	const u8 level = lcdterm_light_level(controls);
	struct pwm_state state;
	int err;

	if (!lcdterm_panicking || !light->pin.sleeps)
		lcdterm_port_set(&light->pin, controls->backlight);
	if (!light->pwm || light->level == level || lcdterm_panicking)
		return 0;

	/* A channel that is disabled may rest at either level, so off is a duty cycle of zero. */
	pwm_init_state(light->pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, LCDTERM_MAX_BRIGHTNESS);
	state.enabled = true;
	err = pwm_apply_might_sleep(light->pwm, &state);
	light->level = err ? -1 : level;
	return err;
}
EXPORT_SYMBOL_GPL(lcdterm_light_set);
