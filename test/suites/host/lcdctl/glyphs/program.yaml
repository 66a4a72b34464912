esphome:
  name: door
  comment: Grandma's door (front)

sensor:
  - platform: adc
    filters:
      - calibrate_linear:
          - 0.0 -> 0.0
          - 1.0 -> 3.3

display:
  - platform: lcd_pcf8574
    dimensions: 16x2
    user_characters:
      - position: 5
        data:
          - 0b01110
          - 0b10001
          - 0b10001  # the hole
          - 0b01110
          - 0b00100
          - 0b00110
          - 0b00100
          - 0b00111
      - data: [0, 10, 31, 31, 14, 4, 0, 0]
        position: 2
    lambda: |-
      int at[] = {0, 1};
      it.printf(at[0], at[1], "\x05 %.1f", id(volts).state);
