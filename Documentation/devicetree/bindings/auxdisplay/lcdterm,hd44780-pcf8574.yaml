# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character module behind a PCF8574, MCP23008 or MCP23017

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description: |
  Eight pins of the expander, numbered 0 to 7 here, carry a 4-bit bus and the
  backlight switch. On an MCP23017 they are port B, and port A has the buttons
  and the red and green lights of Adafruit's Pi Plate. The defaults are:

                                 DB4-7    RS  R/W   E  light
    PCF8574, the common board    4 5 6 7  0   1     2  3
    MCP23008, Adafruit's         3 4 5 6  1   none  2  7
    MCP23017, the Pi Plate       4 3 2 1  7   6     5  0 (blue, on when low)

allOf:
  - $ref: lcdterm,hd44780-common.yaml#
  - if:
      not:
        properties:
          compatible:
            const: lcdterm,hd44780-pcf8574
    then:
      properties:
        lcdterm,read-back: false
  - if:
      required:
        - lcdterm,enable2-pin
    then:
      properties:
        lcdterm,read-back: false
        display-height-chars:
          const: 4

properties:
  compatible:
    enum:
      - lcdterm,hd44780-pcf8574
      - lcdterm,hd44780-mcp23008
      - lcdterm,hd44780-mcp23017

  reg:
    description: 0x20 to 0x27, or 0x38 to 0x3f on a PCF8574A.
    maxItems: 1

  lcdterm,chip:
    description: The LCD's controller.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010, ks0073, pt6314, noritake, noritake-uw4j]
    default: hd44780

  lcdterm,bus-frequency:
    description:
      The speed of the I2C bus in Hz, where its adapter states none. Without
      either, the driver allows for 1 MHz, which is safe but slow.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 10000
    maximum: 3400000

  lcdterm,data-pins:
    description: The port pins of DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  lcdterm,rs-pin:
    description: The port pin of RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  lcdterm,rw-pin:
    description: The port pin of R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  lcdterm,enable-pin:
    description: The port pin of E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  lcdterm,enable2-pin:
    description:
      The port pin of the second E of a 40x4. If it is that of R/W, the LCD's
      R/W is taken to be grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  lcdterm,backlight-pin:
    description: The port pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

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
