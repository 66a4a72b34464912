# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character module on a PCF8574 I2C backpack

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description:
  The expander's port pins P0 to P7, numbered 0 to 7 here, carry a 4-bit bus and
  the backlight switch. The defaults are those of the common board.

allOf:
  - $ref: lcdterm,hd44780-common.yaml#

properties:
  compatible:
    const: lcdterm,hd44780-pcf8574

  reg:
    description: 0x20 to 0x27 on a PCF8574, 0x38 to 0x3f on a PCF8574A.
    maxItems: 1

  lcdterm,data-pins:
    description: The port pins of DB4 to DB7, by default 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  lcdterm,rs-pin:
    description: The port pin of RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  lcdterm,rw-pin:
    description: The port pin of R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  lcdterm,enable-pin:
    description: The port pin of E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  lcdterm,backlight-pin:
    description: The port pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  lcdterm,backlight-active-low:
    description: The backlight is on while its port pin is low.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "lcdterm,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        /* An mjkdz board */
        lcd@20 {
            compatible = "lcdterm,hd44780-pcf8574";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            lcdterm,data-pins = <0 1 2 3>;
            lcdterm,enable-pin = <4>;
            lcdterm,rw-pin = <5>;
            lcdterm,rs-pin = <6>;
            lcdterm,backlight-pin = <7>;
            lcdterm,backlight-active-low;
        };
    };
