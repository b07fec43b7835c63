// Which throws of two dice add up to ten or more?
a = rand(1, 6);
b = rand(1, 6);
if (a + b >= 10 && a <= b) print(a, b);
