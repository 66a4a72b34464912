# SPDX-License-Identifier: GPL-2.0

# A version number does not say what a kernel has, since stable releases take changes early.
# $(call lcdterm-has,NAME,HEADER,PATTERN) defines LCDTERM_HAS_NAME for drivers/lib/compat.h.
lcdterm-has = $(shell grep -qs '$(3)' $(srctree)/include/linux/$(2) && echo -DLCDTERM_HAS_$(1))

subdir-ccflags-y := -I$(src)/include -I$(src)/drivers \
	$(call lcdterm-has,HEX_H,hex.h,hex_to_bin) \
	$(call lcdterm-has,HRTIMER_SETUP,hrtimer.h,void hrtimer_setup\>) \
	$(call lcdterm-has,PROBE_NEW,i2c.h,\*probe_new) \
	$(call lcdterm-has,PWM_MIGHT_SLEEP,pwm.h,int pwm_apply_might_sleep) \
	$(call lcdterm-has,TTY_SSIZE_T,tty_driver.h,ssize_t .\*write\>)

obj-m += drivers/
