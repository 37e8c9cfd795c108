# JavaScript's values: a number is a float, a string holds UTF-16 code units, undefined is None.
# What this runtime cannot do exactly as node does, it refuses.
import decimal
import fractions
import math
import re
import sys

sys.setrecursionlimit(20000)
HOLE = object()

def stop(what):
    raise RuntimeError(f"js-to-python: {what} is not supported")

def truthy(x):
    return type(x) is list or (x == x and bool(x))

def num(x):
    if type(x) in (float, bool): return float(x)
    if x is None: return math.nan
    if type(x) is not str or re.search(r"[^ -~]|^ *0[xobXOB]", x): stop("making a number of an array, a function, or a string like '0x10' or '1\\n'")
    if re.fullmatch(r" *[-+]?(Infinity|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?) *", x): return float(x)
    return math.nan if x.strip() else 0.0

def as_text(x):
    if type(x) is str: return x
    if x is None: return "undefined"
    if type(x) is bool: return "true" if x else "false"
    if type(x) is list: return ",".join("" if item is None else as_text(item) for item in elements(x))
    if type(x) is not float: stop("printing a function")
    if not math.isfinite(x): return "NaN" if x != x else "Infinity" if x > 0 else "-Infinity"
    if x == 0: return "0"
    return format(decimal.Decimal(repr(x)).normalize(), "f" if 1e-6 <= abs(x) < 1e21 else "e")

def primitive(x):
    return as_text(x) if type(x) is list else x

def add(a, b):
    a, b = primitive(a), primitive(b)
    return as_text(a) + as_text(b) if str in (type(a), type(b)) else num(a) + num(b)

def divide(a, b):
    return a / b if b != 0 else a * math.copysign(math.inf, b)

def remainder(a, b):
    return math.fmod(a, b) if b != 0 and math.isfinite(a) else math.nan

def power(a, b):
    if b == 0: return 1.0
    if a != a or b != b or (-math.inf < a < 0 and b % 1 > 0): return math.nan
    if b == 2: return a * a
    if b == -1: return divide(1.0, a)
    if b == 0.5 and a > 0: return math.sqrt(a)
    if math.isfinite(a) and b % 1 == 0 and abs(b) < 1100 and (a != 0 or b > 0):
        exact = fractions.Fraction(a) ** int(b)
        if abs(exact) >= 2 ** 1024: return math.inf if exact > 0 else -math.inf
        if abs(exact) <= sys.float_info.max and a ** b == exact: return a ** b
    stop("a power that node and Python may round differently")

def compare(a, b):
    a, b = primitive(a), primitive(b)
    if type(a) is not str or type(b) is not str: a, b = num(a), num(b)
    return -1 if a < b else 1 if a > b else 0 if a == b else math.nan

def same(a, b):
    if callable(a) and callable(b): stop("comparing functions")
    return a is b if type(a) is list else type(a) is type(b) and a == b

def alike(a, b):
    return same(a, b) if type(a) is type(b) or a is None or b is None else compare(a, b) == 0

def extreme(choose, start, values):
    values = [start, *map(num, values)]
    return math.nan if any(x != x for x in values) else choose(values, key=lambda x: (x, math.copysign(1, x)))

def maximum(*values):
    return extreme(max, -math.inf, values)

def minimum(*values):
    return extreme(min, math.inf, values)

def replacing(new, old):
    """Passing the old value fails if the variable is not yet declared, as the assignment must."""
    return new

def length(x):
    if type(x) not in (list, str): stop("the length of anything but an array or a string")
    return float(len(x))

def at(x, i):
    if type(x) not in (list, str): stop("indexing anything but an array or a string")
    if type(i) is not float: stop("an index that is not a number")
    item = x[int(i)] if len(x) > i >= 0 and i % 1 == 0 else None
    return None if item is HOLE else item

def put(x, i, value):
    if type(x) is not list or type(i) is not float or i < 0 or i % 1 != 0: stop("setting this property")
    x.extend([HOLE] * (int(i) + 1 - len(x)))
    x[int(i)] = value
    return value

def push(x, *values):
    x.extend(values)
    return length(x)

def elements(x):
    if type(x) is str: return re.findall(r"(?s)[\ud800-\udbff][\udc00-\udfff]|.", x)
    return (None if item is HOLE else item for item in x)

def log(*values):
    if len(values) > 1 and type(values[0]) is str and re.search("%[sdifjoOc%]", values[0]): stop("a format string")
    units = " ".join(x if type(x) is str else shown(x, ()) for x in values).encode("utf-16-le", "surrogatepass")
    sys.stdout.buffer.write(units.decode("utf-16-le", "replace").encode() + b"\n")

def shown(x, around):
    """A value as console.log lays it out, inside the arrays around it."""
    if type(x) is str: return quoted(x)
    if type(x) is not list: return "-0" if repr(x) == "-0.0" else as_text(x)
    if any(item is HOLE for item in x) or any(x is outer for outer in around): stop("printing holes or a cycle")
    if not x or len(around) > 2: return "[Array]" if x else "[]"
    margin = 2 * len(around)
    cells = [shown(item, (*around, x)) for item in x[:100]]
    more = [f"... {len(x) - 100} more item{'s' * (len(x) > 101)}"] * (len(x) > 100)
    rows = in_columns(cells, len(more), margin, all(type(item) is float for item in x[:101])) + more
    flat = ", ".join(rows)
    if len(rows) == len(cells + more) and len(flat) + margin + 13 <= 80 and "\n" not in flat: return f"[ {flat} ]"
    edge = "\n" + " " * margin
    return f"[{edge}  " + f",{edge}  ".join(rows) + f"{edge}]"

def in_columns(cells, extra, margin, numeric):
    if len(cells) <= 6: return cells
    if max("".join(cells)) >= "\u0300" or "\n" in "".join(cells): stop("printing this array in columns")
    total, widest = sum(len(cell) + 2 for cell in cells), max(map(len, cells)) + 2
    if widest * 3 + margin >= 80 or (total / widest <= 5 and widest > 8): return cells
    biased = max(widest - 3 - math.sqrt(widest - total / (len(cells) + extra)), 1)
    count = min(int(math.sqrt(2.5 * biased * len(cells)) / biased + 0.5), (80 - margin) // widest, 12)
    if count <= 1: return cells
    widths = [max(map(len, cells[column::count]), default=0) for column in range(count)]
    pad = lambda cell, width: cell.rjust(width) + ", " if numeric else (cell + ", ").ljust(width + 2)
    return ["".join(map(pad, cells[i:i + count], widths)).rstrip()[:-1] for i in range(0, len(cells), count)]

def quoted(x):
    if re.search("[\0-\b\v-\x1f\x7f-\x9f]", x) or ("\n" in x and len(x) > 60) or len(x) > 10000:
        stop("printing this string in an array")
    x.encode("utf-16-le", "surrogatepass").decode("utf-16-le")  # Fails on half a surrogate pair.
    mark = "'" if "'" not in x else '"' if '"' not in x else "`" if "`" not in x and "${" not in x else "'"
    return mark + x.replace("\\", "\\\\").replace("\n", "\\n").replace("\t", "\\t").replace(mark, "\\" + mark) + mark
