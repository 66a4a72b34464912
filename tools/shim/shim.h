/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's hardware-free files take from the kernel, for lcdctl and the host tests. */
#ifndef SHIM_H
#define SHIM_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;

#define ARRAY_SIZE(a)		(sizeof(a) / sizeof((a)[0]))
#define BIT(n)			(1UL << (n))
#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))
#define GENMASK(high, low)	((2UL << (high)) - (1UL << (low)))
#define hweight32(bits)		__builtin_popcount(bits)
#define fallthrough		__attribute__((__fallthrough__))
#define __packed		__attribute__((__packed__))

#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)
#define swap(a, b)		do { __auto_type _t = (a); (a) = (b); (b) = _t; } while (0)

#define GFP_KERNEL		0
#define kcalloc(n, size, gfp)	((void)(gfp), calloc(n, size))
#define kzalloc(size, gfp)	kcalloc(1, size, gfp)
#define kfree(pointer)		free(pointer)
#define kvcalloc		kcalloc
#define kvfree			kfree

#define __inline_bsearch	bsearch
#define sort(base, n, size, compare, ...)	qsort(base, n, size, compare)

/* A test that wants to see the calls defines this, and the function. */
#ifdef SHIM_OWN_COND_RESCHED
void cond_resched(void);
#else
#define cond_resched()		((void)0)
#endif

#define BITS_PER_LONG		(CHAR_BIT * sizeof(long))
#define BITS_TO_LONGS(bits)	DIV_ROUND_UP(bits, BITS_PER_LONG)
#define DECLARE_BITMAP(name, n)	unsigned long name[BITS_TO_LONGS(n)]
#define bitmap_zero(map, bits)	memset(map, 0, BITS_TO_LONGS(bits) * sizeof(long))
#define __set_bit(n, map)	__assign_bit(n, map, true)
#define __clear_bit(n, map)	__assign_bit(n, map, false)

static inline bool test_bit(size_t n, const unsigned long *map)
{
	return map[n / BITS_PER_LONG] >> n % BITS_PER_LONG & 1;
}

static inline void __assign_bit(size_t n, unsigned long *map, bool on)
{
	map[n / BITS_PER_LONG] ^= (unsigned long)(test_bit(n, map) != on) << n % BITS_PER_LONG;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline int hex_to_bin(unsigned char ch)
{
	return isdigit(ch) ? ch - '0' : isxdigit(ch) ? tolower(ch) - 'a' + 10 : -1;
}

#endif /* SHIM_H */
