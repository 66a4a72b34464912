/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the lcdterm core and a controller.
 *
 * To the core, a controller is a few planes of byte-wide memory and a set of
 * controls. The core decides what every byte should be and sends the ones that
 * differ; the controller knows how to get them there.
 */
#ifndef LCDTERM_H
#define LCDTERM_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include <lcdterm-limits.h>

struct device;
struct lcdterm;
struct lcdterm_info;

#define LCDTERM_GLYPH_ROWS	8
#define LCDTERM_ROM_CODES	256
#define LCDTERM_ROM_ALIASES	4

/* A cell's style is any mix of these. */
#define LCDTERM_REVERSE		BIT(0)
#define LCDTERM_UNDERLINE	BIT(1)
#define LCDTERM_BLINK		BIT(2)
#define LCDTERM_CONCEAL		BIT(3)
#define LCDTERM_NR_STYLES	16

/* A display's abilities: which of the optional controls have an effect, and if it has buttons. */
#define LCDTERM_WITH_LIGHT	BIT(0)
#define LCDTERM_WITH_BRIGHTNESS	BIT(1)
#define LCDTERM_WITH_COLOR	BIT(2)
#define LCDTERM_WITH_CONTRAST	BIT(3)
#define LCDTERM_WITH_BUTTONS	BIT(4)

/* In the order of their bits in what &lcdterm_ops.buttons returns. */
enum lcdterm_button {
	LCDTERM_ENTER,
	LCDTERM_RIGHT,
	LCDTERM_DOWN,
	LCDTERM_UP,
	LCDTERM_LEFT,
	LCDTERM_BACK,
	LCDTERM_NR_BUTTONS
};

/**
 * enum lcdterm_plane - the memories of a controller
 * @LCDTERM_TEXT: a character code for each cell
 * @LCDTERM_CGRAM: LCDTERM_GLYPH_ROWS bytes for each glyph slot, top row first
 * @LCDTERM_STYLES: an attribute for each cell, laid out like the text
 * @LCDTERM_GRAPHICS: dots, in whatever layout the controller draws them
 * @LCDTERM_NR_PLANES: how many there are
 */
enum lcdterm_plane {
	LCDTERM_TEXT,
	LCDTERM_CGRAM,
	LCDTERM_STYLES,
	LCDTERM_GRAPHICS,
	LCDTERM_NR_PLANES
};

enum lcdterm_blend {
	LCDTERM_BLEND_OR,
	LCDTERM_BLEND_XOR,
	LCDTERM_BLEND_AND,
	LCDTERM_BLEND_ATTRIBUTE,	/* styles in place of graphics */
};

/**
 * struct lcdterm_rom - what a character ROM shows
 * @name: as in the "lcdterm,rom" property and the "rom" file
 * @lowered: its letters stand on the last row of a cell, not on the one above
 * @chart: what each code shows, as 16 rows of 16 UTF-8 characters. U+FFFD, or a
 *	NULL row, stands for codes that come from @pieces or are not used for text.
 * @look_alikes: a character of @chart, another that its code may show, a space; and so on
 * @pieces: runs of codes that are as in another ROM, look-alikes included; ends with {}
 */
struct lcdterm_rom {
	const char *name;
	bool lowered;
	const char *chart[LCDTERM_ROM_CODES / 16];
	const char *look_alikes;
	const struct lcdterm_rom_piece *pieces;
};

struct lcdterm_rom_piece {
	u8 first, last;
	const struct lcdterm_rom *from;
	u8 start;		/* the code in @from that matches @first */
};

/**
 * struct lcdterm_controls - everything on the glass that is not in a plane
 * @rom: the ROM that the text is meant for, which some chips choose by command
 * @blend: how graphics combine with text
 * @color: of the light, as 0xrrggbb
 * @brightness: of the light, while @backlight has it on
 * @contrast: up to LCDTERM_MAX_CONTRAST
 * @row: the cursor's row
 * @column: its column, below &lcdterm_info.line_length
 * @shift: net display shifts to the left, modulo 80
 * @underline: show the cursor as a line
 * @block: show the cursor as a block
 * @blink: blink the cursor, where that is a choice
 * @display: the display is on
 * @graphics: the graphics plane shows
 * @backlight: the light is on; an OLED or a VFD is its own light
 * @one_line: drive one line of the glass only; changes only across a reset
 * @tall: use the 5x10 font in one-line mode; changes only across a reset
 */
struct lcdterm_controls {
	const struct lcdterm_rom *rom;
	enum lcdterm_blend blend;
	u32 color;
	u8 brightness;
	u8 contrast;
	u8 row;
	u8 column;
	u8 shift;
	bool underline;
	bool block;
	bool blink;
	bool display;
	bool graphics;
	bool backlight;
	bool one_line;
	bool tall;
};

/**
 * struct lcdterm_ops - what a controller does for the core
 * @locate: Give a cell's offset in the text plane. Touches no hardware.
 * @reset: Get the LCD to take commands, from any state, and set every register that @write and
 *	@read rely on; the next @finish must then resend all the controls. With
 *	@cold the supply may have only just come up. Without it nothing may
 *	flicker, yet an LCD that lost power must still come back. It may
 *	return 1 if it has found that the LCD's memory is lost.
 * @write: Store bytes in a plane. They may stay queued until @finish.
 * @read: Fetch bytes from a plane; called only with &lcdterm_info.read_back.
 *	Offsets that have no memory behind them are left as they are in @data.
 * @finish: End an update: send the controls that changed, and return when the
 *	LCD has taken everything. With nothing to do, stay off the bus.
 * @draw: Fill the graphics plane, if there is one, and return whether any dot is dark.
 *	Greys are dithered, or with @threshold rounded to black or white.
 * @light: Set the light; or return an error, and try again at the next call. It is
 *	called before and after each update, changed or not, and even while the LCD does
 *	not answer. A light on the LCD's own bus may wait for @finish, and fail there.
 * @resize: Take the LCD to have another size, and correct @info for it; or
 *	return -EINVAL and change nothing. Touches no hardware. Optional.
 * @buttons: Return a bit for each button that is down, or an error. For LCDTERM_WITH_BUTTONS.
 *
 * The calls for a display come one at a time, and may sleep. After an error in any
 * but @light, the next call that reaches the LCD is @reset.
 */
struct lcdterm_ops {
	unsigned int (*locate)(const void *ctx, unsigned int row, unsigned int column);
	int (*reset)(void *ctx, const struct lcdterm_controls *controls, bool cold);
	int (*write)(void *ctx, enum lcdterm_plane plane, unsigned int offset,
		     const u8 *data, unsigned int len);
	int (*read)(void *ctx, enum lcdterm_plane plane, unsigned int offset,
		    u8 *data, unsigned int len);
	int (*finish)(void *ctx, const struct lcdterm_controls *controls);
	bool (*draw)(void *ctx, u8 *graphics, bool threshold);
	int (*light)(void *ctx, const struct lcdterm_controls *controls);
	int (*resize)(void *ctx, struct lcdterm_info *info, unsigned int columns,
		      unsigned int rows);
	int (*buttons)(void *ctx);
};

/**
 * struct lcdterm_info - a display, as its controller describes it
 * @ops: the controller
 * @ctx: first argument of each op
 * @controller: the chip's name, for the "controller" file
 * @roms: the ROMs that the LCD might have, ending in NULL
 * @rom: the one that it starts with
 * @style_codes: the byte in the styles plane for each of the LCDTERM_NR_STYLES
 *	styles, or NULL if styles have no effect
 * @advice: what to tell the owner of an LCD that does not answer
 * @plane_size: bytes in each plane, zero if there is no such plane
 * @byte_ns: about the most that it takes to write or read a byte
 * @power_up_ms: how long the LCD may seem to answer, yet be deaf, after its supply comes up
 * @rows: height in cells
 * @columns: width in cells
 * @line_length: cells that a row has in memory, at least @columns
 * @cell_width: dots across a glyph, 5 to 8
 * @tall_rows: rows of a glyph in the tall font, which takes two slots; zero if
 *	neither the font nor the number of lines can change
 * @glyph_base: the code that shows slot 0
 * @glyph_codes: how many codes show slots; those beyond the last slot start over
 * @gap: the most unchanged bytes that are cheaper to resend than to skip
 * @burst: how many text bytes to send before looking for a newer screen
 * @slice: how many bytes a periodic repair goes over before the next &lcdterm_ops.finish
 *	puts the cursor back; zero if it may go over them all
 * @contrast: what the LCD starts with, unless "lcdterm,contrast" says otherwise
 * @brightness: likewise for "lcdterm,brightness"; zero for the most
 * @abilities: LCDTERM_WITH_ flags
 * @atomic: light, a warm reset, write and finish may be called in a panic: with interrupts
 *	off, whatever call they cut short. They take no lock then, and leave out what needs one
 * @spins: the time between two bytes is too short to sleep in
 * @one_line: the LCD's own setting of &lcdterm_controls.one_line
 * @read_back: the LCD may be read
 * @charlcd: start in the in-tree driver's mode
 */
struct lcdterm_info {
	const struct lcdterm_ops *ops;
	void *ctx;
	const char *controller;
	const struct lcdterm_rom *const *roms;
	const struct lcdterm_rom *rom;
	const u8 *style_codes;
	const char *advice;
	u16 plane_size[LCDTERM_NR_PLANES];
	u32 byte_ns;
	u16 power_up_ms;
	u8 rows;
	u8 columns;
	u8 line_length;
	u8 cell_width;
	u8 tall_rows;
	u8 glyph_base;
	u8 glyph_codes;
	u8 gap;
	u8 burst;
	u8 slice;
	u8 contrast;
	u8 brightness;
	u8 abilities;
	bool atomic;
	bool spins;
	bool one_line;
	bool read_back;
	bool charlcd;
};

/* Starts the LCD, creates /dev/lcdN, and takes over @dev's driver data. */
struct lcdterm *devm_lcdterm_register(struct device *dev, const struct lcdterm_info *info);

/* The ROM called @name, a final newline aside, in a list that ends in NULL; or NULL. */
const struct lcdterm_rom *lcdterm_find_rom(const struct lcdterm_rom *const *roms, const char *name);

/* Has the worker call draw() and finish(), and removes the banner. May sleep. */
void lcdterm_redraw(struct lcdterm *lcd);

/* Waits until the LCD is up to date: 0, -EIO, -ENODEV, or -ERESTARTSYS on a fatal signal. */
int lcdterm_sync(struct lcdterm *lcd);

/* The kernel has panicked: interrupts are off, other CPUs stopped, and nothing may sleep. */
extern bool lcdterm_panicking;

/* The clock for all of lcdterm. The usual one hangs if a panic has cut an update of it short. */
#define lcdterm_now()	((ktime_t)ktime_get_mono_fast_ns())

/*
 * The delay until @time, or the shortest that this machine's timer is safe with. A deadline would
 * not do: it draws nearer if the task is held up before it has set the timer.
 */
#define lcdterm_delay_until(time)	max_t(ktime_t, (time) - lcdterm_now(), lcdterm_min_timer_ns)
extern u32 lcdterm_min_timer_ns;
void lcdterm_timers_init(void);

/* For a bus driver's .shutdown and .pm. */
void lcdterm_shutdown(struct device *dev);
extern const struct dev_pm_ops lcdterm_pm_ops;

#endif /* LCDTERM_H */
