import { type TargetDefinition, words } from '../definition';

export const definition: TargetDefinition = {
  name: 'lua',
  version: '5.1 to 5.4',
  keywords: words(`
    and break do else elseif end false for function goto if in local nil not or repeat return then true
    until while`),
  builtins: words(`
    _ENV _G _VERSION arg assert bit32 collectgarbage coroutine debug dofile error gcinfo getfenv getmetatable
    io ipairs load loadfile loadstring math module newproxy next os package pairs pcall print rawequal rawget
    rawlen rawset require select self setfenv setmetatable string table tonumber tostring type unpack utf8
    warn xpcall`),
  convention: 'snake_case',
  kinds: {
    constant: { convention: 'UPPER_CASE' },
    class: { convention: 'PascalCase' },
    type: { convention: 'PascalCase' },
    constructor: { convention: 'PascalCase' },
  },
};
