const log = [];
const add = (a, b) => a * b;
function power(num) {
  return Math.pow(num, 2) + 1;
}
function twice(f, x, y) {
  return f(f(x, y), y);
}
const math = 3, maximum = 1, x = 10;
log.push(add(2, 5) + 1, power(math), twice(Math.pow, 2, 3) + x, twice(Math.max, maximum, 9));
console.log(log, Infinity, ((_extra) => _extra)(4, 5));
