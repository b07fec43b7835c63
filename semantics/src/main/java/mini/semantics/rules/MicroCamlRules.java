package mini.semantics.rules;

/**
 * The rules of CMSC 330's "Operational Semantics", as rule files. Those after a blank line are ours. They serve Exp and
 * the lambda calculus too. A rule named OP stands for one rule for each operator.
 */
final class MicroCamlRules {
    static final String SUBSTITUTION = """
            lang microcaml
            n ⇒ n                                             [Num]
            e1 + e2 ⇒ n3                                      [Sum]
              e1 ⇒ n1
              e2 ⇒ n2
              n3 is n1+n2
            let x = e1 in e2 ⇒ v2                             [Let]
              e1 ⇒ v1
              e2{v1/x} ⇒ v2

            b ⇒ b                                             [Bool]
            e1 && e2 ⇒ false                                  [AndFalse]
              e1 ⇒ false
            e1 && e2 ⇒ b                                      [AndTrue]
              e1 ⇒ true
              e2 ⇒ b
            e1 || e2 ⇒ true                                   [OrTrue]
              e1 ⇒ true
            e1 || e2 ⇒ b                                      [OrFalse]
              e1 ⇒ false
              e2 ⇒ b
            eq0 e ⇒ true                                      [Eq0True]
              e ⇒ 0
            eq0 e ⇒ false                                     [Eq0False]
              e ⇒ v
              v ≠ 0
            if e1 then e2 else e3 ⇒ v                         [IfTrue]
              e1 ⇒ true
              e2 ⇒ v
            if e1 then e2 else e3 ⇒ v                         [IfFalse]
              e1 ⇒ false
              e3 ⇒ v
            fun x -> e ⇒ fun x -> e                           [Fun]
            e1 e2 ⇒ v                                         [App]
              e1 ⇒ fun x -> e
              e2 ⇒ v1
              e{v1/x} ⇒ v
            e1 op e2 ⇒ v3                                     [OP]
              e1 ⇒ v1
              e2 ⇒ v2
              v3 is v1 op v2
            not e ⇒ not b                                     [Not]
              e ⇒ b
            -e ⇒ -n                                           [Neg]
              e ⇒ n
            let rec f x = e in f ⇒ let rec f x = e in f       [Fun]
            let rec f x = e1 in e2 ⇒ v                        [LetRec]
              e2{(let rec f x = e1 in f)/f} ⇒ v
            e1 e2 ⇒ v                                         [RecApp]
              e1 ⇒ let rec f x = e in f
              e2 ⇒ v1
              e{(let rec f x = e in f)/f, v1/x} ⇒ v
            """;

    static final String ENVIRONMENTS = """
            lang microcaml
            A; x ⇒ v                                          [Var]
              A(x) = v
            A; n ⇒ n                                          [Num]
            A; let x = e1 in e2 ⇒ v2                          [Let]
              A; e1 ⇒ v1
              A, x:v1; e2 ⇒ v2
            A; e1 + e2 ⇒ n3                                   [Sum]
              A; e1 ⇒ n1
              A; e2 ⇒ n2
              n3 is n1+n2
            A; b ⇒ b                                          [Bool]
            A; eq0 e ⇒ true                                   [Eq0True]
              A; e ⇒ 0
            A; eq0 e ⇒ false                                  [Eq0False]
              A; e ⇒ v
              v ≠ 0
            A; if e1 then e2 else e3 ⇒ v                      [IfTrue]
              A; e1 ⇒ true
              A; e2 ⇒ v
            A; if e1 then e2 else e3 ⇒ v                      [IfFalse]
              A; e1 ⇒ false
              A; e3 ⇒ v
            A; fun x -> e ⇒ (A, λx.e)                         [Fun]
            A; e1 e2 ⇒ v                                      [App]
              A; e1 ⇒ (A', λx.e)
              A; e2 ⇒ v1
              A', x:v1; e ⇒ v

            A; e1 op e2 ⇒ v3                                  [OP]
              A; e1 ⇒ v1
              A; e2 ⇒ v2
              v3 is v1 op v2
            A; not e ⇒ not b                                  [Not]
              A; e ⇒ b
            A; -e ⇒ -n                                        [Neg]
              A; e ⇒ n
            A; e1 && e2 ⇒ false                               [AndFalse]
              A; e1 ⇒ false
            A; e1 && e2 ⇒ b                                   [AndTrue]
              A; e1 ⇒ true
              A; e2 ⇒ b
            A; e1 || e2 ⇒ true                                [OrTrue]
              A; e1 ⇒ true
            A; e1 || e2 ⇒ b                                   [OrFalse]
              A; e1 ⇒ false
              A; e2 ⇒ b
            A; let rec f x = e1 in e2 ⇒ v                     [LetRec]
              A, f:(A, μf.λx.e1); e2 ⇒ v
            A; e1 e2 ⇒ v                                      [RecApp]
              A; e1 ⇒ (A', μf.λx.e)
              A; e2 ⇒ v1
              A', f:(A', μf.λx.e), x:v1; e ⇒ v
            """;

    static final String DYNAMIC_SCOPE = """
            lang microcaml
            A; fun x -> e ⇒ (•, λx.e)                         [Fun]
            A; e1 e2 ⇒ v                                      [App]
              A; e1 ⇒ (•, λx.e)
              A; e2 ⇒ v1
              A, x:v1; e ⇒ v

            A; let rec f x = e1 in e2 ⇒ v                     [LetRec]
              A, f:(•, μf.λx.e1); e2 ⇒ v
            A; e1 e2 ⇒ v                                      [RecApp]
              A; e1 ⇒ (•, μf.λx.e)
              A; e2 ⇒ v1
              A, f:(•, μf.λx.e), x:v1; e ⇒ v
            """;

    /** The steps and the type of {@code eq0}, which MiniFun lacks. All are ours. */
    static final String IS_ZERO = """
            lang microcaml
            eq0 0 → true                                      [Eq0]
            eq0 v → false                                     [Eq0]
              v ≠ 0
            eq0 e → eq0 e'                                    [Step]
              e → e'
            G ⊢ eq0 e : bool                                  [Eq0]
              G ⊢ e : int
            """;

    /** From Martin Sulzmann's "Programming language semantics": a free variable is its own value. */
    static final String FREE_VARIABLES = """
            lang lambda
            x ⇒ x                                             [Var]

            A; x ⇒ x                                          [Var]
              x ∉ A
            """;

    private MicroCamlRules() {}
}
