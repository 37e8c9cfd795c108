const float = 7, len = [1, 2, 3], type = 'mine', print = (str) => console.log(str + '!');
function max(list) {
  let min = list[0];
  for (const int of list) min = Math.max(min, int);
  return min;
}
print(type);
console.log(max(len), len.length, float / 2, Math.min(float, 2));
