const $ = 1, $$ = 2, _$ = 3, a$b = 4, a_b = 5, __proto = 6, __name__ = 7;
const $scale = ($x) => $x * $$;
console.log($, $$, _$, a$b, a_b, __proto, __name__, $scale(21));
