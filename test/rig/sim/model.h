/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated module, layer by layer:
 *
 *	gpio.c ---------------> wires.c -> bus.c -> hd44780.c or t6963c.c -> glass.c
 *	i2c.c -> expander.c ----^                   ^
 *	      -> native.c --------------------------'
 *	      -> light.c <- pwm.c
 *
 * switches.c puts buttons and knobs on the lines of gpio.c.
 *
 * Nothing runs by itself. Each event brings its time along, and whatever takes
 * time is a deadline to compare later events with.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "hd44780-state.h"
#include "lcdsim.h"

#define GPIO_LINES	54
#define EXPANDER_LINES	16
#define PWM_CHANNELS	4
#define STROBES		2	/* E and E2, or WR and RD */
#define DATA_PINS	0xffU
#define PIN(name)	((u32)BIT(SIM_##name))
#define COLOR_PINS	(PIN(RED) | PIN(GREEN) | PIN(BLUE))
#define BUTTON_PINS	((u32)GENMASK(SIM_LEFT, SIM_SELECT))
#define FONT_ROWS	8

struct sim_module;

/**
 * struct sim_host_state - a GPIO chip or an I2C adapter
 * @modules: those attached to it
 * @requested: GPIO lines that have a consumer
 * @outputs: GPIO lines that it drives
 * @levels: their output latches
 * @bias: GPIO lines that it pulls up; it pulls the others down
 * @grounded: GPIO lines whose switch is closed
 * @chip: the GPIO chip, while it is bound
 * @owners: for each GPIO line, its one module, unless that takes note of the time of every call
 */
struct sim_host_state {
	struct list_head modules;
	u64 requested, outputs, levels, bias, grounded;
	struct gpio_chip *chip;
	struct sim_module *owners[GPIO_LINES];
};

/**
 * struct sim_wires - what lies between the host and the module's pins
 * @pins_of_line: the pins on each line of the host
 * @wired: pins that have a line; like the masks below, a bit for each enum sim_pin
 * @resting: pins that are high when nothing drives them
 * @driven: pins that the host drives
 * @levels: the host's output latches
 * @bias: pins that the host pulls up
 * @pressed: buttons that are held down
 * @link_ns: when a posted link last carried something
 * @turn_ns: how long a change of direction stalls the CPU
 * @faulty: one of the next four is in use
 * @stuck_low: data pins shorted to ground
 * @stuck_high: data pins shorted to the supply
 * @open: data pins cut off from their lines
 * @shorted: for each data pin, the pins that it touches
 */
struct sim_wires {
	u32 pins_of_line[GPIO_LINES];
	u32 wired, resting;
	u32 driven, levels, bias, pressed;
	s64 link_ns;
	u32 turn_ns;
	bool faulty;
	u8 stuck_low, stuck_high, open;
	u8 shorted[8];
};

/**
 * struct sim_strobe - one pulse, as a controller sees it
 * @index: which of the STROBES
 * @began: on the bus clock
 * @select: RS or C/D is high
 * @reading: it is a read
 * @inherited: it was under way at power-up, and the host did not start it
 * @blameless: a fault left it under way, so the host cannot know how to end it
 * @stray: noise made it, and it gets through even to a busy controller
 * @lost: the controller does not notice it
 * @data: what the host wrote, or what the controller puts out
 * @drive: the data pins that the controller drives
 */
struct sim_strobe {
	unsigned int index;
	s64 began;
	bool select, reading;
	bool inherited, blameless, stray, lost;
	u8 data, drive;
};

/**
 * struct sim_bus - the module's pins and their timing
 * @limits: from the module's datasheet
 * @clock: the module's time less what config.call_ns leaves out; times below are on it
 * @discount: what is to be left out of the next interval
 * @levels: of all the pins
 * @active: a bit for each strobe that is under way
 * @drive: the data pins that the module drives
 * @output: their levels
 * @clashing: the present clash has been counted
 * @address_changed: RS, RW or C/D
 * @data_changed: any data pin
 * @address_held: until when the address must stay
 * @data_held: until when the data must stay
 * @data_valid: from when @output may be sampled
 * @released: from when the module has surely let go of the data pins
 * @reset_began: when RESET fell
 * @strobes: the latest of each
 */
struct sim_bus {
	const struct sim_limits *limits;
	s64 clock, discount;
	u32 levels;
	unsigned int active;
	u8 drive, output;
	bool clashing;
	s64 address_changed, data_changed;
	s64 address_held, data_held, data_valid, released, reset_began;
	struct sim_strobe strobes[STROBES];
};

/**
 * struct sim_faults - what has been done to the module
 * @delayed: counts down its "after" while @pending
 * @pending: @delayed has yet to strike
 * @excusing: there has been a fault since the last SIM_SETTLE
 * @blind: it has left the host unable to know which pins its bytes move
 * @unplugged: the module is not there
 * @stuck_busy: its status always says busy
 * @losing: a bit for each strobe whose next pulse gets lost
 * @i2c_errors: transfers that are still to break off
 */
struct sim_faults {
	struct sim_fault delayed;
	bool pending, excusing, blind, unplugged, stuck_busy;
	unsigned int losing, i2c_errors;
};

/**
 * struct sim_watch - how long something has been out of place
 * @value: what it is now
 * @home: what it was at the mark
 * @left_ns: when the latest stretch began
 * @back_ns: when it ended
 * @longest_ns: of those that have ended
 */
struct sim_watch {
	u32 value, home;
	s64 left_ns, back_ns, longest_ns;
};

/**
 * struct sim_glass - the characters on show, and their history
 * @changed_ns: when anything visible last changed
 * @cursor: its place and shape
 * @picture: what moves or changes all cells at once
 * @columns: whole cells in a row
 * @rows: whole cells in a column
 * @changes: pictures given since the mark, of which @history keeps the first
 * @cells: by rows
 * @blanked: how often each of @cells went blank
 * @history: oldest first
 */
struct sim_glass {
	s64 changed_ns;
	struct sim_watch cursor, picture;
	unsigned int columns, rows;
	unsigned int changes;
	struct sim_picture cells[SIM_MAX_ROWS * SIM_MAX_COLUMNS];
	u8 blanked[SIM_MAX_ROWS * SIM_MAX_COLUMNS];
	struct sim_picture history[SIM_HISTORY];
};

/**
 * struct t6963c - that controller and its RAM
 * @reg: its registers
 * @operands: the last two, the older in the low byte
 * @nr_operands: how many came since the last command, up to two
 * @latch: what a read of data will give
 * @latched: a command has filled @latch
 * @error: status bit 6
 * @checked: the host has seen a "ready" status since the last byte
 * @in_reset: RESET is low
 * @ready_ns: when it takes the next byte
 * @ram: the display RAM
 */
struct t6963c {
	struct sim_t6963c reg;
	u16 operands;
	u8 nr_operands, latch;
	bool latched, error, checked, in_reset, waiting;
	s64 ready_ns;
	u8 ram[SIM_T6963C_RAM];
};

/**
 * struct sim_i2c_chip - a kind of chip that answers on I2C
 * @lines: how many it has for a module's pins
 * @power_on: resets it, or with a seed gives it what an earlier program left
 * @write: takes the byte at this place in a message
 * @read: gives one
 * @answers: whether it acknowledges its address; NULL if it always does
 */
struct sim_i2c_chip {
	unsigned int lines;
	void (*power_on)(struct sim_module *m, u32 seed);
	void (*write)(struct sim_module *m, unsigned int place, u8 byte);
	u8 (*read)(struct sim_module *m, unsigned int place);
	bool (*answers)(struct sim_module *m, bool reading);
};

/**
 * struct sim_i2c_port - the chip at a module's own I2C address
 * @shown: what a test gets to see of an expander
 * @pointer: the register that the next byte is for
 * @reg: the registers
 * @control: the last control byte to a controller with its own I2C
 * @in_payload: the next byte is not another
 * @hung: it answers nothing until the power is cut
 */
struct sim_i2c_port {
	struct sim_port shown;
	u8 pointer, reg[256];
	u8 control;
	bool in_payload, hung;
};

/**
 * struct sim_light - a module's light
 * @color: what it gives off
 * @own_level: how bright it is when nothing else dims it
 * @chip: that drives it, or NULL
 * @pointer: the register that the next byte is for
 * @reg: the chip's registers
 * @latched: the duties that an SN3193 has taken over from them
 * @ready_ns: when the chip's reset is over
 * @sda_low_ns: for how long SDA has been low
 */
struct sim_light {
	u8 color[3], own_level;
	const struct light_chip *chip;
	u8 pointer, reg[256], latched[3];
	s64 ready_ns;
	u32 sda_low_ns;
};

/**
 * struct sim_controller - a kind of controller
 * @address_pins: those that say what a strobe means
 * @select_pin: the one of them that picks a register
 * @strobe_pins: those that make the strobes
 * @pull_ups: pins that are high when left alone, or when strapped
 * @configure: fills in the defaults and checks the size
 * @strobes: which strobes these levels make active
 * @reads: whether that strobe is a read, at these levels
 * @output: a read begins; sets the strobe's data and drive
 * @complete: a strobe ends
 * @control: RESET or FS changed
 * @power_on: starts from nothing
 * @execute: obeys an instruction, busy or not
 * @scramble: fills the RAM with noise
 * @describe: fills in the size, cursor and registers
 * @cell_dots: one row of dots of a cell as the eye sees it, lowest bit at the right
 */
struct sim_controller {
	u32 address_pins, select_pin, strobe_pins, pull_ups;
	int (*configure)(struct sim_config *config);
	unsigned int (*strobes)(u32 levels);
	bool (*reads)(u32 levels, unsigned int index);
	void (*output)(struct sim_module *m, struct sim_strobe *strobe);
	void (*complete)(struct sim_module *m, const struct sim_strobe *strobe);
	void (*control)(struct sim_module *m);
	void (*power_on)(struct sim_module *m, enum sim_start start);
	void (*execute)(struct sim_module *m, unsigned int unit, u8 instruction);
	void (*scramble)(struct sim_module *m, u32 seed);
	void (*describe)(const struct sim_module *m, struct sim_state *state);
	u8 (*cell_dots)(const struct sim_module *m, unsigned int column, unsigned int y,
			bool blink);
};

/**
 * struct sim_module - a simulated module
 * @node: in its host's list
 * @config: with the defaults filled in
 * @controller: its kind; NULL while the socket is empty
 * @i2c_chip: what answers at its address; NULL on GPIO
 * @now: CLOCK_MONOTONIC time of the latest event, which can lie a little ahead
 * @wires: see struct sim_wires
 * @bus: see struct sim_bus
 * @port: see struct sim_i2c_port
 * @light: see struct sim_light
 * @faults: see struct sim_faults
 * @count: since the mark
 * @violations: the host's own
 * @excused: those that a fault brought about
 * @first_violation: in words
 * @hd44780: the controllers of a character module
 * @t6963c: that of a graphic one
 * @glass: last, since attaching does not clear its history
 */
struct sim_module {
	struct list_head node;
	struct sim_config config;
	const struct sim_controller *controller;
	const struct sim_i2c_chip *i2c_chip;
	s64 now;
	struct sim_wires wires;
	struct sim_bus bus;
	struct sim_i2c_port port;
	struct sim_light light;
	struct sim_faults faults;
	struct sim_counters count;
	u32 violations[SIM_NR_VIOLATIONS], excused;
	char first_violation[sizeof_field(struct sim_state, first_violation)];
	union {
		struct hd44780 hd44780[SIM_CONTROLLERS];
		struct t6963c t6963c;
	};
	struct sim_glass glass;
};

static inline bool on_expander(const struct sim_config *config)
{
	return config->host >= SIM_I2C_100K;
}

static inline bool has_own_i2c(const struct sim_config *config)
{
	return config->model >= SIM_AIP31068 && config->model <= SIM_SSD1311;
}

/* device.c */

/* Guards every host and module, and is held around all that follows. Innermost. */
extern spinlock_t sim_lock;
extern bool sim_panicked;
extern struct sim_host_state sim_hosts[SIM_NR_HOSTS];
/* These two are called without it. */
struct sim_host_state *sim_host_of(struct device *dev);
void sim_sleep_until(s64 ns);

/* gpio.c, i2c.c */
extern struct platform_driver sim_gpio_driver, sim_i2c_driver;
void gpio_connect(struct sim_module *m);
void gpio_find_owners(struct sim_host_state *host);

/* switches.c; both sleep */
int switches_add_chip(struct sim_host_state *host, struct gpio_chip *chip);
int switches_move(struct sim_host_state *host, unsigned long line, bool closed);

/* expander.c, native.c */
extern const struct sim_i2c_chip sim_expanders[SIM_NR_EXPANDERS], sim_native;

/* light.c */
extern const struct sim_i2c_chip sim_light_chip;
const struct light_chip *light_chip_at(u8 address);
void light_overhear(struct sim_module *m, u8 byte, u32 bit_ns);
void light_update(struct sim_module *m);
void light_describe(const struct sim_module *m, struct sim_state *state);

/* pwm.c */
struct sim_pwm {
	u32 period_ns;
	u8 duty;	/* of 255 */
};

extern struct sim_pwm sim_pwm[PWM_CHANNELS];
extern struct platform_driver sim_pwm_driver;

/* wires.c */
int wires_check(const struct sim_config *config, unsigned int lines);
void wires_init(struct sim_module *m);
u32 wires_pins(const struct sim_module *m, u64 lines);
u32 wires_at_module(const struct sim_module *m);
void wires_drive(struct sim_module *m, u32 driven, u32 levels);
u32 wires_sample(struct sim_module *m, u32 pins);

/* The levels at the module's pins if no wire is faulty. */
static inline u32 wires_sound_levels(const struct sim_wires *w)
{
	return (w->driven & w->levels) | (~w->driven & (w->resting | w->bias));
}

/* bus.c */
void bus_init(struct sim_module *m);
void bus_advance(struct sim_module *m, s64 ns);
void bus_update(struct sim_module *m, u32 levels);
void bus_adopt(struct sim_module *m, u32 levels);
void bus_sampled(struct sim_module *m);
__printf(3, 4) void bus_violation(struct sim_module *m, enum sim_violation kind,
				  const char *fmt, ...);

/*
 * Between strobes, and once the hold times are over, the data pins may do as they like:
 * no module has a set-up time longer than its pulse width.
 */
static inline bool bus_is_resting(const struct sim_bus *bus)
{
	return !bus->active && bus->clock >= bus->data_held && bus->clock >= bus->released &&
	       !bus->clashing;
}

/* fault.c */
void fault_power_on(struct sim_module *m, enum sim_start start, u32 leftover);
int fault_inject(struct sim_module *m, const struct sim_fault *fault);
void fault_strike_if_due(struct sim_module *m);
void fault_noise(void *buffer, size_t size, u32 seed);

/* hd44780.c, t6963c.c */
extern const struct sim_controller sim_hd44780, sim_t6963c;

/* glass.c */
void glass_resize(struct sim_module *m, unsigned int columns, unsigned int rows);
void glass_show(struct sim_module *m, unsigned int cell, struct sim_picture *picture);
void glass_pose(struct sim_module *m, u32 cursor, u32 picture);
void glass_mark(struct sim_module *m);
void glass_describe(const struct sim_module *m, struct sim_state *state);
void glass_dots(const struct sim_module *m, const struct sim_state *state, bool blink, u8 *dots);

static inline void glass_touch(struct sim_module *m)
{
	m->glass.changed_ns = m->now;
}

/* font.c */
extern u8 hd44780_roms[NR_ROMS][256][FONT_ROWS], t6963c_rom[128][FONT_ROWS];
void font_init(void);

#endif /* SIM_MODEL_H */
