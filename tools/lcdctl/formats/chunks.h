/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chunks of a PNG file. libpng inflates all that is compressed in one, needed or not, and
 * 32 MiB can hold 32 GiB. These keep that work in proportion to the picture.
 */
#ifndef CHUNKS_H
#define CHUNKS_H

#include "input.h"

/* A copy of @png with only the chunks that affect its dots. The copy's data is to be freed. */
struct input chunks_needed(const struct input *png);
/* Whether the picture data inflates to far more than any picture of this size has. */
bool chunks_overflow(const struct input *png, size_t width, size_t height);

#endif /* CHUNKS_H */
