// Python takes the micro sign and Greek mu for one letter, and the ligature for two.
const µ = 'micro', μ = 'mu', ﬁle = 1, file = 2;
console.log(µ, μ, ﬁle, file);
const smile = 'a😀"\\\n';
console.log(smile.length, smile, '😀' < '\uffff', [smile, "it's"]);
for (const é of 'a😀b') console.log(é, é.length);
