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

let nested_fold n =
  let rec fold f acc i = if i < one then acc else fold f (f acc i) (pred i) in
  fold (fun total i -> fold (fun a j -> if j < i then a + j else pred a) total n) zero n

let rec ack m n = if m = zero then succ n else if n = zero then ack (pred m) one else ack (pred m) (ack m (pred n))

type numeral = { iterate : 'a. ('a -> 'a) -> 'a -> 'a } [@@unboxed]

let church n =
  let next m = { iterate = (fun f x -> f (m.iterate f x)) } in
  let plus a b = { iterate = (fun f x -> a.iterate f (b.iterate f x)) } in
  let times a b = { iterate = (fun f -> a.iterate (b.iterate f)) } in
  let previous m = { iterate = (fun f x -> m.iterate (fun g h -> h (g f)) (fun _ -> x) (fun u -> u)) } in
  let rec sum i m total =
    if i < one then total else sum (pred i) (next m) (total + (previous (plus (times m m) m)).iterate succ zero)
  in
  sum n (next { iterate = (fun _ x -> x) }) zero

type closure_list = { case : 'r. 'r -> (Z.t -> closure_list -> 'r) -> 'r } [@@unboxed]

let lists n =
  let nil = { case = (fun empty _ -> empty) } in
  let cons head tail = { case = (fun _ cell -> cell head tail) } in
  let rec range low high = if high < low then nil else cons low (range (succ low) high) in
  let rec map f list = list.case nil (fun head tail -> cons (f head) (map f tail)) in
  let rec filter keep list =
    list.case nil (fun head tail -> if keep head then cons head (filter keep tail) else filter keep tail)
  in
  let rec sum total list = list.case total (fun head tail -> sum (total + head) tail) in
  let rec repeat i total =
    if i < one then total
    else repeat (pred i) (sum total (filter (fun x -> rem x two = zero) (map (fun x -> x * x) (range i (i + ~$999)))))
  in
  repeat n zero

type pair = { take : 'r. (Z.t -> Z.t -> 'r) -> 'r } [@@unboxed]

let monad n =
  let pair a b = { take = (fun k -> k a b) } in
  let unit x state = pair x state in
  let bind m f state = (m state).take (fun x next -> f x next) in
  let get state = pair state state in
  let put state _ = pair zero state in
  let draw = bind get (fun seed -> bind (put (rem ((seed * ~$75) + ~$74) ~$65537)) (fun _ -> unit (rem seed ~$10))) in
  let rec walk depth =
    if depth < one then draw
    else bind (walk (pred depth)) (fun left -> bind (walk (pred depth)) (fun right -> unit (left + right)))
  in
  (walk n one).take ( + )

let mutual n =
  let rec male female n = if n = zero then zero else n - female (male female (pred n)) in
  let rec female n = if n = zero then one else n - male female (female (pred n)) in
  let rec sum n total = if n < zero then total else sum (pred n) (total + female n) in
  sum n zero

let rec grow n x = if n < one then x else grow (pred n) (succ (~$3 * x)) + grow (pred n) (x + two)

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
       | "nestedfold" -> nested_fold n
       | "ackermann" -> ack ~$3 n
       | "church" -> church n
       | "lists" -> lists n
       | "monad" -> monad n
       | "mutual" -> mutual n
       | "bigrec" -> rem (grow n ~$1000000000) ~$1000000007
       | name -> failwith name))
