console.log(early, twice(4));
var early = 'late';
function twice(n) {
  for (var k = 0; k < 2; k++) var sum = (sum || 0) + n;
  {
    function twice2() {
      return k;
    }
    let sum = 'hidden';
    console.log(twice2(), sum);
  }
  return sum;
}
console.log(early);
