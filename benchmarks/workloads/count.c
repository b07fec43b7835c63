// The counting loop in Curly. Start it with --set n=….
total = 0;
i = 0;
while (i < n) {
  i = i + 1;
  total = total + i;
}
print(total);
