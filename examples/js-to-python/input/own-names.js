const fact = 'not a function';
const run = function fact(n) {
  return n <= 1 ? 1 : n * fact(n - 1);
};
const even = (n) => n === 0 || odd(n - 1);
const odd = (n) => n !== 0 && even(n - 1);
const both = (f, g) => [f(), g()];
console.log(run(5), run(25), fact, even(3000));
console.log(both(function f() { return 1; }, function f() { return 2; }));
