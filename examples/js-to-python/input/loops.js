let i = 'kept';
let total = 0;
for (let i = 0, j = 9; i < j; i++, j--) {
  if (i % 2 === 1) continue;
  let seen;
  for (let i = 0; ; i++) {
    if (i > 2) break;
    seen = (seen || 0) + i;
  }
  total += seen * j;
}
while (total > 10) {
  const i = 7;
  total -= i;
}
console.log(i, total);
