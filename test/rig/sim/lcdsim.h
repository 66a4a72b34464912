/* SPDX-License-Identifier: GPL-2.0 */
/* What /dev/lcdsimN offers to a test. Each of those nodes holds one simulated module. */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIM_SOCKETS		6
#define SIM_MAX_ROWS		32
#define SIM_MAX_COLUMNS		80
#define SIM_MAX_GLYPH_ROWS	11
#define SIM_CONTROLLERS		2	/* on a 40x4 */
#define SIM_T6963C_RAM		8192
#define SIM_HISTORY		16384

/* Which datasheet sets the bus timing and the instructions. */
enum sim_model {
	SIM_STRICTEST,		/* an HD44780 with the worst limits of the next four */
	SIM_LCM1602A,
	SIM_PCM1602K,
	SIM_C402A,
	SIM_RC1602B,
	SIM_PG24064,		/* the T6963C */
	SIM_WS0010,
	SIM_KS0073,
	SIM_PT6314,
	SIM_NORITAKE,
	SIM_AIP31068,		/* this and the next four have their own I2C, and no pins */
	SIM_ST7032,
	SIM_ST7036,
	SIM_SSD1306,		/* a graphic OLED: shows nothing, and counts in port_changes */
	SIM_SSD1311,
	SIM_NO_LCD,		/* the expander alone */
	SIM_NR_MODELS
};

/* The chip that answers on I2C for a controller that cannot. */
enum sim_expander {
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_MCP23017,		/* lines 0 to 7 are port A, and 8 to 15 port B */
	SIM_MEMORY,		/* no expander but 256 registers, as of a sensor or an EEPROM */
	SIM_NR_EXPANDERS
};

/* What a call of the GPIO chip costs. */
enum sim_profile {
	SIM_INSTANT,		/* nothing but the simulator's own instructions */
	SIM_BCM2835,		/* a Pi up to 4 */
	SIM_PI5,		/* implies "posted" */
	SIM_NR_PROFILES
};

/* What a module hangs on; each is a node of sim.dtso. */
enum sim_host {
	SIM_GPIO,
	SIM_GPIO_SLEEPING,
	SIM_GPIO_LATE,
	SIM_I2C_100K,
	SIM_I2C_400K,
	SIM_I2C_1M,
	SIM_I2C_SMBUS,
	SIM_I2C_QUIRKY,
	SIM_I2C_GPIO,		/* i2c-gpio with a delay of 2 us, which is 250 kHz */
	SIM_I2C_GPIO_PLAIN,	/* i2c-gpio that states no delay, which is 100 kHz */
	SIM_I2C_UNSTATED,	/* 100 kHz, but its node does not say so */
	SIM_I2C_CP2112,		/* 100 kHz behind USB: no node, 61 bytes, and no quirk declared */
	SIM_NR_HOSTS
};

enum sim_pin {
	SIM_D0, SIM_D1, SIM_D2, SIM_D3, SIM_D4, SIM_D5, SIM_D6, SIM_D7,
	SIM_RS, SIM_RW, SIM_E, SIM_E2,
	SIM_CD, SIM_WR, SIM_RD, SIM_CE, SIM_RESET, SIM_FS,
	SIM_BL,
	SIM_RED, SIM_GREEN, SIM_BLUE,				/* each is on when low */
	SIM_SELECT, SIM_RIGHT, SIM_DOWN, SIM_UP, SIM_LEFT,	/* buttons to ground */
	SIM_NR_PINS
};

/*
 * A pin that is not given a line is strapped: RW and CE low, RD and RESET high.
 * A GPIO line that nobody drives has a Pi's pull: up for 0 to 8, and down for
 * the rest. That holds a T6963C's RESET low.
 */
#define SIM_WIRED		0x80
#define SIM_LINE(n)		(SIM_WIRED | (n))

enum sim_start {
	SIM_COLD,		/* the supply has just come up */
	SIM_WARM_8BIT,		/* the warm states have random RAM and registers */
	SIM_WARM_4BIT,
	SIM_WARM_PENDING,	/* 4-bit, with the first half of an instruction taken */
};

/* Zero is a sensible default for every field but the pins. */
struct sim_config {
	__u32 model;			/* enum sim_model */
	__u32 host;			/* enum sim_host */
	__u32 start;			/* enum sim_start */
	__u32 osc_hz;			/* the slowest: 190 kHz, or 1.9 MHz on a T6963C */
	__u32 call_ns;			/* left out of bus intervals for each GPIO call */
	__u32 wake_ns;			/* that a posted link takes to wake: 5 us */
	__u32 read_ns;			/* of a GPIO register: 70 ns, or 1 us on a Pi 5 */
	__u32 bus_hz;			/* the true I2C clock, if it is not the host's */
	__u16 width, height;		/* T6963C, in dots: 240x64 */
	__u16 glass_mv;			/* ST703x: readable within 15% of this bias, 4900 */
	__u8 columns, rows;		/* HD44780: 16x2 */
	__u8 linear;			/* a 16x1 with one run of addresses, not 8+8 */
	__u8 font_width;		/* T6963C with FS strapped: 6 */
	__u8 address;			/* on I2C: see sim_address() */
	__u8 backlight_low;		/* the light is on when its pin is low */
	__u8 nibble;			/* for SIM_WARM_PENDING */
	__u8 pins_high;			/* GPIO lines start high, as a backpack's do */
	__u8 posted;			/* pin writes cross a link that dozes, as on a Pi 5 */
	__u8 dozes_every;		/* so many writes too, as if the CPU had been called away */
	__u8 profile;			/* enum sim_profile */
	__u8 grounded;			/* DB0-3 of a 4-bit bus are tied low, not left open */
	__u8 expander;			/* enum sim_expander */
	__u8 leftover;			/* seed for an MCP230xx's and a light chip's registers */
	__u8 iocon;			/* what an earlier program left in that register */
	__u8 light_fet;			/* the light's pin has no transistor base to drag it down */
	__u8 light_address;		/* of a light chip: 0x62, 0x60, 0x30, 0x2d or 0x6b */
	__u8 one_color;			/* the light chip at 0x6b has one LED */
	__u8 pwm;			/* SIM_LINE() of the PWM channel that dims the light */
	__u8 five_volts;		/* ST703x, SSD1311: the supply is not 3.3 V */
	__u8 glyphs;			/* ST703x: 8, or 6 */
	__u8 plain_columns;		/* SSD1311: the glass wants DAh 00h, not 10h */
	__u8 turned;			/* SSD1311: the glass wants scan direction 05h, not 06h */
	__u8 unfolded;			/* Noritake: rows start at 00h, 20h, 40h and 60h */
	__u8 busy_spread;		/* HD44780: a job takes up to this many clock periods less */
	__u8 rom_a02;			/* HD44780: its letters stand on the eighth row */
	__u8 pins[SIM_NR_PINS];		/* SIM_LINE() of the GPIO chip or the expander */
};

static inline __u8 sim_address(const struct sim_config *config)
{
	if (config->address)
		return config->address;
	if (config->model == SIM_AIP31068 || config->model == SIM_ST7032)
		return 0x3e;
	if (config->model >= SIM_ST7036 && config->model <= SIM_SSD1311)
		return 0x3c;
	return config->expander == SIM_MCP23008 || config->expander == SIM_MCP23017 ? 0x20 : 0x27;
}

enum sim_violation {
	SIM_ADDRESS_SETUP,	/* RS, RW or C/D before the strobe */
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_PULSE,		/* a strobe or a reset too short */
	SIM_CYCLE,
	SIM_ACCESS,		/* data sampled before it is valid */
	SIM_BUSY,		/* a byte sent too early, and lost */
	SIM_CLASH,		/* two drivers on the data lines */
	SIM_PROTOCOL,		/* a command, operand or address that the chip forbids */
	SIM_NR_VIOLATIONS
};

/* All since the module was attached, or since SIM_MARK. A 40x4 adds up its halves. */
struct sim_counters {
	__u32 activity;		/* pin writes, pin reads and I2C transfers of any kind */
	__u32 strobes;
	__u32 drives;		/* strobes in which the module drove the data lines */
	__u32 status_reads;
	__u32 instructions;	/* of every kind, the next five included */
	__u32 address_sets;
	__u32 function_sets;
	__u32 clears;
	__u32 homes;
	__u32 display_offs;
	__u32 data_writes;	/* bytes stored in RAM; operands do not count */
	__u32 cgram_writes;	/* those of them that went to CGRAM */
	__u32 data_reads;
	__u32 unchecked;	/* T6963C bytes moved without a "ready" status first */
	__u32 live_glyph_edits;	/* CGRAM bytes changed while a cell showed that slot */
	__u32 changes;		/* times that a cell got another picture */
	__u32 blankings;	/* those in which it went blank */
	__u32 i2c_transfers;
	__u32 i2c_bits;		/* bit times on the wire, start and stop included */
	__u32 i2c_longest;	/* bytes in the longest message */
	__u32 i2c_written;	/* bytes after the address, to any chip of the module */
	__u32 i2c_read;
	__u32 port_changes;	/* bytes that changed an expander's outputs, or a SIM_MEMORY */
	__u32 light_changes;	/* of sim_state.color */
};

struct sim_hd44780 {
	__u8 ddram[128];	/* by address */
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;		/* the address counter points there */
	__u8 shift;		/* net shifts to the left, modulo 80; WS0010: 128 */
	__u8 increment, auto_shift;
	__u8 display, underline, blink;
	__u8 eight_bit, two_lines, tall;
	__u8 pending;		/* half a byte has been moved */
	__u8 table;		/* the instruction set: RE, 2 for the OLED set, or IS */
	__u8 four_lines;	/* NW of a KS0073 or SSD1311 */
	__u8 font;		/* WS0010: FT; SSD1311: 0 to 2 for ROM A to C */
	__u8 garbled;		/* WS0010: in an undefined state, until the power is cut */
};

/* Port B is the high byte. A PCF8574 has only @latch. */
struct sim_port {
	__u16 latch, inputs, pull_ups;
	__u8 iocon;
};

struct sim_t6963c {
	__u16 address;
	__u16 text_home, graphic_home;
	__u8 text_area, graphic_area;
	__u8 offset;
	__u8 cursor_x, cursor_y, cursor_lines;
	__u8 mode;		/* low four bits of the last 8xh command */
	__u8 display;		/* low four bits of the last 9xh command */
	__u8 auto_mode;		/* 0, B0h or B1h */
	__u8 font_width;
};

struct sim_cursor {
	__u8 visible;		/* it is on, and on a cell of the glass; 2 if there are two */
	__u8 row, column;
	__u8 underline;		/* a line, or on a T6963C anything short of a block */
	__u8 block;
	__u8 blink;
};

struct sim_state {
	__s64 changed_ns;	/* CLOCK_MONOTONIC time of the last visible change */
	/*
	 * The longest stretch since SIM_MARK for which the cursor was not where and what it was
	 * at the mark, and the same for the picture as a whole: its shift, lines, font, and being
	 * on. A stretch that still lasts counts, and a return for under 1 ms does not end one.
	 */
	__s64 cursor_away_ns, picture_away_ns;
	struct sim_counters count;
	__u32 pwm_period_ns;
	__u32 violations[SIM_NR_VIOLATIONS];	/* the host's own; SIM_MARK keeps them */
	__u32 excused;				/* those that a fault brought about */
	char first_violation[128];
	__u16 width, height;			/* in dots, with no gaps between cells */
	__u8 columns, rows;
	__u8 cell_width, cell_height;
	__u8 backlight;				/* it is lit at all */
	__u8 light;				/* the highest of @color */
	__u8 color[3];				/* red, green and blue of the light, OLED or VFD */
	__u8 contrast;				/* ST703x: 0 to 63 */
	__u8 readable;				/* whatever the cells hold can be made out */
	__u8 too_dark;				/* if not, it is for too much contrast */
	__u8 fault_pending;			/* a delayed fault has yet to strike */
	struct sim_cursor cursor;
	struct sim_hd44780 hd44780[SIM_CONTROLLERS];
	struct sim_t6963c t6963c;
	struct sim_port port;
	/* The code that each cell shows; that of a space where the display is off. */
	__u8 codes[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
	/* How often each cell has gone blank, up to 255. */
	__u8 blanked[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

/* The character in a cell, without cursor, attribute or graphics. */
struct sim_picture {
	__s64 ns;				/* since when it has shown */
	__u8 row, column;
	__u8 code;
	__u8 from_cgram;
	__u8 dots[SIM_MAX_GLYPH_ROWS];		/* top row first, lowest bit at the right */
};

enum sim_fault_kind {
	SIM_SETTLE,		/* from now on, every violation is the host's again */
	SIM_STRAY_STROBE,	/* a write strobe with the pins as they are */
	SIM_LOST_STROBE,
	SIM_INSTRUCTION,	/* executes @arg; B0h leaves a T6963C in auto mode */
	SIM_SCRAMBLE,		/* all of the RAM, from the seed @arg */
	SIM_POWER_CUT,		/* off and on again */
	SIM_UNPLUG,
	SIM_PLUG_IN,
	SIM_STUCK_BUSY,		/* while @arg is 1 */
	SIM_I2C_ERRORS,		/* the next @arg transfers break off half way */
	SIM_STUCK_LOW,		/* data pin @arg */
	SIM_STUCK_HIGH,
	SIM_OPEN,
	SIM_SHORT,		/* data pins @arg and @arg2; low wins */
	SIM_MEND_LINES,
	SIM_NR_FAULTS
};

/*
 * A fault excuses busy, clash and protocol violations until SIM_SETTLE, since
 * the host cannot know of it. It excuses bus timing only if it has reset an
 * MCP230xx, which then takes a stream of port states for its other registers.
 */
struct sim_fault {
	__u32 kind;
	__u32 arg, arg2;
	__u32 after;		/* strobes to let pass first */
	__u32 controller;	/* which half of a 40x4 */
};

/* One step of SIM_PLAY, which drives the pins with exact timing and no host. */
struct sim_step {
	__u32 wait_ns;		/* since the previous step */
	__u32 levels;		/* a bit for each enum sim_pin */
	__u8 released;		/* data lines that the host leaves alone */
	__u8 sample;		/* read the data lines, and change nothing */
	__u8 data;		/* what was read */
};

struct sim_buffer {
	__u64 data;
	__u32 size;		/* in bytes */
	__u32 blink;		/* SIM_DOTS: the phase in which blinking things show otherwise */
};

/* A code in ASCII: '*' for CGRAM, and '?' for any other that has no such character. */
static inline char sim_ascii(enum sim_model model, unsigned int code)
{
	if (model == SIM_PG24064 ? code >= 0x80 : code < 0x10)
		return '*';
	if (model == SIM_PG24064)
		code += ' ';
	return code >= ' ' && code <= '~' ? code : '?';
}

#define SIM_ATTACH	_IOW('L', 0xe0, struct sim_config)
#define SIM_DETACH	_IO('L', 0xe1)
#define SIM_STATE	_IOR('L', 0xe2, struct sim_state)
#define SIM_MARK	_IO('L', 0xe3)	/* zeroes the counters and forgets the history */
#define SIM_FAULT	_IOW('L', 0xe4, struct sim_fault)
#define SIM_PRESS	_IO('L', 0xea)	/* holds the buttons with a bit for their enum sim_pin */
#define SIM_FORGIVE	_IO('L', 0xeb)	/* forgets the violations so far */
/* These move a bouncing switch between that line of the module's GPIO chip and ground. */
#define SIM_CLOSE	_IO('L', 0xec)
#define SIM_RELEASE	_IO('L', 0xed)
/* These return the number of bytes that they filled in. */
#define SIM_PLAY	_IOW('L', 0xe5, struct sim_buffer)	/* struct sim_step[] */
#define SIM_DOTS	_IOW('L', 0xe6, struct sim_buffer)	/* a byte a dot, 1 is dark */
#define SIM_RAM		_IOW('L', 0xe7, struct sim_buffer)	/* T6963C */
#define SIM_CELLS	_IOW('L', 0xe8, struct sim_buffer)	/* struct sim_picture[], by rows */
#define SIM_CHANGES	_IOW('L', 0xe9, struct sim_buffer)	/* the same, oldest first */

#endif /* LCDSIM_H */
