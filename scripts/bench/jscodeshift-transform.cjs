// The like of `--rename x=posX,y=posY`, as jscodeshift's users write it.
module.exports = ({ source }, { jscodeshift }) => {
  const root = jscodeshift(source);
  root.findVariableDeclarators('x').renameTo('posX');
  root.findVariableDeclarators('y').renameTo('posY');
  return root.toSource();
};
