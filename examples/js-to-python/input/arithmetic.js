const as = -7, or = 2;
console.log(as % or, as / or, 1 / 0, 0 / 0, -0, 0 * as, as % 7, 2 ** 53 + 1, 0.1 + 0.2, 1e21, 1e-7);
console.log(as - (or - 1), as - or - 1, -(as * or), -as * or, - -as, (-or) ** 3, 2 ** -2);
console.log('n' + 1 + 2, 1 + 2 + 'n', true + true, [1, [2]] + '', '6' * '7', '10' < '9', '10' < 9);
console.log(true === 1, true == 1, [] === [], !![], !'', 0 || 'x', 3 && [], Math.max(), Math.min(0, -0));
