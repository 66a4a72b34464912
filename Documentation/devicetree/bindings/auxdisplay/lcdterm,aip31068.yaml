# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character module whose controller has its own I2C

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description:
  The AiP31068 of Grove, Waveshare and DFRobot boards, Sitronix's ST7032 and
  ST7036, and Solomon's SSD1311, which is also sold as the US2066.

allOf:
  - not:
      required:
        - lcdterm,read-back
  - $ref: lcdterm,hd44780-common.yaml#
  - if:
      properties:
        compatible:
          const: lcdterm,aip31068
    then:
      properties:
        lcdterm,rom:
          enum: [a00, a02, st7066-0b, cyrillic]
        lcdterm,supply-5v: false
  - if:
      properties:
        compatible:
          enum: ["sitronix,st7032", "sitronix,st7036"]
    then:
      properties:
        lcdterm,rom:
          const: st7032
        display-height-chars:
          maximum: 3
    else:
      properties:
        lcdterm,follower-gain: false
        lcdterm,glyphs: false
  - if:
      properties:
        compatible:
          const: solomon,ssd1311
    then:
      properties:
        lcdterm,rom:
          enum: [st7032, us2066-a, us2066-b]
    else:
      properties:
        lcdterm,sequential-columns: false
        lcdterm,upside-down: false

properties:
  compatible:
    enum:
      - lcdterm,aip31068
      - sitronix,st7032
      - sitronix,st7036
      - solomon,ssd1311

  reg:
    description: 0x3c to 0x3f.
    maxItems: 1

  lcdterm,bus-frequency:
    description:
      The speed of the I2C bus in Hz, where its adapter states none. Without
      either, the driver allows for 1 MHz, which is safe but slow.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 10000
    maximum: 3400000

  lcdterm,light-address:
    description:
      The I2C address of the chip that drives the board's light, which also says
      which chip it is. Without this, no other address is written to.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x2d, 0x30, 0x60, 0x62, 0x6b]

  lcdterm,light-mono:
    description: The light chip at 0x6b has one LED, on its first output.
    type: boolean

  lcdterm,light-milliamp:
    description:
      The current of each LED of the light chip at 0x6b. DFRobot uses 10, and
      Waveshare 42.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [10, 42]
    default: 10

  lcdterm,supply-5v:
    description: The module runs on 5 V, not 3.3 V.
    type: boolean

  lcdterm,follower-gain:
    description:
      The coarse setting of the contrast. The default suits the commonest
      module with that chip, number of rows and supply.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  lcdterm,glyphs:
    description: How many glyphs the module's maker has wired CGRAM for.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 6
    maximum: 8
    default: 8

  lcdterm,sequential-columns:
    description: The panel's columns are wired in order, as on the NHD-0216AW and -0216MW.
    type: boolean

  lcdterm,upside-down:
    description: The panel is mounted the other way up, as on some 20x4 modules.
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

        lcd@3e {
            compatible = "lcdterm,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            lcdterm,light-address = <0x62>;
        };

        oled@3c {
            compatible = "solomon,ssd1311";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
