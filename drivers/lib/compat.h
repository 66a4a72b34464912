/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels from 6.1 on. The top Kbuild asks the headers for each. */
#ifndef LCDTERM_COMPAT_H
#define LCDTERM_COMPAT_H

/* An I2C driver's .probe lost its second argument. */
#ifdef LCDTERM_HAS_PROBE_NEW
#define lcdterm_i2c_probe		probe_new
#else
#define lcdterm_i2c_probe		probe
#endif

/* hex_to_bin() got a header of its own. */
#ifdef LCDTERM_HAS_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* pwm_apply_state() was renamed. */
#ifndef LCDTERM_HAS_PWM_MIGHT_SLEEP
#define pwm_apply_might_sleep		pwm_apply_state
#endif

/* A tty driver's .write took and returned an int. */
#ifdef LCDTERM_HAS_TTY_SSIZE_T
#define lcdterm_tty_size_t		size_t
#define lcdterm_tty_ssize_t		ssize_t
#else
#define lcdterm_tty_size_t		int
#define lcdterm_tty_ssize_t		int
#endif

/* hrtimer_setup() replaced hrtimer_init(). */
#ifdef LCDTERM_HAS_HRTIMER_SETUP
#define lcdterm_hrtimer_setup		hrtimer_setup
#else
#define lcdterm_hrtimer_setup(timer, callback, clock, mode)	\
	do {							\
		struct hrtimer *__timer = (timer);		\
								\
		hrtimer_init(__timer, clock, mode);		\
		__timer->function = (callback);			\
	} while (0)
#endif

#endif /* LCDTERM_COMPAT_H */
