// SPDX-License-Identifier: GPL-2.0
/* The HD44780 and its clones, one or two to a module. */
#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "hd44780.h"

#define HALF_CLOCK_NS	(NSEC_PER_SEC / 2 / NOMINAL_HZ)

/* The first function sets after power-up take this long, and the busy flag does not tell. */
static const u32 waking_ns[] = { 4100000, 100000 };

static const struct hd44780_variant *variant_of(const struct sim_config *config)
{
	static const struct hd44780_variant hitachi = { HITACHI_TIMES };
	static const struct hd44780_variant *const variants[SIM_NR_MODELS] = {
		[SIM_WS0010]	= &ws0010_variant,
		[SIM_KS0073]	= &ks0073_variant,
		[SIM_PT6314]	= &pt6314_variant,
		[SIM_NORITAKE]	= &noritake_variant,
		[SIM_ST7032]	= &st703x_variant,
		[SIM_ST7036]	= &st703x_variant,
		[SIM_SSD1311]	= &ssd1311_variant,
	};

	return variants[config->model] ?: &hitachi;
}

/* The end of each line leads to the start of the next. */
static void step_address(struct hd44780 *chip, bool up)
{
	const struct hd44780_look *look = &chip->look;
	struct sim_hd44780 *reg = &chip->reg;
	unsigned int line = reg->address / look->stride, last = look->length - 1;
	unsigned int next = reg->address + (up ? 1 : -1);

	if (reg->in_cgram)
		reg->address = next % sizeof(reg->cgram);
	else if (line >= look->lines || reg->address % look->stride != (up ? last : 0))
		reg->address = next % sizeof(reg->ddram);
	else if (up)
		reg->address = (line + 1) % look->lines * look->stride;
	else
		reg->address = (line + look->lines - 1) % look->lines * look->stride + last;
}

static void shift_display(struct sim_module *m, struct hd44780 *chip, bool left)
{
	unsigned int size = chip->look.lines * chip->look.length;

	chip->reg.shift = (chip->reg.shift + (left ? 1 : size - 1)) % size;
	hd44780_repaint(m, chip);
}

static void prefetch_data(struct hd44780 *chip)
{
	chip->data_register = (chip->reg.in_cgram ? chip->reg.cgram : chip->reg.ddram)
			      [chip->reg.address];
}

static u32 scaled(const struct sim_module *m, u32 nominal_ns)
{
	return div_u64((u64)nominal_ns * NOMINAL_HZ, m->config.osc_hz);
}

/* To be called before the address counter moves. */
static void go_busy(struct sim_module *m, struct hd44780 *chip, u32 nominal_ns)
{
	u32 half_clock = scaled(m, HALF_CLOCK_NS);
	u32 spared = jhash_1word(m->now, 0) % (m->config.busy_spread + 1);

	chip->ready_ns = m->now + scaled(m, nominal_ns) - spared * 2 * half_clock;
	chip->flag_ns = chip->ready_ns - half_clock;
	chip->address_ns = chip->flag_ns + 3 * half_clock;
	chip->old_address = chip->reg.address;
}

static void set_function(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	struct sim_hd44780 *reg = &chip->reg;
	bool two_lines = byte & FUNCTION_N, tall = byte & FUNCTION_F;

	m->count.function_sets++;
	if (chip->variant->wakes_slowly && chip->function_sets < ARRAY_SIZE(waking_ns)) {
		chip->ready_ns = m->now + waking_ns[chip->function_sets++];
		chip->flag_ns = m->now;
	}
	reg->eight_bit = (byte & FUNCTION_DL) || has_own_i2c(&m->config);
	reg->pending &= !reg->eight_bit;
	if (reg->two_lines == two_lines && reg->tall == tall)
		return;
	reg->two_lines = two_lines;
	reg->tall = tall;
	hd44780_repaint(m, chip);
}

static void control_display(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	struct sim_hd44780 *reg = &chip->reg;
	bool display = byte & DISPLAY_ON, underline = byte & BIT(1), blink = byte & BIT(0);

	m->count.display_offs += !display;
	if (display && (reg->underline != underline || reg->blink != blink))
		glass_touch(m);
	reg->underline = underline;
	reg->blink = blink;
	if (reg->display == display)
		return;
	reg->display = display;
	hd44780_repaint(m, chip);
}

static u32 duration(const struct hd44780 *chip, enum instruction instruction)
{
	const struct hd44780_variant *variant = chip->variant;

	if (instruction == CLEAR && variant->clear_ns)
		return variant->clear_ns;
	if (instruction == CLEAR || instruction == HOME)
		return variant->home_ns;
	return chip->longer_ns ?: variant->instruction_ns;
}

static void hd44780_execute(struct sim_module *m, unsigned int unit, u8 byte)
{
	struct hd44780 *chip = &m->hd44780[unit];
	struct sim_hd44780 *reg = &chip->reg;
	enum instruction instruction;

	m->count.instructions++;
	chip->longer_ns = 0;
	if (chip->variant->instruction)
		byte = chip->variant->instruction(m, chip, byte);
	instruction = instruction_of(byte);
	go_busy(m, chip, duration(chip, instruction));
	switch (instruction) {
	case NOTHING:
		break;
	case CLEAR:
		memset(reg->ddram, ' ', sizeof(reg->ddram));
		reg->increment |= !chip->clear_keeps_entry;
		fallthrough;
	case HOME:
		m->count.clears += instruction == CLEAR;
		m->count.homes += instruction == HOME;
		reg->address = 0;
		reg->in_cgram = false;
		chip->in_icons = false;
		chip->clear_keeps_shift &= instruction == CLEAR;
		if (!chip->clear_keeps_shift)
			reg->shift = 0;
		hd44780_repaint(m, chip);
		break;
	case ENTRY_MODE:
		reg->increment = !!(byte & BIT(1));
		reg->auto_shift = byte & BIT(0);
		break;
	case DISPLAY_CONTROL:
		control_display(m, chip, byte);
		break;
	case SHIFT:
		if (byte & BIT(3)) {
			shift_display(m, chip, !(byte & BIT(2)));
			break;
		}
		step_address(chip, byte & BIT(2));
		prefetch_data(chip);
		break;
	case FUNCTION_SET:
		set_function(m, chip, byte);
		break;
	case SET_CGRAM:
	case SET_DDRAM:
		m->count.address_sets++;
		reg->in_cgram = instruction == SET_CGRAM;
		chip->in_icons = false;
		reg->address = byte ^ BIT(instruction - 1);
		prefetch_data(chip);
		break;
	}
	if (chip->variant->look)
		hd44780_review(m, chip);
	hd44780_pose(m);
}

static void write_data(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	struct sim_hd44780 *reg = &chip->reg;

	go_busy(m, chip, chip->variant->data_ns);
	if (chip->variant->operand && chip->variant->operand(m, chip, byte)) {
		hd44780_review(m, chip);
		return;
	}
	if (chip->in_icons)
		return;
	m->count.data_writes++;
	chip->data_register = byte;
	if (reg->in_cgram) {
		m->count.cgram_writes++;
		hd44780_write_cgram(m, chip, byte);
	} else {
		reg->ddram[reg->address] = byte;
		if (reg->auto_shift)
			shift_display(m, chip, reg->increment);
		else if (chip->cell_at[reg->address] >= 0)
			hd44780_show(m, chip, chip->cell_at[reg->address], byte);
	}
	step_address(chip, reg->increment);
}

static void hd44780_output(struct sim_module *m, struct sim_strobe *strobe)
{
	struct hd44780 *chip = &m->hd44780[strobe->index];
	u8 byte = chip->data_register;

	if (!strobe->select) {
		if (chip->variant->asked)
			chip->variant->asked(m, chip);
		byte = m->now < chip->address_ns ? chip->old_address : chip->reg.address;
		if ((m->now < chip->flag_ns && !chip->variant->never_busy) || m->faults.stuck_busy)
			byte |= BIT(7);
	}
	strobe->data = chip->reg.pending ? byte << 4 : byte;
	strobe->drive = chip->reg.eight_bit ? 0xff : 0xf0;
}

static void take_byte(struct sim_module *m, const struct sim_strobe *strobe, u8 byte)
{
	struct hd44780 *chip = &m->hd44780[strobe->index];
	int cursor = cursor_cell(chip);

	if (strobe->reading) {
		m->count.data_reads += !strobe->inherited;
		go_busy(m, chip, chip->variant->data_ns);
		step_address(chip, chip->reg.increment);
		prefetch_data(chip);
	} else if (strobe->select) {
		write_data(m, chip, byte);
	} else {
		hd44780_execute(m, strobe->index, byte);
	}
	if (cursor != cursor_cell(chip))
		glass_touch(m);
	hd44780_pose(m);
}

static void take_strobe(struct sim_module *m, const struct sim_strobe *strobe)
{
	struct hd44780 *chip = &m->hd44780[strobe->index];
	bool status = strobe->reading && !strobe->select;
	bool early = m->now < chip->ready_ns && !status && !strobe->stray;
	struct sim_hd44780 *reg = &chip->reg;
	u8 byte = strobe->data;

	if (early && !strobe->inherited && !(reg->pending && chip->spoilt))
		bus_violation(m, SIM_BUSY, "%s %lld ns early",
			      strobe->select ? "data" : "instruction", chip->ready_ns - m->now);

	if (!reg->eight_bit) {
		reg->pending = !reg->pending;
		if (reg->pending) {
			chip->upper = byte & 0xf0;
			chip->spoilt = early;
			return;
		}
		byte = chip->upper | byte >> 4;
		early |= chip->spoilt;
	}

	if (status)
		m->count.status_reads += !strobe->inherited;
	else if (!early && m->now >= chip->awake_ns && !(strobe->reading && strobe->inherited))
		take_byte(m, strobe, byte);
	chip->by_accident = false;
}

static void hd44780_complete(struct sim_module *m, const struct sim_strobe *strobe)
{
	struct hd44780 *chip = &m->hd44780[strobe->index];

	chip->by_accident |= strobe->inherited;
	take_strobe(m, strobe);
	if (chip->variant->written && !strobe->reading && m->now >= chip->awake_ns)
		chip->variant->written(chip, strobe);
}

static void hd44780_scramble(struct sim_module *m, u32 seed)
{
	for (unsigned int i = 0; i < nr_chips(&m->config); i++) {
		struct hd44780 *chip = &m->hd44780[i];

		fault_noise(chip->reg.ddram, sizeof(chip->reg.ddram), seed + i);
		fault_noise(chip->reg.cgram, sizeof(chip->reg.cgram), ~seed - i);
		hd44780_repaint(m, chip);
	}
}

static void warm_up(struct hd44780 *chip, enum sim_start start, u8 nibble, u32 seed)
{
	struct sim_hd44780 *reg = &chip->reg;

	fault_noise(reg, offsetof(struct sim_hd44780, table), seed);
	reg->in_cgram &= 1;
	reg->address %= reg->in_cgram ? sizeof(reg->cgram) : sizeof(reg->ddram);
	reg->shift %= DDRAM_SIZE;
	reg->increment &= 1;
	reg->auto_shift &= 1;
	reg->display &= 1;
	reg->underline &= 1;
	reg->blink &= 1;
	reg->two_lines &= 1;
	reg->tall &= 1;
	reg->eight_bit = start == SIM_WARM_8BIT;
	reg->pending = start == SIM_WARM_PENDING;
	chip->upper = nibble << 4;
	chip->function_sets = ARRAY_SIZE(waking_ns);
}

/* The power-on reset clears DDRAM, but leaves CGRAM as it comes up. */
static void cold_start(struct sim_module *m, struct hd44780 *chip, u32 seed)
{
	memset(chip->reg.ddram, ' ', sizeof(chip->reg.ddram));
	fault_noise(chip->reg.cgram, sizeof(chip->reg.cgram), seed);
	chip->reg.increment = true;
	chip->reg.eight_bit = true;
	chip->awake_ns = m->now + chip->variant->power_on_ms * NSEC_PER_MSEC;
	chip->flag_ns = chip->awake_ns;
	chip->ready_ns = chip->awake_ns;
}

static void hd44780_power_on(struct sim_module *m, enum sim_start start)
{
	if (start != SIM_COLD && has_own_i2c(&m->config))
		start = SIM_WARM_8BIT;
	glass_resize(m, m->config.columns, m->config.rows);
	memset(m->hd44780, 0, sizeof(m->hd44780));
	for (unsigned int i = 0; i < nr_chips(&m->config); i++) {
		u32 seed = (start * 16 + m->config.nibble) * SIM_CONTROLLERS + i, noise = 0;
		struct hd44780 *chip = &m->hd44780[i];

		chip->variant = variant_of(&m->config);
		if (start == SIM_COLD) {
			cold_start(m, chip, seed);
		} else {
			warm_up(chip, start, m->config.nibble, seed);
			fault_noise(&noise, sizeof(noise), ~seed);
		}
		if (chip->variant->reset)
			chip->variant->reset(m, chip, noise);
		hd44780_repaint(m, chip);
	}
	hd44780_pose(m);
}

static int hd44780_configure(struct sim_config *config)
{
	config->osc_hz = config->osc_hz ?: variant_of(config)->osc_hz;
	config->columns = config->columns ?: 16;
	config->rows = config->rows ?: 2;
	if (config->rows > 4 || config->rows % nr_chips(config) || config->nibble > 0xf ||
	    config->glyphs > CGRAM_CODES ||
	    rows_per_chip(config) * config->columns > DDRAM_SIZE)
		return -EINVAL;
	return 0;
}

static unsigned int hd44780_strobes(u32 levels)
{
	return (levels & (PIN(E) | PIN(E2))) >> SIM_E;
}

static bool hd44780_reads(u32 levels, unsigned int index)
{
	return levels & PIN(RW);
}

const struct sim_controller sim_hd44780 = {
	.address_pins = PIN(RS) | PIN(RW),
	.select_pin = PIN(RS),
	.strobe_pins = PIN(E) | PIN(E2),
	.pull_ups = DATA_PINS | PIN(RS) | PIN(RW),
	.configure = hd44780_configure,
	.strobes = hd44780_strobes,
	.reads = hd44780_reads,
	.output = hd44780_output,
	.complete = hd44780_complete,
	.power_on = hd44780_power_on,
	.execute = hd44780_execute,
	.scramble = hd44780_scramble,
	.describe = hd44780_describe,
	.cell_dots = hd44780_cell_dots,
};
