package mini.semantics.rules;

/** MiniFun's rules, as rule files. Its small steps and types serve the other functional languages too. */
final class MiniFunRules {
    /** From Lorenzo Ceragioli's "Implementing the Semantics of Programming Languages". The last five are ours. */
    static final String ENVIRONMENTS = """
            lang minifun
            ρ ⊢ n → n                                         [NUM]
            ρ ⊢ b → b                                         [BOOL]
            ρ ⊢ x → ρ(x)                                      [VAR]
            ρ ⊢ t1 op t2 → v1 O(op) v2                        [OP]
              ρ ⊢ t1 → v1
              ρ ⊢ t2 → v2
            ρ ⊢ not t → O(not) b                              [OP]
              ρ ⊢ t → b
            ρ ⊢ if t1 then t2 else t3 → v                     [IFTRUE]
              ρ ⊢ t1 → true
              ρ ⊢ t2 → v
            ρ ⊢ if t1 then t2 else t3 → v                     [IFFALSE]
              ρ ⊢ t1 → false
              ρ ⊢ t3 → v
            ρ ⊢ fun x => t → (x, t, ρ)                        [FUN]
            ρ ⊢ let x = t1 in t2 → v2                         [LET]
              ρ ⊢ t1 → v1
              ρ[x ↦ v1] ⊢ t2 → v2
            ρ ⊢ t1 t2 → v                                     [FUNAPP]
              ρ ⊢ t1 → (x, t, ρ')
              ρ ⊢ t2 → v2
              ρ'[x ↦ v2] ⊢ t → v
            ρ ⊢ letfun f x = t1 in t2 → v                     [LETFUN]
              ρ[f ↦ (f, x, t1, ρ)] ⊢ t2 → v
            ρ ⊢ t1 t2 → v                                     [RECFUNAPP]
              ρ ⊢ t1 → (f, x, t, ρ')
              ρ ⊢ t2 → v2
              ρ'[f ↦ (f, x, t, ρ')][x ↦ v2] ⊢ t → v

            ρ ⊢ -t → O(-) n                                   [OP]
              ρ ⊢ t → n
            ρ ⊢ t1 && t2 → false                              [ANDFALSE]
              ρ ⊢ t1 → false
            ρ ⊢ t1 && t2 → b                                  [ANDTRUE]
              ρ ⊢ t1 → true
              ρ ⊢ t2 → b
            ρ ⊢ t1 || t2 → true                               [ORTRUE]
              ρ ⊢ t1 → true
            ρ ⊢ t1 || t2 → b                                  [ORFALSE]
              ρ ⊢ t1 → false
              ρ ⊢ t2 → b
            """;

    static final String DYNAMIC_SCOPE = """
            lang minifun
            ρ ⊢ fun x => t → (x, t, ∅)                        [FUN]
            ρ ⊢ t1 t2 → v                                     [FUNAPP]
              ρ ⊢ t1 → (x, t, ∅)
              ρ ⊢ t2 → v2
              ρ[x ↦ v2] ⊢ t → v
            ρ ⊢ letfun f x = t1 in t2 → v                     [LETFUN]
              ρ[f ↦ (f, x, t1, ∅)] ⊢ t2 → v
            ρ ⊢ t1 t2 → v                                     [RECFUNAPP]
              ρ ⊢ t1 → (f, x, t, ∅)
              ρ ⊢ t2 → v2
              ρ[f ↦ (f, x, t, ∅)][x ↦ v2] ⊢ t → v
            """;

    /** The value of a recursive function is {@code letfun f x = t in f}. */
    static final String SUBSTITUTION = """
            lang minifun
            semantics substitution
            n → n                                             [NUM]
            b → b                                             [BOOL]
            t1 op t2 → v1 O(op) v2                            [OP]
              t1 → v1
              t2 → v2
            not t → O(not) b                                  [OP]
              t → b
            -t → O(-) n                                       [OP]
              t → n
            t1 && t2 → false                                  [ANDFALSE]
              t1 → false
            t1 && t2 → b                                      [ANDTRUE]
              t1 → true
              t2 → b
            t1 || t2 → true                                   [ORTRUE]
              t1 → true
            t1 || t2 → b                                      [ORFALSE]
              t1 → false
              t2 → b
            if t1 then t2 else t3 → v                         [IFTRUE]
              t1 → true
              t2 → v
            if t1 then t2 else t3 → v                         [IFFALSE]
              t1 → false
              t3 → v
            fun x => t → fun x => t                           [FUN]
            letfun f x = t in f → letfun f x = t in f         [FUN]
            let x = t1 in t2 → v2                             [LET]
              t1 → v1
              t2{v1/x} → v2
            t1 t2 → v                                         [FUNAPP]
              t1 → fun x => t
              t2 → v2
              t{v2/x} → v
            letfun f x = t1 in t2 → v                         [LETFUN]
              t2{(letfun f x = t1 in f)/f} → v
            t1 t2 → v                                         [RECFUNAPP]
              t1 → letfun f x = t in f
              t2 → v2
              t{(letfun f x = t in f)/f, v2/x} → v
            """;

    /** Call by value, from left to right. The rules named STEP carry a step into a context. */
    static final String STEPS = """
            lang minifun
            v1 op v2 → v                                      [OP]
              v is v1 op v2
            not b → b'                                        [OP]
              b' is not b
            -n → n'                                           [OP]
              n' is -n
            false && t → false                                [ANDFALSE]
            true && b → b                                     [ANDTRUE]
            true || t → true                                  [ORTRUE]
            false || b → b                                    [ORFALSE]
            if true then t2 else t3 → t2                      [IFTRUE]
            if false then t2 else t3 → t3                     [IFFALSE]
            let x = v in t → t{v/x}                           [LET]
            (fun x => t) v → t{v/x}                           [FUNAPP]
            letfun f x = t1 in t2 → t2{(letfun f x = t1 in f)/f}           [LETFUN]
              t2 ≠ f
            (letfun f x = t in f) v → t{(letfun f x = t in f)/f, v/x}      [RECFUNAPP]

            t1 op t2 → t1' op t2                              [STEP]
              t1 → t1'
            v op t → v op t'                                  [STEP]
              t → t'
            not t → not t'                                    [STEP]
              t → t'
            -t → -t'                                          [STEP]
              t → t'
            t1 && t2 → t1' && t2                              [STEP]
              t1 → t1'
            true && t → true && t'                            [STEP]
              t → t'
            t1 || t2 → t1' || t2                              [STEP]
              t1 → t1'
            false || t → false || t'                          [STEP]
              t → t'
            if t1 then t2 else t3 → if t1' then t2 else t3    [STEP]
              t1 → t1'
            let x = t1 in t2 → let x = t1' in t2              [STEP]
              t1 → t1'
            t1 t2 → t1' t2                                    [STEP]
              t1 → t1'
            v t → v t'                                        [STEP]
              t → t'
            """;

    /** Hindley and Milner's. S is a scheme with a ∀, and U is {@code int} or {@code bool}. */
    static final String TYPES = """
            lang minifun
            Γ ⊢ n : int                                       [NUM]
            Γ ⊢ b : bool                                      [BOOL]
            Γ ⊢ x : τ                                         [VAR]
              (x:τ) ∈ Γ
            Γ ⊢ x : inst(S)                                   [VAR]
              (x:S) ∈ Γ
            Γ ⊢ t1 t2 : τ2                                    [APP]
              Γ ⊢ t1 : τ1 -> τ2
              Γ ⊢ t2 : τ1
            Γ ⊢ fun x => t : τ1 -> τ2                         [FUN]
              Γ ∪ {x:τ1} ⊢ t : τ2
            Γ ⊢ fun x : τ1 => t : τ1 -> τ2                    [FUN]
              Γ ∪ {x:τ1} ⊢ t : τ2
            Γ ⊢ if t1 then t2 else t3 : τ                     [IF]
              Γ ⊢ t1 : bool
              Γ ⊢ t2 : τ
              Γ ⊢ t3 : τ
            Γ ⊢ let x = t1 in t2 : τ2                         [LET]
              Γ ⊢ t1 : τ1
              Γ ∪ {x:gen(Γ, τ1)} ⊢ t2 : τ2
            Γ ⊢ not t : bool                                  [OP]
              Γ ⊢ t : bool
            Γ ⊢ -t : int                                      [OP]
              Γ ⊢ t : int
            """
            + operators("+ - * / %", "int", "int")
            + operators("< <= > >=", "int", "bool")
            + operators("= !=", "U", "bool")
            + operators("and or && ||", "bool", "bool")
            + letFun("x")
            + letFun("x : τ1 -> τ2")
            + letFun("(x : τ1)")
            + letFun("(x : τ1) : τ1 -> τ2");

    private MiniFunRules() {}

    private static String operators(String symbols, String operand, String result) {
        StringBuilder rules = new StringBuilder();
        for (String symbol : symbols.split(" ", -1)) {
            rules.append("""
                    Γ ⊢ t1 SYMBOL t2 : RESULT                 [OP]
                      Γ ⊢ t1 : OPERAND
                      Γ ⊢ t2 : OPERAND
                    """.replace("SYMBOL", symbol).replace("RESULT", result).replace("OPERAND", operand));
        }
        return rules.toString();
    }

    /** One rule for each way to annotate the function. */
    private static String letFun(String parameter) {
        return """
                Γ ⊢ letfun f PARAMETER = t1 in t2 : τ         [LETFUN]
                  Γ ∪ {f:τ1 -> τ2, x:τ1} ⊢ t1 : τ2
                  Γ ∪ {f:gen(Γ, τ1 -> τ2)} ⊢ t2 : τ
                """.replace("PARAMETER", parameter);
    }
}
