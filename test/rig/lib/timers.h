/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver asks of the CPU while it draws and repairs, from the kernel's own trace. */
#ifndef TIMERS_H
#define TIMERS_H

#include "rig.h"

int64_t longest_interrupt_us(struct lcd *lcd);
int64_t nearest_deadline_us(struct lcd *lcd);

#endif /* TIMERS_H */
