function describe(arrPrices, strCurrency) {
  const currency = strCurrency.toUpperCase();
  const numTotal = arrPrices.reduce((numSum, numPrice) => numSum + numPrice, 0);
  return { numTotal, label: `${numTotal} ${currency}` };
}

console.log(describe([3, 4], 'eur'));
