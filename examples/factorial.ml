let rec fact n = if eq0 n then 1 else n * fact (n - 1);;
fact 25
