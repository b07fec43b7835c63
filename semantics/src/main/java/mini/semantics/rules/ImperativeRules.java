package mini.semantics.rules;

/** The rules of MiniImp and SIMP, as rule files. */
final class ImperativeRules {
    /** From Lorenzo Ceragioli's "Implementing the Semantics of Programming Languages". */
    static final String MINIIMP_EXPRESSIONS = """
            lang miniimp
            ⟨σ, n⟩ →a n                                       [NUM]
            ⟨σ, x⟩ →a σ(x)                                    [VAR]
            ⟨σ, a1 + a2⟩ →a n1 O(+) n2                        [PLUS]
              ⟨σ, a1⟩ →a n1
              ⟨σ, a2⟩ →a n2
            ⟨σ, a1 - a2⟩ →a n1 O(-) n2                        [MINUS]
              ⟨σ, a1⟩ →a n1
              ⟨σ, a2⟩ →a n2
            ⟨σ, a1 * a2⟩ →a n1 O(*) n2                        [TIMES]
              ⟨σ, a1⟩ →a n1
              ⟨σ, a2⟩ →a n2
            ⟨σ, v⟩ →b v                                       [BOOL]
            ⟨σ, b1 and b2⟩ →b v1 O(and) v2                    [AND]
              ⟨σ, b1⟩ →b v1
              ⟨σ, b2⟩ →b v2
            ⟨σ, not b⟩ →b O(not) v                            [NOT]
              ⟨σ, b⟩ →b v
            ⟨σ, a1 < a2⟩ →b n1 O(<) n2                        [LESS]
              ⟨σ, a1⟩ →a n1
              ⟨σ, a2⟩ →a n2
            """;

    static final String MINIIMP_COMMANDS = """
            lang miniimp
            ⟨σ, skip⟩ →c σ                                    [SKIP]
            ⟨σ, x := a⟩ →c σ[x ↦ n]                           [ASSIGN]
              ⟨σ, a⟩ →a n
            ⟨σ, c1; c2⟩ →c σ2                                 [SEQ]
              ⟨σ, c1⟩ →c σ1
              ⟨σ1, c2⟩ →c σ2
            ⟨σ, if b then c1 else c2⟩ →c σ1                   [IFTRUE]
              ⟨σ, b⟩ →b true
              ⟨σ, c1⟩ →c σ1
            ⟨σ, if b then c1 else c2⟩ →c σ2                   [IFFALSE]
              ⟨σ, b⟩ →b false
              ⟨σ, c2⟩ →c σ2
            ⟨σ, while b do c⟩ →c σ1                           [WHILETRUE]
              ⟨σ, b⟩ →b true
              ⟨σ, c; while b do c⟩ →c σ1
            ⟨σ, while b do c⟩ →c σ                            [WHILEFALSE]
              ⟨σ, b⟩ →b false
            ⟨def main with input x output y as c, n⟩ →p σ'(y) [PROG]
              ⟨[x ↦ n], c⟩ →c σ'
            """;

    /** From "Foundations of Programming Languages" (DSIC, ETSInf), which names no rules: the names are MiniImp's. */
    static final String SIMP_EXPRESSIONS = """
            lang simp
            ⟨n, s⟩ ⇒ n                                        [NUM]
            ⟨x, s⟩ ⇒ s(x)                                     [VAR]
            ⟨a1 + a2, s⟩ ⇒ n                                  [PLUS]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              n is n1 + n2
            ⟨a1 - a2, s⟩ ⇒ n                                  [MINUS]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              n is n1 - n2
            ⟨a1 * a2, s⟩ ⇒ n                                  [TIMES]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              n is n1 * n2
            ⟨v, s⟩ ⇒ v                                        [BOOL]
            ⟨a1 = a2, s⟩ ⇒ v                                  [EQ]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              v is n1 = n2
            ⟨a1 ≤ a2, s⟩ ⇒ v                                  [LEQ]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              v is n1 ≤ n2
            ⟨¬b, s⟩ ⇒ false                                   [NOT]
              ⟨b, s⟩ ⇒ true
            ⟨¬b, s⟩ ⇒ true                                    [NOT]
              ⟨b, s⟩ ⇒ false
            """;

    static final String SIMP_COMMANDS = """
            lang simp
            ⟨skip, s⟩ ⇓ s                                     [SKIP]
            ⟨i1; i2, s⟩ ⇓ s'                                  [SEQ]
              ⟨i1, s⟩ ⇓ s1
              ⟨i2, s1⟩ ⇓ s'
            ⟨x := a, s⟩ ⇓ s[x ↦ n]                            [ASSIGN]
              ⟨a, s⟩ ⇒ n
            ⟨if b then i1 else i2, s⟩ ⇓ s'                    [IFTRUE]
              ⟨b, s⟩ ⇒ true
              ⟨i1, s⟩ ⇓ s'
            ⟨if b then i1 else i2, s⟩ ⇓ s'                    [IFFALSE]
              ⟨b, s⟩ ⇒ false
              ⟨i2, s⟩ ⇓ s'
            ⟨while b do i, s⟩ ⇓ s                             [WHILEFALSE]
              ⟨b, s⟩ ⇒ false
            ⟨while b do i, s⟩ ⇓ s''                           [WHILETRUE]
              ⟨b, s⟩ ⇒ true
              ⟨i, s⟩ ⇓ s'
              ⟨while b do i, s'⟩ ⇓ s''
            """;

    /** SIMP's, which serve MiniImp too. */
    static final String STEPS = """
            lang simp
            ⟨skip; i, s⟩ → ⟨i, s⟩                             [SEQSKIP]
            ⟨i1; i2, s⟩ → ⟨i1'; i2, s'⟩                       [SEQ]
              ⟨i1, s⟩ → ⟨i1', s'⟩
            ⟨x := a, s⟩ → ⟨skip, s[x ↦ n]⟩                    [ASSIGN]
              ⟨a, s⟩ ⇒ n
            ⟨if b then i1 else i2, s⟩ → ⟨i1, s⟩               [IFTRUE]
              ⟨b, s⟩ ⇒ true
            ⟨if b then i1 else i2, s⟩ → ⟨i2, s⟩               [IFFALSE]
              ⟨b, s⟩ ⇒ false
            ⟨while b do i, s⟩ → ⟨skip, s⟩                     [WHILEFALSE]
              ⟨b, s⟩ ⇒ false
            ⟨while b do i, s⟩ → ⟨i; while b do i, s⟩          [WHILETRUE]
              ⟨b, s⟩ ⇒ true
            """;

    /** Ours, for the operators that a course lacks. A rule named OP stands for one rule for each operator of its sorts. */
    static final String MORE_OPERATORS = """
            lang simp
            ⟨a1 op a2, s⟩ ⇒ n                                 [OP]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              n is n1 op n2
            ⟨a1 op a2, s⟩ ⇒ v                                 [OP]
              ⟨a1, s⟩ ⇒ n1
              ⟨a2, s⟩ ⇒ n2
              v is n1 op n2
            ⟨b1 op b2, s⟩ ⇒ v                                 [OP]
              ⟨b1, s⟩ ⇒ v1
              ⟨b2, s⟩ ⇒ v2
              v is v1 op v2
            ⟨-a, s⟩ ⇒ -n                                      [NEG]
              ⟨a, s⟩ ⇒ n
            ⟨b1 ∧ b2, s⟩ ⇒ false                              [ANDFALSE]
              ⟨b1, s⟩ ⇒ false
            ⟨b1 ∧ b2, s⟩ ⇒ v                                  [ANDTRUE]
              ⟨b1, s⟩ ⇒ true
              ⟨b2, s⟩ ⇒ v
            ⟨b1 ∨ b2, s⟩ ⇒ true                               [ORTRUE]
              ⟨b1, s⟩ ⇒ true
            ⟨b1 ∨ b2, s⟩ ⇒ v                                  [ORFALSE]
              ⟨b1, s⟩ ⇒ false
              ⟨b2, s⟩ ⇒ v
            """;

    private ImperativeRules() {}
}
