let count = 100;
function counter(step) {
  let count = 0;
  {
    let step = 1000;
    count += step;
  }
  return () => {
    const bump = () => (count += step);
    bump();
    return count++;
  };
}
function reset() {
  count = 0;
}
const next = counter(2);
console.log(next(), next(), count);
reset();
console.log(count);
