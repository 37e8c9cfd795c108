const def = 1, lambda = 2, None = 3, True = 4, pass = 'pass', def_ = 5;
function from(is, not, and) {
  const global = is + not;
  let nonlocal = global * and;
  return nonlocal - def_;
}
console.log(def, lambda, None, True, pass, from(def, lambda, None), true, undefined);
