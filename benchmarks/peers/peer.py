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


tailloop = count
sys.setrecursionlimit(10**8)
print(globals()[sys.argv[1]](int(sys.argv[2])))
