// SPDX-License-Identifier: GPL-2.0
/*
 * The T6963C, as the planes and controls that the core deals in. The 8 KB of RAM hold:
 *
 *	0000h	text, styles and graphics, one after another
 *	1BFEh	the signature
 *	1C00h	CG RAM, for codes 80h to FFh
 *
 * The controller looks for styles where it looks for graphics. Giving each its
 * own place makes a change of blend two commands, and keeps the picture.
 */
#include <linux/device.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "controller.h"
#include "rom.h"

#define GLYPH_BASE	0x80
#define CGRAM_SIZE	(T6963C_GLYPH_SLOTS * LCDTERM_GLYPH_ROWS)
#define CGRAM_HOME	(SZ_8K - CGRAM_SIZE)
#define CGRAM_OFFSET	(CGRAM_HOME >> 11)
#define SIGNATURE_HOME	(CGRAM_HOME - 2)

static_assert(SIGNATURE_HOME == T6963C_RAM_FREE);

/* A new address is four commands and two operands, which take as long as 10 bytes. */
#define GAP		9
#define BURST		160

#define ATTR_INHIBIT	0x03
#define ATTR_REVERSE	0x05
#define ATTR_BLINK	0x08

#define ATTR(style)	((style) & LCDTERM_CONCEAL ? ATTR_INHIBIT :		\
			 ((style) & LCDTERM_REVERSE ? ATTR_REVERSE : 0) |	\
			 ((style) & LCDTERM_BLINK ? ATTR_BLINK : 0))

static const u8 style_codes[LCDTERM_NR_STYLES] = {
	ATTR(0), ATTR(1), ATTR(2), ATTR(3), ATTR(4), ATTR(5), ATTR(6), ATTR(7),
	ATTR(8), ATTR(9), ATTR(10), ATTR(11), ATTR(12), ATTR(13), ATTR(14), ATTR(15),
};

static const u8 modes[] = {
	[LCDTERM_BLEND_OR]		= T6963C_MODE_OR,
	[LCDTERM_BLEND_XOR]		= T6963C_MODE_XOR,
	[LCDTERM_BLEND_AND]		= T6963C_MODE_AND,
	[LCDTERM_BLEND_ATTRIBUTE]	= T6963C_MODE_ATTRIBUTE,
};

static const struct lcdterm_rom *const roms[] = { &lcdterm_rom_t6963c, NULL };

/*
 * Floating data lines can pass for a ready status, but not for two bytes that
 * differ in every bit. An LCD that has lost its RAM fails this check too.
 */
static const u8 signature[] = { 0xa5, 0x5a };

static bool is_signed(struct t6963c_link *link)
{
	u8 found[sizeof(signature)];

	t6963c_read_ram(link, SIGNATURE_HOME, found, sizeof(found));
	return !link->error && !memcmp(found, signature, sizeof(found));
}

static void check_signature(struct t6963c_link *link)
{
	if (!is_signed(link))
		link->error = link->error ?: -ENXIO;
}

static unsigned int t6963c_locate(const void *ctx, unsigned int row, unsigned int column)
{
	const struct t6963c *t = ctx;

	return row * t->pitch + column;
}

/* Returns 1 if the LCD turns out to have lost its memory. */
static int set_up(struct t6963c *t, bool cold)
{
	struct t6963c_link *link = &t->link;

	if (cold)
		t6963c_bus_power_up(&link->bus);
	t6963c_resync(link);
	/* RAM is random until the core has filled it. */
	if (cold)
		t6963c_command(link, T6963C_DISPLAY);

	t6963c_set_register(link, T6963C_TEXT_HOME, t->home[LCDTERM_TEXT]);
	t6963c_set_register(link, T6963C_TEXT_AREA, t->pitch);
	t6963c_set_register(link, T6963C_GRAPHIC_AREA, t->pitch);
	t6963c_set_register(link, T6963C_OFFSET_REGISTER, CGRAM_OFFSET);
	t->stale = true;

	if (!link->read_back || (!cold && is_signed(link)))
		return link->error;

	t6963c_measure(link);
	t6963c_write_ram(link, SIGNATURE_HOME, signature, sizeof(signature));
	check_signature(link);
	return link->error ?: !cold;
}

static int t6963c_reset(void *ctx, const struct lcdterm_controls *controls, bool cold)
{
	struct t6963c *t = ctx;
	int ret = set_up(t, cold);

	/* RESET blanks the display, so it is used only when a warm start has failed. */
	if (ret < 0 && !cold && t->link.bus.reset.width && !lcdterm_panicking)
		ret = set_up(t, true) ?: 1;
	return ret;
}

static int t6963c_write(void *ctx, enum lcdterm_plane plane, unsigned int offset,
			const u8 *data, unsigned int len)
{
	struct t6963c *t = ctx;

	t6963c_write_ram(&t->link, t->home[plane] + offset, data, len);
	return t->link.error;
}

static int t6963c_read(void *ctx, enum lcdterm_plane plane, unsigned int offset,
		       u8 *data, unsigned int len)
{
	struct t6963c *t = ctx;

	t6963c_read_ram(&t->link, t->home[plane] + offset, data, len);
	return t->link.error;
}

static bool is_blanked(const struct t6963c *t)
{
	return READ_ONCE(t->blanked) && !lcdterm_panicking;
}

/* With no dark dot the graphics are off, or a power cut would leave noise behind the text. */
static bool shows_picture(const struct t6963c *t, enum lcdterm_blend blend)
{
	return (t->inked || blend == LCDTERM_BLEND_AND) && !lcdterm_panicking;
}

static struct t6963c_registers registers_for(const struct t6963c *t,
					     const struct lcdterm_controls *controls)
{
	bool styled = controls->blend == LCDTERM_BLEND_ATTRIBUTE;
	struct t6963c_registers regs = t->sent;

	regs.graphic_home = t->home[styled ? LCDTERM_STYLES : LCDTERM_GRAPHICS];
	regs.mode = modes[controls->blend];
	regs.display = T6963C_DISPLAY;
	if (is_blanked(t) || !controls->display)
		return regs;

	regs.display |= T6963C_DISPLAY_TEXT;
	if (styled || (controls->graphics && shows_picture(t, controls->blend)))
		regs.display |= T6963C_DISPLAY_GRAPHIC;
	/* A hidden cursor stays where it was, which costs nothing. */
	if (!controls->underline && !controls->block)
		return regs;

	regs.display |= T6963C_DISPLAY_CURSOR | (controls->blink ? T6963C_DISPLAY_BLINK : 0);
	regs.cursor_pointer = controls->row << 8 | controls->column;
	regs.cursor_pattern = T6963C_CURSOR_LINES(controls->block ? LCDTERM_GLYPH_ROWS : 1);
	return regs;
}

static void send_registers(struct t6963c *t, const struct t6963c_registers *regs)
{
	struct t6963c_link *link = &t->link;

	if (t->stale || regs->graphic_home != t->sent.graphic_home)
		t6963c_set_register(link, T6963C_GRAPHIC_HOME, regs->graphic_home);
	if (t->stale || regs->mode != t->sent.mode)
		t6963c_command(link, regs->mode);
	if (t->stale || regs->cursor_pointer != t->sent.cursor_pointer)
		t6963c_set_register(link, T6963C_CURSOR_POINTER, regs->cursor_pointer);
	if (t->stale || regs->cursor_pattern != t->sent.cursor_pattern)
		t6963c_command(link, regs->cursor_pattern);
	if (t->stale || regs->display != t->sent.display)
		t6963c_command(link, regs->display);

	t->sent = *regs;
	t->stale = false;
}

static int t6963c_finish(void *ctx, const struct lcdterm_controls *controls)
{
	struct t6963c *t = ctx;
	struct t6963c_link *link = &t->link;
	const struct t6963c_registers regs = registers_for(t, controls);

	send_registers(t, &regs);
	if (link->read_back && link->active)
		check_signature(link);
	t6963c_settle(link);
	return link->error;
}

static bool t6963c_draw(void *ctx, u8 *graphics, bool threshold)
{
	struct t6963c *t = ctx;

	t6963c_picture_draw(&t->picture, threshold, graphics);
	t->inked = memchr_inv(graphics, 0, t->pitch * t->picture.height);
	return t->inked;
}

static int t6963c_light(void *ctx, const struct lcdterm_controls *controls)
{
	struct lcdterm_controls wanted = *controls;
	struct t6963c *t = ctx;

	wanted.backlight &= !is_blanked(t);
	return lcdterm_light_set(&t->light, &wanted);
}

static const struct lcdterm_ops t6963c_ops = {
	.locate	= t6963c_locate,
	.reset	= t6963c_reset,
	.write	= t6963c_write,
	.read	= t6963c_read,
	.finish	= t6963c_finish,
	.draw	= t6963c_draw,
	.light	= t6963c_light,
};

int t6963c_init(struct device *dev, struct t6963c *t, struct lcdterm_info *info)
{
	const struct t6963c_picture *picture = &t->picture;
	const unsigned int pitch = DIV_ROUND_UP(picture->width, picture->font_width);
	const unsigned int needed = T6963C_RAM_NEEDED(pitch, picture->height);
	const unsigned int rows = picture->height / LCDTERM_GLYPH_ROWS;
	const unsigned int columns = picture->width / picture->font_width;
	const unsigned int text_size = pitch * rows;

	if (needed > T6963C_RAM_FREE)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-pixels, display-height-pixels: %ux%u at font width %u needs %u bytes of RAM, and there are %u\n",
				     picture->width, picture->height, picture->font_width, needed,
				     T6963C_RAM_FREE);

	t->pitch = pitch;
	t->home[LCDTERM_TEXT] = 0;
	t->home[LCDTERM_STYLES] = text_size;
	t->home[LCDTERM_GRAPHICS] = 2 * text_size;
	t->home[LCDTERM_CGRAM] = CGRAM_HOME;
	t->sent.cursor_pattern = T6963C_CURSOR_LINES(1);

	*info = (struct lcdterm_info) {
		.ops = &t6963c_ops,
		.ctx = t,
		.controller = "t6963c",
		.roms = roms,
		.rom = roms[0],
		.style_codes = style_codes,
		.advice = "check its supply, RESET, and the RD, WR, CE, C/D and data lines",
		.plane_size = {
			[LCDTERM_TEXT] = text_size,
			[LCDTERM_CGRAM] = CGRAM_SIZE,
			[LCDTERM_STYLES] = text_size,
			[LCDTERM_GRAPHICS] = pitch * picture->height,
		},
		.rows = rows,
		.columns = columns,
		.line_length = columns,
		.cell_width = picture->font_width,
		.glyph_base = GLYPH_BASE,
		.glyph_codes = T6963C_GLYPH_SLOTS,
		.gap = GAP,
		.burst = BURST,
		.spins = true,
	};
	return 0;
}
