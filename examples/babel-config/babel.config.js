module.exports = {
  // In a project that depends on alphaname, the string 'alphaname/babel' will do.
  plugins: [[require.resolve('alphaname/babel'), { target: 'python' }]],
};
