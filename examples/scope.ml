(* 11 with static scope, and 110 with --scope dynamic. *)
let x = 1;;
let add = fun y -> x + y;;
let x = 100;;
add 10
