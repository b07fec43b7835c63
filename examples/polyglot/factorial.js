// A MiniImp program is a function of its input.
const factorial = Polyglot.eval("miniimp", `
  def main with input n output r as
    r := 1;
    while 0 < n do (r := r * n; n := n - 1)`);

// Arithmetic would turn the result into a double, so make it a BigInt first.
console.log(`25! + 1 = ${BigInt(factorial(25)) + 1n}`);

// A MiniFun closure is a curried function, and can call back into JavaScript.
const twice = Polyglot.eval("minifun", "fun f => fun x => f (f x)");
console.log(`twice(x => x * 3)(7) = ${twice(x => x * 3)(7)}`);
