// Prints the primes below 20.
n = 2;
while (n < 20) {
  d = 2;
  while (d * d <= n && n % d != 0) d = d + 1;
  if (d * d > n) print(n);
  n = n + 1;
}
