// SPDX-License-Identifier: GPL-2.0
/* Chips that differ from the HD44780 in an instruction or two: the KS0073 and the VFDs. */
#include <linux/time64.h>

#include "hd44780.h"

#define KS0073_RE	BIT(2)
#define KS0073_WIDE	BIT(2)
#define KS0073_NW	BIT(0)
#define VFD_STEPS	4
#define CU_ADDRESS_NS	(500 * NSEC_PER_USEC)

/* With RE set, only Clear and function set keep their meaning. */
static u8 ks0073_instruction(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	enum instruction instruction = instruction_of(byte);

	if (instruction == FUNCTION_SET) {
		chip->reg.table = !!(byte & KS0073_RE);
		return byte & ~KS0073_RE;
	}
	if (!chip->reg.table || instruction == CLEAR)
		return byte;
	if (instruction == DISPLAY_CONTROL) {
		chip->reg.four_lines = byte & KS0073_NW;
		chip->six_dots = byte & KS0073_WIDE;
	}
	chip->in_icons |= instruction == SET_CGRAM;
	return 0;
}

static void ks0073_reset(struct sim_module *m, struct hd44780 *chip, u32 noise)
{
	chip->reg.tall = false;
	chip->reg.table = !!(noise & BIT(1));
	chip->reg.four_lines = noise & KS0073_NW;
	chip->six_dots = noise & KS0073_WIDE;
}

static void ks0073_look(const struct sim_module *m, const struct hd44780 *chip,
			struct hd44780_look *look)
{
	look->unfolded = true;
	look->rom = ROM_US2066_A;
	look->illegible = chip->six_dots;
	if (chip->reg.four_lines)
		look_lines(look, 4, 20, 0x20);
}

const struct hd44780_variant ks0073_variant = {
	HITACHI_TIMES,
	.instruction = ks0073_instruction,
	.reset = ks0073_reset,
	.look = ks0073_look,
};

static u8 pt6314_instruction(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	if (instruction_of(byte) != FUNCTION_SET)
		return byte;
	chip->vfd.dimming = byte % VFD_STEPS;
	return byte & ~FUNCTION_F;
}

static u8 noritake_instruction(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	if (instruction_of(byte) >= SET_CGRAM)
		chip->longer_ns = CU_ADDRESS_NS;
	chip->vfd.expecting = instruction_of(byte) == FUNCTION_SET;
	return chip->vfd.expecting ? byte & ~FUNCTION_F : byte;
}

static bool noritake_operand(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	if (!chip->vfd.expecting)
		return false;
	chip->vfd.expecting = false;
	chip->vfd.dimming = byte % VFD_STEPS;
	return true;
}

static void vfd_reset(struct sim_module *m, struct hd44780 *chip, u32 noise)
{
	chip->reg.tall = false;
	chip->vfd.dimming = noise % VFD_STEPS;
}

static void vfd_look(const struct sim_module *m, const struct hd44780 *chip,
		     struct hd44780_look *look)
{
	look->level = U8_MAX * (VFD_STEPS - chip->vfd.dimming) / VFD_STEPS;
}

static void noritake_look(const struct sim_module *m, const struct hd44780 *chip,
			  struct hd44780_look *look)
{
	vfd_look(m, chip, look);
	look->last_row_is_one_dot = true;
	look->unfolded = m->config.unfolded;
	if (look->unfolded)
		look_lines(look, 4, 20, 0x20);
}

const struct hd44780_variant pt6314_variant = {
	HITACHI_TIMES,
	.glows = true,
	.never_busy = true,
	.instruction = pt6314_instruction,
	.reset = vfd_reset,
	.look = vfd_look,
};

/* Noritake gives the times of Clear and of an address. The others are the slowest HD44780's. */
const struct hd44780_variant noritake_variant = {
	.osc_hz = NOMINAL_HZ,
	.instruction_ns = 55400,
	.data_ns = 61100,
	.home_ns = 2174000,
	.clear_ns = 5000000,
	.power_on_ms = 50,
	.wakes_slowly = true,
	.glows = true,
	.instruction = noritake_instruction,
	.operand = noritake_operand,
	.reset = vfd_reset,
	.look = noritake_look,
};
