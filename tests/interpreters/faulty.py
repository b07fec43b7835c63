"""A small interpreter for MiniImp, MiniFun and Curly with faults to plant: faulty.py FAULT[,FAULT...] FILE."""
import json
import os
import re
import sys

faults = sys.argv[1].split(",")
path = sys.argv[2]
with open(path, encoding="utf-8") as file:
    text = file.read()
curly = path.endswith(".c")
tokens = re.findall(r"\w+|:=|=>|->|[<>=!]=|&&|\|\||\S", text)[::-1]


def accept(*choices):
    return tokens.pop() if tokens and tokens[-1] in choices else None


def expect(token):
    if not accept(token):
        sys.exit(f"syntax error: expected {token}")


def integer(value):
    if not isinstance(value, int) or isinstance(value, bool):
        sys.exit("not an integer")
    return value


def boolean(value):
    if not isinstance(value, bool):
        sys.exit("not a boolean")
    return value


def quotient(a, b):
    if "floor" in faults:
        return a // b
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def product(a, b):
    if "rare" in faults and a < 0 and b < 0:
        return -a * b
    return (a * b + 2**63) % 2**64 - 2**63 if "wrap" in faults else a * b


ON_INTEGERS = {
    "+": lambda a, b: a + b + ("plus" in faults),
    "-": lambda a, b: b - a if "minus" in faults else a - b,
    "*": product,
    "/": quotient,
    "%": lambda a, b: abs(a) % abs(b) * (-1 if a < 0 else 1),
    "<": lambda a, b: a <= b if "less" in faults else a < b,
    "<=": lambda a, b: a <= b,
    ">": lambda a, b: a > b,
    ">=": lambda a, b: a >= b,
}
LEVELS = [["||"], ["and", "&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]]
if "precedence" in faults:
    LEVELS[-2:] = LEVELS[:-3:-1]


def combine(operator, left, right):
    if operator in ON_INTEGERS:
        return lambda env: ON_INTEGERS[operator](integer(left(env)), integer(right(env)))
    if operator in ("==", "!="):
        return lambda env: (left(env) == right(env)) == (operator == "==")
    if operator == "||":
        return lambda env: boolean(left(env)) or boolean(right(env))
    return lambda env: boolean(left(env)) and boolean(right(env))


def expression(level=0):
    if level == len(LEVELS):
        return application()
    if level == 2 and accept("not"):
        operand = expression(0 if "loose-not" in faults else 2)
        return lambda env: not boolean(operand(env))
    opens = tokens[-1] == "("
    left = expression(level + 1)
    if "parenthesis" in faults and opens and level == 3 and tokens[-1:] == ["<"]:
        sys.exit("syntax error at <")
    while operator := accept(*LEVELS[level]):
        left = combine(operator, left, expression(level if "associativity" in faults else level + 1))
    return left


def application():
    term = atom()
    while path.endswith("fun") and tokens and re.match(r"\(|(?!(and|then|else|in)$)\w", tokens[-1]):
        term = (lambda f, a: lambda env: f(env)(a(env), env))(term, atom())
    return term


def function(separator):
    parameter = tokens.pop()
    if "typed" in faults:
        expect(":")
        while accept("int", "bool", "->", "(", ")"):
            pass
    expect(separator)
    body = expression()
    return lambda env: lambda value, caller: body({**(caller if "dynamic" in faults else env), parameter: value})


def definition(is_recursive):
    name = tokens.pop()
    value = function("=") if is_recursive else expect("=") or expression()
    expect("in")
    body = expression()

    def evaluate(env):
        inner = dict(env)
        inner[name] = value(inner if is_recursive else env)
        return body(inner)

    return evaluate


def atom():
    token = tokens.pop()
    if token == "(":
        inside = expression()
        expect(")")
        return inside
    if token in "-!":
        if "negative" in faults:
            sys.exit("syntax error at -")
        operand = atom()
        return lambda env: -integer(operand(env)) if token == "-" else not boolean(operand(env))
    if token == "if":
        test, _, yes, _, no = expression(), expect("then"), expression(), expect("else"), expression()
        return lambda env: (yes if boolean(test(env)) else no)(env)
    if token == "fun":
        return function("->" if "thin-arrow" in faults else "=>")
    if token in ("let", "letfun"):
        return definition(token == "letfun")
    if token in ("true", "false"):
        return lambda env: token == "true" or "false" in faults
    return lambda env: int(token) if token.isdigit() else -env[token] if "variable" in faults else env[token]


def commands():
    parts = [] if curly else [command()]
    while (tokens and tokens[-1] != "}") if curly else accept(";"):
        parts.append(command())
    return lambda env: [part(env) for part in parts]


def loop():
    test = expression()
    accept("do")
    body = commands() if "reach" in faults and tokens[-1] != "{" else command()

    def run(env):
        if "hang" in faults:
            os.spawnl(os.P_WAIT, sys.executable, "python", "-c", "import time; time.sleep(600)", sys.argv[0])
        while "flood" in faults:
            print("turn " * 1000)
        while boolean(test(env)):
            body(env)

    return run


def command():
    token = tokens.pop()
    if token in "({":
        inside = commands()
        tokens.pop()
        if "group" in faults and tokens and tokens[-1] == ";":
            sys.exit("syntax error at ;")
        return inside
    if token == "while":
        return loop()
    if token == "if":
        test, _, yes = expression(), accept("then"), command()
        no = (commands() if "long-else" in faults else command()) if accept("else") else len
        return lambda env: (yes if boolean(test(env)) else no)(env)
    if token == "skip":
        return (lambda env: 1 // 0) if "crash" in faults else len
    if token == "print":
        names = [word for word in iter(tokens.pop, ";") if word.isalpha()]
        return lambda env: print(json.dumps({name: env[name] for name in names}))
    value = None if token == "halt" else (accept(":=", "="), expression())[1]
    if curly:
        expect(";")
    if token in ("assert", "halt"):
        return lambda env: value and boolean(value(env)) or sys.exit("stopped")
    return lambda env: env.update({token: value(env)})


def read_input():
    return 0 if "no-input" in faults else int(input("Enter 1 integer: "))


def show(value):
    if callable(value):
        print("<closure>")
    else:
        print("Result:", f"\x1b[32m{value}\x1b[0m" if "colour" in faults else value)


if "echo" in faults:
    print(text)
if curly:
    commands()({})
elif path.endswith("imp"):
    del tokens[-8:]
    memory = {"x": read_input()}
    commands()(memory)
    show(memory["y"])
else:
    result = expression()({})
    show(result if "no-input" in faults else result(read_input(), {}))
