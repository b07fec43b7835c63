// The workloads in JavaScript with BigInt. It has no tail calls, so loops and a trampoline stand in for them.
function count(n) {
  let total = 0n;
  for (let i = 1n; i <= n; i++) total += i;
  return total;
}

function nested(n) {
  let total = 0n;
  for (let x = 0n; x < n; x++)
    for (let y = 0n; y < n; y++) total += x * x + y * y < n * n ? (x < y ? 2n : 1n) : -1n;
  return total;
}

function gcd(n) {
  let total = 0n;
  for (let i = 1n; i <= n; i++)
    for (let j = 1n; j <= n; j++) {
      let a = i, b = j;
      while (b !== 0n) {
        const r = a % b;
        a = b;
        b = r;
      }
      total += a;
    }
  return total;
}

function collatz(n) {
  let steps = 0n;
  for (; n > 0n; n--) for (let x = n; x !== 1n; steps++) x = x % 2n === 0n ? x / 2n : 3n * x + 1n;
  return steps;
}

function overflow(n) {
  let total = 0n;
  for (let i = 1n; i <= n; i++) {
    total += i;
    if (i === 1000000n) total += 9223372036854775807n;
    if (i === 1001000n) total -= 9223372036854775807n;
  }
  return total;
}

function factorial(n) {
  let product = 1n;
  for (let i = 1n; i <= n; i++) product *= i;
  return product % 1000000007n;
}

function fold(n) {
  const foldDown = (f, acc, i) => {
    for (; i >= 1n; i--) acc = f(acc, i);
    return acc;
  };
  const compose = (f, g) => x => f(g(x));
  const sumOf = (g, n) => foldDown((acc, i) => acc + g(i), 0n, n);
  const double = x => 2n * x;
  const next = x => x + 1n;
  return sumOf(compose(double, next), n) - sumOf(compose(next, compose(next, double)), n / 2n)
    + foldDown((a, i) => (a < i ? i : a), 0n, n);
}

function cps(n) {
  const fibK = (n, k) => (n < 2n ? () => k(n) : fibK(n - 1n, a => fibK(n - 2n, b => () => k(a + b))));
  let step = fibK(n, r => r);
  while (typeof step === "function") step = step();
  return step;
}

const fib = n => (n < 2n ? n : fib(n - 1n) + fib(n - 2n));
const choose = (n, k) => (k === 0n || k === n ? 1n : choose(n - 1n, k - 1n) + choose(n - 1n, k));
const takeuchi = (x, y, z) => (y < x ? takeuchi(takeuchi(x - 1n, y, z), takeuchi(y - 1n, z, x), takeuchi(z - 1n, x, y)) : z);
const deep = n => (n < 1n ? 0n : n + deep(n - 1n));

const workloads = {
  count, tailloop: count, nested, gcd, collatz, overflow, factorial, fib, fold, cps, deep,
  binomial: n => choose(n, n / 2n),
  tak: n => takeuchi(3n * n, 2n * n, n),
};
console.log(String(workloads[process.argv[2]](BigInt(process.argv[3]))));
