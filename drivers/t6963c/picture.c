// SPDX-License-Identifier: GPL-2.0
#include <linux/bitfield.h>
#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "picture.h"

#define TILE		8
#define MID_GREY	128

/* The order in which the dots of a tile turn light, on the way from black to white. */
static const u8 bayer[TILE][TILE] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

unsigned int t6963c_line_length(const struct t6963c_picture *picture, unsigned int depth)
{
	return DIV_ROUND_UP(picture->width * depth, BITS_PER_BYTE);
}

void t6963c_picture_set(struct t6963c_picture *picture, void *pixels, unsigned int depth)
{
	mutex_lock(&picture->lock);
	picture->pixels = pixels;
	picture->depth = depth;
	memset(pixels, depth == 1 ? 0 : 0xff, picture->height * t6963c_line_length(picture, depth));
	mutex_unlock(&picture->lock);
}

void t6963c_picture_drop(struct t6963c_picture *picture, const void *pixels)
{
	mutex_lock(&picture->lock);
	if (picture->pixels == pixels)
		picture->pixels = NULL;
	mutex_unlock(&picture->lock);
}

/* From 0 to 255, with the weights of ITU-R BT.601. */
static unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static unsigned int brightness(const void *line, unsigned int x, unsigned int depth)
{
	const u32 pixel = depth == 16 ? ((const u16 *)line)[x] : ((const u32 *)line)[x];

	if (depth == 16)
		return luma(FIELD_GET(0xf800, pixel) * 255 / 31, FIELD_GET(0x07e0, pixel) * 255 / 63,
			    FIELD_GET(0x001f, pixel) * 255 / 31);
	return luma(FIELD_GET(0xff0000, pixel), FIELD_GET(0xff00, pixel), FIELD_GET(0xff, pixel));
}

/* A dot depends only on its own pixel and position, so a part that is still is not sent again. */
static u8 reduce(const void *line, unsigned int depth, unsigned int x, unsigned int count,
		 const u8 *order)
{
	u8 dots = 0;

	for (unsigned int i = 0; i < count; i++, x++)
		if (brightness(line, x, depth) < (order ? 4 * order[x % TILE] + 2 : MID_GREY))
			dots |= BIT(i);
	return dots;
}

static u8 extract(const u8 *line, unsigned int x, unsigned int count)
{
	const unsigned int skip = x % BITS_PER_BYTE;
	const u8 *byte = line + x / BITS_PER_BYTE;
	unsigned int dots = byte[0];

	if (skip + count > BITS_PER_BYTE)
		dots |= byte[1] << BITS_PER_BYTE;
	return (dots >> skip) & (BIT(count) - 1);
}

static void draw_line(const struct t6963c_picture *picture, const u8 *line, const u8 *order,
		      u8 *graphics)
{
	const unsigned int width = picture->width, cell = picture->font_width;
	const unsigned int depth = picture->depth;

	for (unsigned int x = 0; x < width; x += cell) {
		const unsigned int count = min(cell, width - x);
		const u8 dots = depth == 1 ? extract(line, x, count) :
					     reduce(line, depth, x, count, order);

		/* The controller has the leftmost dot in the highest bit that the font uses. */
		*graphics++ = bitrev8(dots) >> (BITS_PER_BYTE - cell);
	}
}

void t6963c_picture_draw(struct t6963c_picture *picture, bool threshold, u8 *graphics)
{
	const unsigned int pitch = DIV_ROUND_UP(picture->width, picture->font_width);

	mutex_lock(&picture->lock);
	for (unsigned int y = 0; picture->pixels && y < picture->height; y++)
		draw_line(picture, picture->pixels + y * t6963c_line_length(picture, picture->depth),
			  threshold ? NULL : bayer[y % TILE], graphics + y * pitch);
	mutex_unlock(&picture->lock);
}
