const getters = [];
{
  let value = 'first';
  getters.push(() => value);
}
{
  let value = 'second';
  getters.push(function () {
    value += '!';
    return value;
  });
}
for (const get of getters) console.log(get(), get());
