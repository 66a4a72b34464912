/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_HD44780_H
#define SIM_HD44780_H

#include <linux/bitops.h>

#include "model.h"

#define DDRAM_SIZE	80
#define SECOND_LINE	0x40
#define CELL_WIDTH	5
#define CELL_MASK	0x1f
#define CGRAM_CODES	16

#define FUNCTION_DL	BIT(4)
#define FUNCTION_N	BIT(3)
#define FUNCTION_F	BIT(2)
#define DISPLAY_ON	BIT(2)

/* An instruction is named by its highest bit. */
enum instruction {
	NOTHING, CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, SHIFT, FUNCTION_SET, SET_CGRAM, SET_DDRAM
};

static inline enum instruction instruction_of(u8 byte)
{
	return fls(byte);
}

/**
 * struct hd44780_variant - how a chip differs from Hitachi's; any function may be NULL
 * @osc_hz: the clock, unless a test chooses one
 * @instruction_ns: at NOMINAL_HZ, with the half clock after the busy flag falls
 * @data_ns: likewise
 * @home_ns: likewise
 * @clear_ns: likewise; 0 if it is that of Home
 * @power_on_ms: how long it takes nothing after the supply comes up
 * @wakes_slowly: and then its first two function sets take long
 * @glows: its dots are the light
 * @never_busy: says the busy flag
 * @written: a write strobe has been taken, even if for half a byte
 * @asked: the status is about to be read
 * @instruction: obeys what is its own, and returns what is left for an HD44780 to do
 * @operand: takes a data byte that is not for the RAM, and says whether it did
 * @reset: sets its own registers; @noise is 0 after power-up, and otherwise says what to
 * @look: changes the look of an HD44780 into its own
 */
struct hd44780_variant {
	u32 osc_hz, instruction_ns, data_ns, home_ns, clear_ns, power_on_ms;
	bool wakes_slowly, glows, never_busy;
	void (*written)(struct hd44780 *chip, const struct sim_strobe *strobe);
	void (*asked)(struct sim_module *m, struct hd44780 *chip);
	u8 (*instruction)(struct sim_module *m, struct hd44780 *chip, u8 byte);
	bool (*operand)(struct sim_module *m, struct hd44780 *chip, u8 byte);
	void (*reset)(struct sim_module *m, struct hd44780 *chip, u32 noise);
	void (*look)(const struct sim_module *m, const struct hd44780 *chip,
		     struct hd44780_look *look);
};

#define NOMINAL_HZ	270000
#define HITACHI_TIMES	.osc_hz = 190000, .instruction_ns = 39000, .data_ns = 43000, \
			.home_ns = 1530000, .power_on_ms = 50, .wakes_slowly = true
#define SLOWEST_TIMES	.osc_hz = NOMINAL_HZ, .instruction_ns = 55400, .data_ns = 61100, \
			.home_ns = 2000000

extern const struct hd44780_variant ws0010_variant, ks0073_variant, pt6314_variant;
extern const struct hd44780_variant noritake_variant, st703x_variant, ssd1311_variant;

static inline void look_lines(struct hd44780_look *look, u8 lines, u8 length, u8 stride)
{
	look->lines = lines;
	look->length = length;
	look->stride = stride;
}

static inline unsigned int nr_chips(const struct sim_config *config)
{
	return config->pins[SIM_E2] ? 2 : 1;
}

static inline unsigned int rows_per_chip(const struct sim_config *config)
{
	return config->rows / nr_chips(config);
}

static inline int cursor_cell(const struct hd44780 *chip)
{
	return chip->reg.underline || chip->reg.blink ? chip->cell_at[chip->reg.address] : -1;
}

/* hd44780-scan.c */
void hd44780_show(struct sim_module *m, const struct hd44780 *chip, unsigned int cell, u8 code);
void hd44780_review(struct sim_module *m, struct hd44780 *chip);
void hd44780_repaint(struct sim_module *m, struct hd44780 *chip);
void hd44780_write_cgram(struct sim_module *m, struct hd44780 *chip, u8 byte);
void hd44780_pose(struct sim_module *m);
void hd44780_describe(const struct sim_module *m, struct sim_state *state);
u8 hd44780_cell_dots(const struct sim_module *m, unsigned int column, unsigned int y, bool blink);

#endif /* SIM_HD44780_H */
