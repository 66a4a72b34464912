/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator takes nothing from the drivers, so it has its own tests of the headers. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/pwm.h>

/* Nothing on older kernels, and an error code on newer ones. */
#define GPIO_SET_RESULT	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

#ifdef HAS_I2C_XFER
#define I2C_XFER	xfer
#else
#define I2C_XFER	master_xfer
#endif

#ifndef HAS_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm,
						  size_t private_size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

#endif /* SIM_COMPAT_H */
