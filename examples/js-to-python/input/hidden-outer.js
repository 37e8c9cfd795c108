const limit = 10;
function clamp(value) {
  if (value > limit) {
    const limit = 99;
    console.log('over', limit);
  }
  return Math.min(value, limit);
}
console.log(clamp(3), clamp(30));
{
  const Math = [1], console_ = 2;
  console.log(Math.length, console_);
}
