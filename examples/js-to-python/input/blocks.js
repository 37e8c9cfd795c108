let x = 'outer';
{
  let x = 'middle';
  {
    const x = 'inner';
    console.log(x);
  }
  console.log(x);
}
console.log(x);
function pick(x) {
  if (x > 0) {
    let x = -1;
    console.log(x);
  } else if (x < 0) console.log('negative');
  else return;
  return x;
}
console.log(pick(5), pick(-5), pick(0));
