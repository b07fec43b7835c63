import polyglot

# A MiniFun closure is a curried function. Deep recursion needs no large stack.
ackermann = polyglot.eval(
    language="minifun",
    string="""
    letfun ack m n =
      if m < 1 then n + 1
      else if n < 1 then ack (m - 1) 1
      else ack (m - 1) (ack m (n - 1))
    in ack""",
)
print("ackermann(3)(6) =", ackermann(3)(6))

# Python's integers and functions cross as they are.
twice = polyglot.eval(language="minifun", string="fun f => fun x => f (f x)")
print("twice(square)(10**10) =", twice(lambda x: x * x)(10**10))
