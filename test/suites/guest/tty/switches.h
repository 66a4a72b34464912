/* SPDX-License-Identifier: GPL-2.0 */
/* Bouncing buttons and knobs on GPIO lines, read by the kernel's own drivers. */
#ifndef SWITCHES_H
#define SWITCHES_H

#include "tty.h"

/* The lines of the manual's picture. */
enum {
	GPIO_BACK = 4, GPIO_RIGHT = 5, GPIO_A = 17, GPIO_ENTER = 22, GPIO_UP = 23, GPIO_DOWN = 24,
	GPIO_LEFT = 25, GPIO_B = 27,
};

static inline void switch_set(const struct lcd *lcd, unsigned long line, bool closed)
{
	expect_that(ioctl(lcd->socket, closed ? SIM_CLOSE : SIM_RELEASE, line), ==, 0);
}

static inline void switch_hold(const struct lcd *lcd, unsigned int line, unsigned int ms)
{
	switch_set(lcd, line, true);
	rig_sleep_ms(ms);
	switch_set(lcd, line, false);
	rig_sleep_ms(60);
}

static inline void switch_tap(const struct lcd *lcd, unsigned int line)
{
	switch_hold(lcd, line, 60);
}

/* Two edges. A leads in a turn to the right, and B in one to the left. */
static inline void knob_half_cycle(const struct lcd *lcd, unsigned int leads, unsigned int follows,
				   bool closed)
{
	switch_set(lcd, leads, closed);
	rig_sleep_ms(5);
	switch_set(lcd, follows, closed);
	rig_sleep_ms(5);
}

static inline void knob_click(const struct lcd *lcd, unsigned int leads, unsigned int follows)
{
	knob_half_cycle(lcd, leads, follows, true);
	knob_half_cycle(lcd, leads, follows, false);
}

#endif /* SWITCHES_H */
