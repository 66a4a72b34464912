# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character module, on any bus

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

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
    description: The controller's character set.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, cyrillic]
    default: a00

  lcdterm,linear-row:
    description:
      A 16x1 module has one run of addresses. Without this, it is taken to be
      the common kind, whose right half is the controller's second line.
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

  label:
    description: A name that tells this display from others.

required:
  - display-width-chars
  - display-height-chars

additionalProperties: true
