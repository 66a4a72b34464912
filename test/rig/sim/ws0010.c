// SPDX-License-Identifier: GPL-2.0
/* The WS0010 and RS0010 of Winstar's and Raystar's OLEDs. */
#include <linux/time64.h>

#include "hd44780.h"

#define SYNC_ZEROS	5
#define FONT_BITS	0x03
#define MODE_GRAPHICS	BIT(3)
#define MODE_POWER	BIT(2)
#define SHY_NS		(2 * NSEC_PER_MSEC)
#define TEST_BIT_HOME	0x03

/* Noise is not held against the chip, or no repair could be tested. */
static void garble(struct sim_module *m, struct hd44780 *chip, u8 byte, const char *why)
{
	if (chip->by_accident || m->faults.excusing)
		return;
	bus_violation(m, SIM_PROTOCOL, "%02Xh %s, with undefined results", byte, why);
	chip->reg.garbled = true;
}

/* After five zeros, the next nibble is a low half, and the start-up may set any function. */
static void ws0010_written(struct hd44780 *chip, const struct sim_strobe *strobe)
{
	struct ws0010 *ws = &chip->ws0010;

	ws->zeros = strobe->select || strobe->data >> 4 ? 0 : min(ws->zeros + 1, SYNC_ZEROS);
	ws->starting &= !strobe->select;
	if (ws->zeros < SYNC_ZEROS)
		return;
	ws->starting = true;
	ws->unlocked = true;
	chip->reg.pending = !chip->reg.eight_bit;
	chip->upper = 0;
}

static u8 set_function(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	const struct sim_hd44780 *reg = &chip->reg;
	bool eight_bit = byte & FUNCTION_DL, new_width = eight_bit != reg->eight_bit;
	/* The first of the five zeros completes whatever was pending, and the host cannot know. */
	bool unwitting = !reg->eight_bit && !(byte & 0x0f);
	u8 shape = (reg->two_lines ? FUNCTION_N : 0) | (reg->tall ? FUNCTION_F : 0);
	struct ws0010 *ws = &chip->ws0010;

	if (eight_bit && !(m->wires.wired & PIN(D0)) && !unwitting && (new_width || reg->display))
		garble(m, chip, byte, "is Hitachi's start-up on a running chip");
	else if (reg->display && !ws->starting && !unwitting && !chip->by_accident)
		bus_violation(m, SIM_PROTOCOL, "function set with the display on");
	else if (!eight_bit && !new_width && (byte & BIT(0)) && !chip->by_accident)
		bus_violation(m, SIM_PROTOCOL, "font %u on a 4-bit bus", byte & FONT_BITS);

	chip->reg.font = byte & FONT_BITS;
	if (!ws->unlocked && !new_width)
		byte = (byte & ~(FUNCTION_N | FUNCTION_F)) | shape;
	ws->unlocked = new_width;
	ws->starting &= new_width;
	return byte;
}

static u8 ws0010_instruction(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	if (instruction_of(byte) == FUNCTION_SET)
		return set_function(m, chip, byte);
	if (instruction_of(byte) == CLEAR || instruction_of(byte) == HOME)
		chip->ws0010.shy_ns = m->now + SHY_NS;
	if (byte == TEST_BIT_HOME)
		garble(m, chip, byte, "has the test bit set");
	if ((byte & ~(MODE_GRAPHICS | MODE_POWER)) != 0x13)
		return byte;
	chip->ws0010.mode = byte & (MODE_GRAPHICS | MODE_POWER);
	return 0;
}

/* The flag then stays up until the host gives up on it and sends something. */
static void ws0010_asked(struct sim_module *m, struct hd44780 *chip)
{
	if (m->now >= chip->ws0010.shy_ns || chip->flag_ns == S64_MAX)
		return;
	bus_violation(m, SIM_PROTOCOL, "a read this soon after Clear or Home hangs the busy flag");
	chip->flag_ns = S64_MAX;
}

static void ws0010_reset(struct sim_module *m, struct hd44780 *chip, u32 noise)
{
	chip->ws0010.mode = noise & (MODE_GRAPHICS | MODE_POWER);
	chip->ws0010.unlocked = true;
	chip->reg.font = noise & FONT_BITS;
	chip->reg.increment &= !!noise;
	chip->clear_keeps_entry = true;
}

static void ws0010_look(const struct sim_module *m, const struct hd44780 *chip,
			struct hd44780_look *look)
{
	static const u8 roms[] = { ROM_A00, ROM_ASCII, ROM_CYRILLIC, ROM_ST7066_0B };

	look->length = sizeof(chip->reg.ddram) / look->lines;
	look->rom = roms[chip->reg.font];
	look->blank = chip->ws0010.mode != MODE_POWER;
	look->swapped = chip->reg.garbled;
	look->illegible = chip->reg.garbled;
}

/* Winstar gives the time of Clear, and Newhaven that of any other instruction. */
const struct hd44780_variant ws0010_variant = {
	.osc_hz = NOMINAL_HZ,
	.instruction_ns = 600000,
	.data_ns = 600000,
	.home_ns = 2000000,
	.clear_ns = 6200000,
	.power_on_ms = 500,
	.glows = true,
	.written = ws0010_written,
	.asked = ws0010_asked,
	.instruction = ws0010_instruction,
	.reset = ws0010_reset,
	.look = ws0010_look,
};
