const { Board, LCD } = require('johnny-five');

const lcd = new LCD({ pins: [7, 8, 9, 10, 11, 12], rows: 2, cols: 16 });
const corner = [1, 15];
const pictures = {
  key: [' ### ', '#   #', '#   #', ' ### ', '  #  ', '  ## ', '  #  ', '  ###'],
};

new Board().on('ready', () => {
  lcd.createChar('key', pictures.key);
  lcd.createChar('heart', [0, 10, 31, 31, 14, 4, 0, 0]);
  lcd.cursor(...corner).print(`it's ${name.replace(/[()]/g, '')}`);
});
