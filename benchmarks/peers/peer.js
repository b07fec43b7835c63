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

function nestedfold(n) {
  const foldDown = (f, acc, i) => {
    for (; i >= 1n; i--) acc = f(acc, i);
    return acc;
  };
  return foldDown((total, i) => foldDown((a, j) => (j < i ? a + j : a - 1n), total, n), 0n, n);
}

function ack(m, n) {
  for (; m !== 0n; m--) n = n === 0n ? 1n : ack(m, n - 1n);
  return n + 1n;
}

function church(n) {
  const succ = m => f => x => f(m(f)(x));
  const add = (a, b) => f => x => a(f)(b(f)(x));
  const times = (a, b) => f => a(b(f));
  const pred = m => f => x => m(g => h => h(g(f)))(() => x)(u => u);
  let total = 0n;
  for (let m = succ(() => x => x); n >= 1n; n--, m = succ(m)) total += pred(add(times(m, m), m))(k => k + 1n)(0n);
  return total;
}

function lists(n) {
  const nil = empty => empty;
  const cons = (head, tail) => (_, cell) => cell(head, tail);
  const range = (low, high) => (high < low ? nil : cons(low, range(low + 1n, high)));
  const map = (f, list) => list(nil, (head, tail) => cons(f(head), map(f, tail)));
  const filter = (keep, list) => list(nil, (head, tail) => (keep(head) ? cons(head, filter(keep, tail)) : filter(keep, tail)));
  const sum = (total, list) => list(total, (head, tail) => sum(total + head, tail));
  let total = 0n;
  for (let i = n; i >= 1n; i--) total = sum(total, filter(x => x % 2n === 0n, map(x => x * x, range(i, i + 999n))));
  return total;
}

function monad(n) {
  const pair = (a, b) => k => k(a, b);
  const unit = x => state => pair(x, state);
  const bind = (m, f) => state => m(state)((x, next) => f(x)(next));
  const get = state => pair(state, state);
  const put = state => () => pair(0n, state);
  const draw = bind(get, seed => bind(put((seed * 75n + 74n) % 65537n), () => unit(seed % 10n)));
  const walk = depth => (depth < 1n ? draw : bind(walk(depth - 1n), left => bind(walk(depth - 1n), right => unit(left + right))));
  return walk(n)(1n)((total, state) => total + state);
}

function mutual(n) {
  const male = (female, n) => (n === 0n ? 0n : n - female(male(female, n - 1n)));
  const female = n => (n === 0n ? 1n : n - male(female, female(n - 1n)));
  let total = 0n;
  for (; n >= 0n; n--) total += female(n);
  return total;
}

const grow = (n, x) => (n < 1n ? x : grow(n - 1n, 3n * x + 1n) + grow(n - 1n, x + 2n));
const fib = n => (n < 2n ? n : fib(n - 1n) + fib(n - 2n));
const choose = (n, k) => (k === 0n || k === n ? 1n : choose(n - 1n, k - 1n) + choose(n - 1n, k));
const takeuchi = (x, y, z) => (y < x ? takeuchi(takeuchi(x - 1n, y, z), takeuchi(y - 1n, z, x), takeuchi(z - 1n, x, y)) : z);
const deep = n => (n < 1n ? 0n : n + deep(n - 1n));

const workloads = {
  count, tailloop: count, nested, gcd, collatz, overflow, factorial, fib, fold, cps, deep,
  nestedfold, church, lists, monad, mutual,
  ackermann: n => ack(3n, n),
  bigrec: n => grow(n, 1000000000n) % 1000000007n,
  binomial: n => choose(n, n / 2n),
  tak: n => takeuchi(3n * n, 2n * n, n),
};
console.log(String(workloads[process.argv[2]](BigInt(process.argv[3]))));
