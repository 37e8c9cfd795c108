function sorted(list) {
  for (let end = list.length - 1; end > 0; end--) {
    for (let range = 0; range < end; range++) {
      if (list[range] <= list[range + 1]) continue;
      const del = list[range];
      list[range] = list[range + 1];
      list[range + 1] = del;
    }
  }
  return list;
}
const array = [5, -3, 80, 1, 1000, 2, 7];
let index = 0;
array[index++] += 10;
console.log(array[index]++, --array[index], array.push(4), array[-1], array[99]);
console.log(sorted(array), [[1, [2, [3]]], [], 'a', true]);
