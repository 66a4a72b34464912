// SPDX-License-Identifier: GPL-2.0
/* The T6963C with 8 KB of RAM, as on the Powertip PG24064. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "t6963c.h"

#define SLOWEST_HZ	1900000
#define BYTE_CLOCKS	16
#define COMMAND_CLOCKS	32
#define LINE_CLOCKS	512	/* for a line of dots; no figure is known for these two */
#define END_CLOCKS	128	/* at its end, for working out the next line's address */
#define BLINK_SHIFT	29	/* a phase lasts about half a second */

enum strobe { WRITE_STROBE, READ_STROBE };

#define STATUS_READY		0x03
#define STATUS_AUTO_READ	0x04
#define STATUS_AUTO_WRITE	0x08
#define STATUS_ANY_READY	(STATUS_READY | STATUS_AUTO_READ | STATUS_AUTO_WRITE)
#define STATUS_OPERABLE		0x20
#define STATUS_ERROR		0x40
#define STATUS_BLINK		0x80

#define AUTO_WRITE		0xb0
#define AUTO_READ		0xb1
#define AUTO_RESET		0xb2

static unsigned int checked_address(struct sim_module *m, unsigned int address)
{
	if (unlikely(address >= SIM_T6963C_RAM))
		bus_violation(m, SIM_PROTOCOL, "address %04xh is beyond the RAM", address);
	return address % SIM_T6963C_RAM;
}

static void store(struct sim_module *m, unsigned int address, u8 byte)
{
	t6963c_write_ram(m, checked_address(m, address), byte);
}

static u8 load(struct sim_module *m)
{
	return m->t6963c.ram[checked_address(m, m->t6963c.reg.address)];
}

static bool blink_phase(const struct sim_module *m)
{
	return (m->now >> BLINK_SHIFT) & 1;
}

static u8 ranged(struct sim_module *m, unsigned int operand, unsigned int most, u8 valid_bits)
{
	if (operand > most)
		bus_violation(m, SIM_PROTOCOL, "operand %xh is over %xh", operand, most);
	return operand & valid_bits;
}

/* Commands 21h to 43h. */
static void set_register(struct sim_module *m, u8 command)
{
	struct sim_t6963c *reg = &m->t6963c.reg;
	u16 word = m->t6963c.operands;

	switch (command) {
	case 0x21:
		reg->cursor_x = ranged(m, word & 0xff, 0x4f, 0x7f);
		reg->cursor_y = ranged(m, word >> 8, 0x1f, 0x1f);
		break;
	case 0x22:
		reg->offset = ranged(m, word, (SIM_T6963C_RAM >> 11) - 1, 0x1f);
		break;
	case 0x24:
		m->count.address_sets++;
		reg->address = word;
		break;
	case 0x40:
		reg->text_home = checked_address(m, word);
		break;
	case 0x41:
		reg->text_area = ranged(m, word, U8_MAX, U8_MAX);
		break;
	case 0x42:
		reg->graphic_home = checked_address(m, word);
		break;
	case 0x43:
		reg->graphic_area = ranged(m, word, U8_MAX, U8_MAX);
		break;
	}
}

static void set_mode(struct sim_module *m, u8 command)
{
	m->count.function_sets++;
	m->t6963c.reg.mode = command & 0x0f;
}

static void set_display(struct sim_module *m, u8 command)
{
	m->count.display_offs += !(command & (SHOW_TEXT | SHOW_GRAPHIC));
	m->t6963c.reg.display = command & 0x0f;
}

static void set_cursor_lines(struct sim_module *m, u8 command)
{
	m->t6963c.reg.cursor_lines = (command & 7) + 1;
}

static void set_auto_mode(struct sim_module *m, u8 command)
{
	m->t6963c.reg.auto_mode = command == AUTO_RESET ? 0 : command;
}

static void move_data(struct sim_module *m, u8 command)
{
	static const s8 steps[] = { 1, -1, 0 };
	struct t6963c *chip = &m->t6963c;

	chip->latched = command & 1;
	if (chip->latched)
		chip->latch = load(m);
	else
		store(m, chip->reg.address, chip->operands >> 8);
	chip->reg.address += steps[(command & 7) / 2];
}

static u8 shown_at(const struct sim_module *m, unsigned int address)
{
	const struct sim_t6963c *reg = &m->t6963c.reg;
	unsigned int offset = address - reg->graphic_home;

	return t6963c_cell_dots(m, offset % reg->graphic_area, offset / reg->graphic_area,
				blink_phase(m));
}

static void peek_screen(struct sim_module *m, u8 command)
{
	struct t6963c *chip = &m->t6963c;

	chip->error = !in_graphic_area(m, chip->reg.address);
	chip->latched = !chip->error;
	if (chip->latched)
		chip->latch = shown_at(m, chip->reg.address);
}

static void copy_screen(struct sim_module *m, u8 command)
{
	struct t6963c *chip = &m->t6963c;
	unsigned int address = chip->reg.address;

	chip->error = !in_graphic_area(m, address) ||
		      (chip->reg.mode & MODE_BLEND) == BLEND_ATTRIBUTE;
	if (chip->error)
		return;
	do {
		store(m, address, shown_at(m, address));
	} while ((++address - chip->reg.graphic_home) % chip->reg.graphic_area);
}

static void set_or_reset_bit(struct sim_module *m, u8 command)
{
	u8 byte = ram_at(&m->t6963c, m->t6963c.reg.address), bit = BIT(command & 7);

	store(m, m->t6963c.reg.address, command & 8 ? byte | bit : byte & ~bit);
}

/* The datasheet's command list, with the busiest first. @any has its "x" bits. */
static const struct command {
	u8 code, any, operands;
	bool repaints;
	void (*obey)(struct sim_module *m, u8 command);
} commands[] = {
	{ 0x24, 0x00, 2, false, set_register },
	{ 0xb0, 0x01, 0, false, set_auto_mode },
	{ 0xb2, 0x00, 0, false, set_auto_mode },
	{ 0xc0, 0x02, 1, false, move_data },
	{ 0xc4, 0x00, 1, false, move_data },
	{ 0xc1, 0x02, 0, false, move_data },
	{ 0xc5, 0x00, 0, false, move_data },
	{ 0x21, 0x00, 2, false, set_register },
	{ 0x22, 0x00, 2, true,  set_register },
	{ 0x40, 0x03, 2, true,  set_register },
	{ 0x80, 0x09, 0, true,  set_mode },
	{ 0x83, 0x08, 0, true,  set_mode },
	{ 0x84, 0x08, 0, true,  set_mode },
	{ 0x90, 0x0f, 0, true,  set_display },
	{ 0xa0, 0x07, 0, false, set_cursor_lines },
	{ 0xe0, 0x00, 0, false, peek_screen },
	{ 0xe8, 0x00, 0, false, copy_screen },
	{ 0xf0, 0x0f, 0, false, set_or_reset_bit },
};

static const struct command *find_command(u8 byte)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		if ((byte & ~commands[i].any) == commands[i].code)
			return &commands[i];
	return NULL;
}

static void go_busy(struct sim_module *m, unsigned int clocks)
{
	m->t6963c.ready_ns = m->now + div_u64((u64)clocks * NSEC_PER_SEC, m->config.osc_hz);
}

static void t6963c_execute(struct sim_module *m, unsigned int unit, u8 byte)
{
	const struct command *command = find_command(byte);
	struct t6963c *chip = &m->t6963c;
	const struct sim_t6963c old = chip->reg, *reg = &chip->reg;
	unsigned int operands = chip->nr_operands;

	m->count.instructions++;
	go_busy(m, COMMAND_CLOCKS);
	chip->nr_operands = 0;
	if (!command || (reg->auto_mode && byte != AUTO_RESET)) {
		bus_violation(m, SIM_PROTOCOL, "command %02xh %s", byte,
			      command ? "in auto mode" : "does not exist");
		return;
	}
	if (operands < command->operands)
		bus_violation(m, SIM_PROTOCOL, "command %02xh lacks an operand", byte);

	command->obey(m, byte);
	if (command->repaints && memcmp(&old, reg, sizeof(old)))
		t6963c_repaint(m);
	if ((reg->display & SHOW_CURSOR) &&
	    (old.cursor_x != reg->cursor_x || old.cursor_y != reg->cursor_y ||
	     old.cursor_lines != reg->cursor_lines))
		glass_touch(m);
}

static void write_data(struct sim_module *m, u8 byte)
{
	struct t6963c *chip = &m->t6963c;

	if (chip->reg.auto_mode == AUTO_WRITE) {
		store(m, chip->reg.address++, byte);
	} else if (chip->reg.auto_mode) {
		bus_violation(m, SIM_PROTOCOL, "data written in auto read mode");
	} else {
		chip->operands = chip->operands >> 8 | byte << 8;
		chip->nr_operands = min(chip->nr_operands + 1, 2);
	}
}

static void read_data(struct sim_module *m)
{
	struct t6963c *chip = &m->t6963c;

	m->count.data_reads++;
	if (chip->reg.auto_mode == AUTO_READ)
		checked_address(m, chip->reg.address++);
	else if (!chip->latched)
		bus_violation(m, SIM_PROTOCOL, "data read with none asked for");
	chip->latched = false;
}

static bool is_busy(const struct sim_module *m)
{
	return m->t6963c.in_reset || m->now < m->t6963c.ready_ns;
}

/* Only the ready bits of the present mode are ever set. */
static u8 status(const struct sim_module *m)
{
	const struct t6963c *chip = &m->t6963c;
	u8 bits = STATUS_OPERABLE | (chip->error ? STATUS_ERROR : 0) |
		  (blink_phase(m) ? STATUS_BLINK : 0);

	if (is_busy(m) || m->faults.stuck_busy)
		return bits;
	if (!chip->reg.auto_mode)
		return bits | STATUS_READY;
	return bits | (chip->reg.auto_mode == AUTO_READ ? STATUS_AUTO_READ : STATUS_AUTO_WRITE);
}

static void t6963c_output(struct sim_module *m, struct sim_strobe *strobe)
{
	const struct t6963c *chip = &m->t6963c;

	strobe->drive = DATA_PINS;
	if (strobe->select)
		strobe->data = status(m);
	else if (chip->reg.auto_mode == AUTO_READ)
		strobe->data = ram_at(chip, chip->reg.address);
	else
		strobe->data = chip->latch;
}

static bool at_end_of_line(const struct sim_module *m)
{
	return mul_u64_u32_div(m->now, m->config.osc_hz, NSEC_PER_SEC) % LINE_CLOCKS < END_CLOCKS;
}

/*
 * A command below 80h that comes at the end of a line leaves the chip waiting.
 * A status read ends that, and so does any other byte, but that byte is lost.
 */
static void t6963c_complete(struct sim_module *m, const struct sim_strobe *strobe)
{
	struct t6963c *chip = &m->t6963c;
	bool waiting = chip->waiting;

	chip->waiting = false;
	if (strobe->reading && strobe->select) {
		m->count.status_reads++;
		chip->checked = strobe->data & STATUS_ANY_READY;
		return;
	}

	m->count.unchecked += !chip->checked;
	chip->checked = false;
	if (chip->in_reset) {
		bus_violation(m, SIM_BUSY, "a byte during reset");
	} else if (is_busy(m) && !strobe->stray) {
		bus_violation(m, SIM_BUSY, "%s %lld ns early", strobe->select ? "command" : "data",
			      chip->ready_ns - m->now);
	} else if (waiting) {
		return;
	} else if (strobe->select) {
		t6963c_execute(m, 0, strobe->data);
		chip->waiting = strobe->data < 0x80 && at_end_of_line(m);
	} else {
		go_busy(m, BYTE_CLOCKS);
		if (strobe->reading)
			read_data(m);
		else
			write_data(m, strobe->data);
	}
}

static void reset(struct t6963c *chip)
{
	memset(chip, 0, offsetof(struct t6963c, ram));
	chip->reg.cursor_lines = 1;
}

static void t6963c_control(struct sim_module *m)
{
	struct t6963c *chip = &m->t6963c;

	if (!(m->bus.levels & PIN(RESET)))
		reset(chip);
	chip->in_reset = !(m->bus.levels & PIN(RESET));
	chip->reg.font_width = m->bus.levels & PIN(FS) ? 6 : 8;
	glass_resize(m, m->config.width / chip->reg.font_width, m->config.height / FONT_ROWS);
	t6963c_repaint(m);
}

static void t6963c_scramble(struct sim_module *m, u32 seed)
{
	fault_noise(m->t6963c.ram, sizeof(m->t6963c.ram), seed);
	t6963c_repaint(m);
}

static void warm_up(struct sim_t6963c *reg, u32 seed)
{
	fault_noise(reg, sizeof(*reg), seed);
	reg->address %= SIM_T6963C_RAM;
	reg->text_home %= SIM_T6963C_RAM;
	reg->graphic_home %= SIM_T6963C_RAM;
	reg->offset %= SIM_T6963C_RAM >> 11;
	reg->cursor_x %= SIM_MAX_COLUMNS;
	reg->cursor_y %= SIM_MAX_ROWS;
	reg->cursor_lines = reg->cursor_lines % FONT_ROWS + 1;
	reg->mode &= MODE_EXTERNAL_CG | BLEND_EXOR;
	reg->display &= 0x0f;
	reg->auto_mode = 0;
}

/* Here SIM_WARM_PENDING is a host that stopped in the middle of an auto write. */
static void t6963c_power_on(struct sim_module *m, enum sim_start start)
{
	struct t6963c *chip = &m->t6963c;
	u32 seed = start * 16 + m->config.nibble;

	reset(chip);
	fault_noise(chip->ram, sizeof(chip->ram), seed);
	if (start != SIM_COLD)
		warm_up(&chip->reg, ~seed);
	if (start == SIM_WARM_PENDING)
		chip->reg.auto_mode = AUTO_WRITE;
	t6963c_control(m);
}

static int t6963c_configure(struct sim_config *config)
{
	config->osc_hz = config->osc_hz ?: SLOWEST_HZ;
	config->width = config->width ?: 240;
	config->height = config->height ?: 64;
	config->font_width = config->font_width ?: 6;
	if (config->width > SIM_MAX_COLUMNS * config->font_width ||
	    config->height > SIM_MAX_ROWS * FONT_ROWS ||
	    (config->font_width != 6 && config->font_width != 8) || on_expander(config))
		return -EINVAL;
	return 0;
}

static unsigned int t6963c_strobes(u32 levels)
{
	return levels & PIN(CE) ? 0 : (~levels & (PIN(WR) | PIN(RD))) >> SIM_WR;
}

static bool t6963c_reads(u32 levels, unsigned int index)
{
	return index == READ_STROBE;
}

const struct sim_controller sim_t6963c = {
	.address_pins = PIN(CD),
	.select_pin = PIN(CD),
	.strobe_pins = PIN(WR) | PIN(RD) | PIN(CE),
	.pull_ups = PIN(WR) | PIN(RD) | PIN(CE) | PIN(RESET),
	.configure = t6963c_configure,
	.strobes = t6963c_strobes,
	.reads = t6963c_reads,
	.output = t6963c_output,
	.complete = t6963c_complete,
	.control = t6963c_control,
	.power_on = t6963c_power_on,
	.execute = t6963c_execute,
	.scramble = t6963c_scramble,
	.describe = t6963c_describe,
	.cell_dots = t6963c_cell_dots,
};
