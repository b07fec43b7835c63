"""The workloads in Python. It has no tail calls, so loops and a trampoline stand in for them."""
import sys


def count(n):
    total = 0
    for i in range(1, n + 1):
        total += i
    return total


def nested(n):
    total = 0
    for x in range(n):
        for y in range(n):
            total += (2 if x < y else 1) if x * x + y * y < n * n else -1
    return total


def gcd(n):
    total = 0
    for i in range(1, n + 1):
        for j in range(1, n + 1):
            a, b = i, j
            while b:
                a, b = b, a % b
            total += a
    return total


def collatz(n):
    steps = 0
    for x in range(n, 0, -1):
        while x != 1:
            x = x // 2 if x % 2 == 0 else 3 * x + 1
            steps += 1
    return steps


def overflow(n):
    total = 0
    for i in range(1, n + 1):
        total += i
        if i == 1000000:
            total += 9223372036854775807
        if i == 1001000:
            total -= 9223372036854775807
    return total


def factorial(n):
    product = 1
    for i in range(1, n + 1):
        product *= i
    return product % 1000000007


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def binomial(n):
    def choose(n, k):
        return 1 if k == 0 or k == n else choose(n - 1, k - 1) + choose(n - 1, k)

    return choose(n, n // 2)


def tak(n):
    def go(x, y, z):
        return go(go(x - 1, y, z), go(y - 1, z, x), go(z - 1, x, y)) if y < x else z

    return go(3 * n, 2 * n, n)


def fold(n):
    def fold_down(f, acc, n):
        for i in range(n, 0, -1):
            acc = f(acc, i)
        return acc

    def compose(f, g):
        return lambda x: f(g(x))

    def sum_of(g, n):
        return fold_down(lambda acc, i: acc + g(i), 0, n)

    def double(x):
        return 2 * x

    def successor(x):
        return x + 1

    return (sum_of(compose(double, successor), n) - sum_of(compose(successor, compose(successor, double)), n // 2)
            + fold_down(lambda a, i: i if a < i else a, 0, n))


def cps(n):
    def fib_k(n, k):
        return (lambda: k(n)) if n < 2 else fib_k(n - 1, lambda a: fib_k(n - 2, lambda b: lambda: k(a + b)))

    step = fib_k(n, lambda r: r)
    while callable(step):
        step = step()
    return step


def deep(n):
    return 0 if n < 1 else n + deep(n - 1)


def nestedfold(n):
    def fold_down(f, acc):
        for i in range(n, 0, -1):
            acc = f(acc, i)
        return acc

    return fold_down(lambda total, i: fold_down(lambda a, j: a + j if j < i else a - 1, total), 0)


def ackermann(n, m=3):
    for m in range(m, 0, -1):
        n = 1 if n == 0 else ackermann(n - 1, m)
    return n + 1


def church(n):
    def succ(m):
        return lambda f: lambda x: f(m(f)(x))

    def add(a, b):
        return lambda f: lambda x: a(f)(b(f)(x))

    def times(a, b):
        return lambda f: a(b(f))

    def pred(m):
        return lambda f: lambda x: m(lambda g: lambda h: h(g(f)))(lambda u: x)(lambda u: u)

    total, m = 0, lambda f: lambda x: x
    for _ in range(n):
        m = succ(m)
        total += pred(add(times(m, m), m))(lambda k: k + 1)(0)
    return total


def lists(n):
    def nil(empty, cell):
        return empty

    def cons(head, tail):
        return lambda empty, cell: cell(head, tail)

    def between(low, high):
        return nil if high < low else cons(low, between(low + 1, high))

    def mapped(f, items):
        return items(nil, lambda head, tail: cons(f(head), mapped(f, tail)))

    def filtered(keep, items):
        return items(nil, lambda head, tail: cons(head, filtered(keep, tail)) if keep(head) else filtered(keep, tail))

    def added(total, items):
        return items(total, lambda head, tail: added(total + head, tail))

    total = 0
    for i in range(n, 0, -1):
        total = added(total, filtered(lambda x: x % 2 == 0, mapped(lambda x: x * x, between(i, i + 999))))
    return total


def monad(n):
    def pair(a, b):
        return lambda k: k(a, b)

    def unit(x):
        return lambda state: pair(x, state)

    def bind(m, f):
        return lambda state: m(state)(lambda x, following: f(x)(following))

    def put(state):
        return lambda old: pair(0, state)

    draw = bind(lambda state: pair(state, state), lambda seed: bind(put((seed * 75 + 74) % 65537), lambda u: unit(seed % 10)))

    def walk(depth):
        if depth < 1:
            return draw
        return bind(walk(depth - 1), lambda left: bind(walk(depth - 1), lambda right: unit(left + right)))

    return walk(n)(1)(lambda total, state: total + state)


def mutual(n):
    def male(female, n):
        return 0 if n == 0 else n - female(male(female, n - 1))

    def female(n):
        return 1 if n == 0 else n - male(female, female(n - 1))

    return sum(female(i) for i in range(n, -1, -1))


def bigrec(n):
    def grow(n, x):
        return x if n < 1 else grow(n - 1, 3 * x + 1) + grow(n - 1, x + 2)

    return grow(n, 1000000000) % 1000000007


tailloop = count
sys.setrecursionlimit(10**8)
print(globals()[sys.argv[1]](int(sys.argv[2])))
