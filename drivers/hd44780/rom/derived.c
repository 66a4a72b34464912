// SPDX-License-Identifier: GPL-2.0
/*
 * ROMs that share runs of codes with other ROMs. A code that is in neither the chart nor a piece
 * is never used for text, whatever it shows: no source gives it, or the sources disagree.
 */
#include "rom.h"

/* Also ROM C of the US2066. Below 10h an LCD may have CGRAM; F9h and FAh are in doubt. */
const struct lcdterm_rom lcdterm_rom_st7032 = {
	.name = "st7032",
	.pieces = (const struct lcdterm_rom_piece[]){
		{ 0x10, 0x1f, &lcdterm_rom_st7066_0b, 0xd0 },
		{ 0x20, 0x7f, &lcdterm_rom_a00, 0x20 },
		{ 0x80, 0x9f, &lcdterm_rom_st7066_0b, 0x80 },
		{ 0xa0, 0xdf, &lcdterm_rom_a00, 0xa0 },
		{ 0xe0, 0xf8, &lcdterm_rom_st7066_0b, 0xa0 },
		{ 0xfb, 0xff, &lcdterm_rom_st7066_0b, 0xbb },
		{}
	},
};

const struct lcdterm_rom lcdterm_rom_us2066_a = {
	.name = "us2066-a",
	.chart = {
		/*	 0123456789abcdef */
		[0x1] = "���������������█",
		[0x2] = "����¤�����������",
		[0x4] = "¡���������������",
		[0x5] = "�����������ÄÖÑÜ§",
		[0x6] = "¿���������������",
		[0x7] = "�����������äöñüà",
		[0xa] = "@�$�������������",
		[0xc] = "����_�����������",
		[0xf] = "����������[\\]{|}",
	},
	.pieces = (const struct lcdterm_rom_piece[]){
		{ 0x20, 0x7a, &lcdterm_rom_a00, 0x20 },
		{}
	},
};

const struct lcdterm_rom lcdterm_rom_us2066_b = {
	.name = "us2066-b",
	.chart = {
		/*	 0123456789abcdef */
		[0x6] = "`���������������",
		[0x8] = "АБВГДЕЖЗИЙКЛМНОП",
		[0x9] = "РСТУФХЦЧШЩЪЫЬЭЮЯ",
	},
	.pieces = (const struct lcdterm_rom_piece[]){
		{ 0x20, 0x7e, &lcdterm_rom_st7066_0b, 0x20 },
		{}
	},
};

const struct lcdterm_rom lcdterm_rom_ws0010_cyrillic = {
	.name = "ws0010-cyrillic",
	.chart = {
		/*	 0123456789abcdef */
		[0x1] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x8] = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0x9] = "àáâãäåæçèéêëìíîï",
	},
	.pieces = (const struct lcdterm_rom_piece[]){
		{ 0x20, 0xff, &lcdterm_rom_cyrillic, 0x20 },
		{}
	},
};
