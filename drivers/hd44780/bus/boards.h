/* SPDX-License-Identifier: GPL-2.0 */
/* The probe of each kind of I2C board. */
#ifndef LCDTERM_HD44780_BOARDS_H
#define LCDTERM_HD44780_BOARDS_H

struct i2c_client;

int hd44780_pcf8574_probe(struct i2c_client *client);
int hd44780_mcp23008_probe(struct i2c_client *client);
int hd44780_mcp23017_probe(struct i2c_client *client);
/* Leaves the chip of this &struct i2c_client as other programs expect to find it. */
void hd44780_mcp230xx_release(void *client);
/* @name is that of the chip. */
int hd44780_native_probe(struct i2c_client *client, const char *name);

#endif /* LCDTERM_HD44780_BOARDS_H */
