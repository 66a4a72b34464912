# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character module of the HD44780 family, on any bus

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

allOf:
  - $ref: lcdterm,common.yaml#

properties:
  display-width-chars:
    description: Columns on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Cells of display RAM that belong to each row, seen or not. As for
      hit,hd44780, the default is 40 with up to two rows, and otherwise the
      number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  lcdterm,rom:
    description:
      The controller's character set. A WS0010 or an SSD1311 has several, and is
      switched to this one. The default is us2066-a for a KS0073, st7032 for an
      ST7032, an ST7036 or an SSD1311, and otherwise a00.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, cyrillic, ws0010-cyrillic, st7032, us2066-a, us2066-b]

  lcdterm,linear-row:
    description:
      A 16x1 module has one run of addresses. Without this, it is taken to be
      the common kind, whose right half is the controller's second line.
    type: boolean

  lcdterm,charlcd:
    description: Start with the protocol of the hit,hd44780 driver.
    type: boolean

  lcdterm,read-back:
    description:
      The module may drive the data lines, so the busy flag and the RAM can be
      read. A 5 V module then puts 5 V on them. Without this nothing is read,
      even if R/W is wired.
    type: boolean

  clock-frequency:
    description: The slowest oscillator that timed waits allow for.
    default: 190000

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  pwms:
    description: Dims the backlight.
    maxItems: 1

  label:
    description: A name that tells this display from others.

required:
  - display-width-chars
  - display-height-chars

additionalProperties: true
