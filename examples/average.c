// `mini explore` finds the one run that divides by zero.
count = rand(0, 2);
total = 6;
average = total / count;
print(average);
