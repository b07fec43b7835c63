/* The workloads in C on 64 bits, aborting on overflow: the limit, not a peer. Exits with 77 for those it cannot do. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long add(long a, long b) { long r; if (__builtin_add_overflow(a, b, &r)) abort(); return r; }
static long sub(long a, long b) { long r; if (__builtin_sub_overflow(a, b, &r)) abort(); return r; }
static long mul(long a, long b) { long r; if (__builtin_mul_overflow(a, b, &r)) abort(); return r; }

static long count(long n) {
  long total = 0;
  for (long i = 0; i < n;) total = add(total, i = add(i, 1));
  return total;
}

static long nested(long n) {
  long total = 0;
  for (long x = 0; x < n; x = add(x, 1))
    for (long y = 0; y < n; y = add(y, 1))
      total = add(total, add(mul(x, x), mul(y, y)) < mul(n, n) ? (x < y ? 2 : 1) : -1);
  return total;
}

static long gcd(long n) {
  long total = 0;
  for (long i = 1; i <= n; i = add(i, 1))
    for (long j = 1; j <= n; j = add(j, 1)) {
      long a = i, b = j;
      while (b != 0) { long r = a % b; a = b; b = r; }
      total = add(total, a);
    }
  return total;
}

static long collatz(long n) {
  long steps = 0;
  for (; n > 0; n = sub(n, 1))
    for (long x = n; x != 1; steps = add(steps, 1)) x = x % 2 == 0 ? x / 2 : add(mul(3, x), 1);
  return steps;
}

static long fib(long n) { return n < 2 ? n : add(fib(sub(n, 1)), fib(sub(n, 2))); }
static long choose(long n, long k) { return k == 0 || k == n ? 1 : add(choose(sub(n, 1), sub(k, 1)), choose(sub(n, 1), k)); }
static long tak(long x, long y, long z) { return y < x ? tak(tak(sub(x, 1), y, z), tak(sub(y, 1), z, x), tak(sub(z, 1), x, y)) : z; }
static long sum(long n) { return n < 1 ? 0 : add(n, sum(sub(n, 1))); }

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  const char *name = argv[1];
  long n = atol(argv[2]), result;
  if (!strcmp(name, "count") || !strcmp(name, "tailloop")) result = count(n);
  else if (!strcmp(name, "nested")) result = nested(n);
  else if (!strcmp(name, "gcd")) result = gcd(n);
  else if (!strcmp(name, "collatz")) result = collatz(n);
  else if (!strcmp(name, "fib")) result = fib(n);
  else if (!strcmp(name, "binomial")) result = choose(n, n / 2);
  else if (!strcmp(name, "tak")) result = tak(3 * n, 2 * n, n);
  else if (!strcmp(name, "deep")) result = sum(n);
  else return 77;
  printf("%ld\n", result);
  return 0;
}
