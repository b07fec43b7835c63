(* The workloads in OCaml, with every program variable a Zarith integer. *)
open Z
open Z.Compare

let two = ~$2

let count n =
  let rec loop i total = if i < n then loop (succ i) (total + succ i) else total in
  loop zero zero

let nested n =
  let rec row x y total =
    if y >= n then total
    else row x (succ y) (if (x * x) + (y * y) < n * n then total + (if x < y then two else one) else pred total)
  in
  let rec rows x total = if x >= n then total else rows (succ x) (row x zero total) in
  rows zero zero

let gcds n =
  let rec euclid a b = if b = zero then a else euclid b (rem a b) in
  let rec row i j total = if j > n then total else row i (succ j) (total + euclid i j) in
  let rec rows i total = if i > n then total else rows (succ i) (row i one total) in
  rows one zero

let collatz n =
  let three = ~$3 in
  let rec walk x steps =
    if x = one then steps else walk (if rem x two = zero then x / two else succ (three * x)) (succ steps)
  in
  let rec all n steps = if n <= zero then steps else all (pred n) (walk n steps) in
  all n zero

let overflow n =
  let large = of_string "9223372036854775807" and up = ~$1000000 and down = ~$1001000 in
  let rec loop i total =
    if i >= n then total
    else
      let i = succ i in
      let total = total + i in
      let total = if i = up then total + large else total in
      loop i (if i = down then total - large else total)
  in
  loop zero zero

let factorial n =
  let rec loop i product = if i > n then product else loop (succ i) (product * i) in
  rem (loop one one) ~$1000000007

let rec fibonacci n = if n < two then n else fibonacci (pred n) + fibonacci (n - two)
let rec choose n k = if k = zero || k = n then one else choose (pred n) (pred k) + choose (pred n) k
let rec tak x y z = if y < x then tak (tak (pred x) y z) (tak (pred y) z x) (tak (pred z) x y) else z

let folds n =
  let rec fold f acc i = if i < one then acc else fold f (f acc i) (pred i) in
  let compose f g x = f (g x) in
  let sum_of g n = fold (fun acc i -> acc + g i) zero n in
  let double x = two * x and next x = x + one in
  sum_of (compose double next) n
  - sum_of (compose next (compose next double)) (n / two)
  + fold (fun a i -> if a < i then i else a) zero n

let rec fib_k n k = if n < two then k n else fib_k (pred n) (fun a -> fib_k (n - two) (fun b -> k (a + b)))
let rec sum n = if n < one then zero else n + sum (pred n)

let () =
  let n = of_string Sys.argv.(2) in
  print_endline
    (to_string
       (match Sys.argv.(1) with
       | "count" | "tailloop" -> count n
       | "nested" -> nested n
       | "gcd" -> gcds n
       | "collatz" -> collatz n
       | "overflow" -> overflow n
       | "factorial" -> factorial n
       | "fib" -> fibonacci n
       | "binomial" -> choose n (n / two)
       | "tak" -> tak (~$3 * n) (two * n) n
       | "fold" -> folds n
       | "cps" -> fib_k n (fun r -> r)
       | "deep" -> sum n
       | name -> failwith name))
