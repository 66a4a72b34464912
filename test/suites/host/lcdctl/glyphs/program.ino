#include <LiquidCrystal.h>
#define COLUMNS 16

const int rowPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
const uint8_t rowStart[] = {0x00, 0x40, 0x14, 0x54};
const char *days[] = {"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
struct place { int x, y; } home = {0, 1};
LiquidCrystal lcd(7, 8, 9, 10, 11, 12, 13);

/* byte old[8] = {1, 2, 3, 4, 5, 6, 7, 8}; */
const byte shapes[2][8] PROGMEM = {
  {14, 17, 17, 14, 4, 6, 4, 7}, // a key
  {
    B00000, B01010, B11111, B11111,
    B01110, B00100, B00000, B00000 // a heart :)
  },
};

void setup() {
  char line[17] = {0};
  for (int i = 0; i < 2; i++) {
    lcd.createChar(i, shapes[i]);
  }
  lcd.print('{');
}
