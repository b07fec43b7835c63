package mini.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people write who know C, Python, Pascal or OCaml. {@code ⏎} is a line break. */
class MistakesTest {
    private static final String HEADER = "def main with input x output y as ";

    private static List<Diagnostic> diagnostics(Language language, String text) {
        return Parser.parse(new SourceText("test", text), language).diagnostics();
    }

    private static String program(Language language, String row) {
        return (language == Language.MINIIMP ? HEADER : "") + row.replace('⏎', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¶', textBlock = """
            CURLY     § int main() { x = 1; return 0; }                § Curly has no functions
            CURLY     § void main() {⏎  int i = 0;⏎}                   § write the body alone
            CURLY     § #include <stdio.h>⏎x = 1;                      § remove the line
            CURLY     § x = 1; printf("%d", x);                        § `print(x);`
            CURLY     § for (i = 0; i < 3; i++) { x = i; }             § use `while`
            CURLY     § x = 0; do { x = x + 1; } while (x < 3);        § there is no `do` loop
            CURLY     § while (true) { break; }                        § in the loop's condition
            CURLY     § x = 1; y = x < 1 ? 1 : 2;                      § use `if` and `else`
            CURLY     § float x = 1;                                   § Curly has no `float`
            CURLY     § x = 4; x *= 1 + 1;                             § `x = x * (…)`
            CURLY     § x = y = 0;                                     § assignments do not chain
            CURLY     § x = rand();                                    § `rand(0, 9)`
            CURLY     § x = 1; print x;                                § `print(x);`
            CURLY     § if (true) x = 1; y = 2; else y = 3;            § put `{ }` around
            CURLY     § switch (x) { case 1: y = 1; }                  § chain of `if`
            CURLY     § x = 1; y = x++;                                § there is no `++`
            CURLY     § x = 1; print("x is", x);                       § there are no strings
            MINIFUN   § let x = 1 in x += 1                            § no assignment
            CURLY     § x = 5; y = x & 1;                              § no bitwise operators
            CURLY     § x = 5; if ((x | 4) == 4) {}                    § no bitwise operators
            CURLY     § x = 5; y = x ^ 1;                              § no bitwise operators
            CURLY     § x = 1; x <<= 2;                                § multiply by a power of 2
            CURLY     § #define N 10⏎x = N;                            § in a variable
            CURLY     § struct p { int x; };                           § Curly has no `struct`
            CURLY     § x = sizeof(int);                               § no `sizeof`
            CURLY     § if (true) { y = 1; }; else { y = 2; }          § between `}` and `else`
            SIMP      § if x < 1 & 1 < y then skip else skip           § `&&` for conjunction
            SIMP      § x := 1,000                                     § its digits together
            SIMP      § x := 1 +\\⏎ 1                                  § does not continue a line
            SIMP      § x := 3; del x                                  § no `del`
            SIMP      § x := 1; incr x                                 § `x := x + 1`
            SIMP      § x := 0; until x = 5 do x := x + 1              § the opposite condition
            MINIFUN   § let f = fun x => x in f @@ 3                   § no `@@`
            MINIFUN   § let f = (x) => x + 1 in f(1)                   § `fun x => …`
            MINIFUN   § let f = (a, b) => a + b in f 1 2               § `fun a b => …`
            CURLY     § int *p;                                        § no pointers
            CURLY     § x = 1; std::cout << x;                         § `print(x);`
            SIMP      § x := 0x10                                      § decimal digits only
            SIMP      § x := 1; { set y }⏎y := 2                       § not a comment
            SIMP      § if x in range(3) then skip else skip           § both bounds
            SIMP      § if x = 0 then y := 1 esle y := 2               § did you mean `else`?
            MICROCAML § let sum = List.fold_left (+) 0                 § no libraries
            MICROCAML § let f x =⏎  let y = x + 1⏎  y * 2;;⏎f 1        § add `in` here
            MINIFUN   § f x = x + 1⏎f 2                                § does not define `f`
            CURLY     § var x: int = 1;                                § `int x`
            CURLY     § x = 1; (* note *) y = 2;                       § `/* … */`
            CURLY     § x = random(0, 5);                              § `rand(0, 9)`
            SIMP      § my-var := 1                                    § `my_var`
            SIMP      § x := not y                                     § variables hold integers
            SIMP      § if x = 1 or 2 then skip else skip              § `x = 2`
            MINIIMP   § return x                                       § output variable
            MINIIMP   § y := x; print(y)                               § output variable
            MINIIMP   § read(x); y := x                                § input variable
            MINIIMP   § int y := 0                                     § variables are not declared
            MINIIMP   § y := 0;⏎while 0 < x do⏎  x := x - 1⏎done       § does not end with `done`
            MINIIMP   § if x < 0 then y := 0 else y := 1 fi            § does not end with `fi`
            MINIIMP   § if x < 0 then⏎  y := 0⏎else⏎  y := 1⏎end       § closed with `end`
            SIMP      § while x < 3 do begin x := x + 1; y := x end    § `(` for `begin`
            SIMP      § BEGIN x := 1 END.                              § `(` for `begin`
            SIMP      § for i := 1 to 10 do x := x + i                 § there is no `for` loop
            SIMP      § for i in range(3):⏎  x := i                    § there is no `for` loop
            SIMP      § repeat x := x + 1 until x > 3                  § there is no `repeat` loop
            SIMP      § var x : integer;⏎x := 1                        § variables are not declared
            SIMP      § program sum;⏎x := 1                            § write the body alone
            SIMP      § def f(x):⏎  return x                           § SIMP has no functions
            SIMP      § a, b := b, a                                   § sets one variable
            SIMP      § x := !x + 1                                    § read by its name alone
            SIMP      § y := if x < 0 then 0 else x                    § assign the variable in each branch
            SIMP      § y := 2x + 1                                    § `2 * x`
            SIMP      § y := |x|                                       § test the sign
            SIMP      § x := int(input())                              § their first values
            SIMP      § while (x < 3) { x := x + 1 }                   § `do ( … )`
            SIMP      § while x < 3 do; x := x + 1                     § remove the `;`
            SIMP      § {\\rtf1\\ansi{\\fonttbl\\f0 Menlo;}⏎x := 1\\}  § plain text
            SIMP      § <!DOCTYPE html>⏎<p>x := 1</p>                  § web page
            SIMP      § `x := 1`                                       § Markdown
            MICROCAML § fun n -> match n with 0 -> 1 | _ -> n          § no pattern matching
            MICROCAML § let f n =⏎  match n with⏎  | 0 -> 1⏎  | _ -> 2;; § no pattern matching
            MICROCAML § let f = function x -> x in f 1                 § `fun x -> …`
            MICROCAML § let f = function⏎  | 0 -> 1⏎  | n -> n;;       § no pattern matching
            MICROCAML § let () = print_int 3;;                         § no unit value
            MICROCAML § let (a, b) = (1, 2) in a                       § no tuples
            MICROCAML § let add (a, b) = a + b in add (1, 2)           § `let f a b = …`
            MICROCAML § let r = ref 0 in r := 1                        § no references
            MICROCAML § let l = 1 :: 2 in l                            § no lists
            MICROCAML § 1 |> fun x -> x                                § `f x`
            MICROCAML § let id (x : 'a) = x in id                      § no type variables
            MICROCAML § try 1 / 0 with _ -> 0                          § no exceptions
            MICROCAML § type t = A | B;; 1                             § has no `type`
            MICROCAML § let rec e n = o n and o n = e n in e 1         § no mutual recursion
            MINIFUN   § let x = 1⏎let y = 2 in y                       § add `in`
            MINIFUN   § lambda x: x                                    § `fun x => …`
            MINIFUN   § def f(x):⏎  return x + 1                       § `let f x = … in …`
            MINIFUN   § int f(int x) { return x; }                     § `let f x = … in …`
            MINIFUN   § fun x => 1 if x < 0 else 2                     § with the condition first
            MINIFUN   § fun x => if x < 0 { 1 } else { 2 }             § not `{ }`
            MINIFUN   § letfun f 0 = 1 in f                            § not a pattern
            MINIFUN   § val x = 1; x                                   § `let x = … in …`
            MINIFUN   § fun n => while 0 < n do n := n - 1             § no loops
            MINIFUN   § let f x = x + 1                                § add `in` and the program's result
            MINIFUN   § ‘1 + 2’                                        § curly quotes
            """)
    void theOnlyMessageNamesTheCause(Language language, String row, String cause) {
        assertThat(diagnostics(language, program(language, row)))
                .singleElement()
                .extracting(problem -> problem.message() + " " + problem.hint().orElse(""))
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¶', textBlock = """
            CURLY     § x = 0; x++; --x;                       § x = 0; x = x + 1; x = x - 1;
            CURLY     § x = 0; while (x < 3) x += 2;           § x = 0; while (x < 3) x = x + 2;
            CURLY     § x := 1;                                § x = 1;
            CURLY     § x = 1⏎y = 2;                           § x = 1;⏎y = 2;
            CURLY     § if (x = 1) {}                          § if (x == 1) {}
            CURLY     § if (x < 1 and y < 1 or z) {}           § if (x < 1 && y < 1 || z) {}
            CURLY     § if (x) {} elif (y) {}                  § if (x) {} else if (y) {}
            CURLY     § while (x === 1) do skip;               § while (x == 1) {}
            SIMP      § x = 1                                  § x := 1
            SIMP      § x <- 1; y ← 2; z : = 3; w == 4         § x := 1; y := 2; z := 3; w := 4
            SIMP      § x := 1, y := 2                         § x := 1; y := 2
            SIMP      § x := 1;; y := 2                        § x := 1; y := 2
            SIMP      § x := 0⏎x++                             § x := 0;⏎x := x + 1
            SIMP      § while x < 3:⏎  x += 1                  § while x < 3 do⏎  x := x + 1
            SIMP      § if x < 0:⏎  pass⏎else:⏎  x := 1        § if x < 0 then⏎  skip⏎else⏎  x := 1
            SIMP      § whlie x < 3 do x := 3                  § while x < 3 do x := 3
            SIMP      § while ture do skip {flase}             § while true do skip {false}
            CURLY     § x = 1; prnt(x);                        § x = 1; print(x);
            SIMP      § while x < 3 then x := 3                § while x < 3 do x := 3
            SIMP      § if (x < 3) x := 3 else skip            § if (x < 3) then x := 3 else skip
            SIMP      § if x mod 2 = 0 then skip else skip     § if x % 2 = 0 then skip else skip
            SIMP      § while x =/= 0 & y =< 1 do skip         § while x != 0 && y <= 1 do skip
            SIMP      § while x => 0 /\\ y is not 1 do skip    § while x >= 0 && y != 1 do skip
            SIMP      § while x := 1 do skip                   § while x = 1 do skip
            SIMP      § x := 1 # one                           § x := 1 // one
            SIMP      § -- set it⏎x := 1 -- one                § // set it⏎x := 1 // one
            SIMP      § % set it⏎x := 1                        § // set it⏎x := 1
            SIMP      § 1 x := 1;⏎2 y := 2                     § x := 1;⏎y := 2
            SIMP      § 09: x := 1;⏎10: y := 2                 § x := 1;⏎y := 2
            SIMP      § if x < 0 then skip elif x < 9 then skip else skip § if x < 0 then skip else if x < 9 then skip else skip
            MINIFUN   § 1 let x = 1 in⏎2   x + 1               § let x = 1 in⏎  x + 1
            MINIFUN   § 1 + 2 -- the sum                       § 1 + 2 // the sum
            MINIFUN   § let x = 1 and y = 2 in x + y           § let x = 1 in let y = 2 in x + y
            MINIFUN   § let f x = x + 1⏎f 2                    § let f x = x + 1 in⏎f 2
            MINIFUN   § let x = 1; x                           § let x = 1 in x
            MINIFUN   § let x := 1 in x                        § let x = 1 in x
            MINIFUN   § let rec f x = x in letrec g y = y in f § letfun f x = x in letfun g y = y in f
            MINIFUN   § let fun f x = x in f                   § letfun f x = x in f
            MINIFUN   § fun x, y = x +. y                      § fun x y => x + y
            MINIFUN   § fun x => if x < 0: 1 else 2            § fun x => if x < 0 then 1 else 2
            MICROCAML § let x = 1⏎let y = 2⏎let z = 3          § let x = 1;;⏎let y = 2;;⏎let z = 3;;
            MICROCAML § # let x = 1;;                          § ¶ let x = 1;;¶
            CURLY     § y = (int) x;                           § y =  x;
            SIMP      § x := n // 2;⏎y := x                    § x := n / 2;⏎y := x
            MINIFUN   § let x = 1, y = 2 in x + y;             § let x = 1 in let y = 2 in x + y
            LAMBDA    § λx.λy.xy                               § λx.λy.x y
            MINIFUN   § let f = x => x + 1 in f 2              § let f = fun x => x + 1 in f 2
            MICROCAML § let f ~x = -. x in f 1                 § let f x = - x in f 1
            MINIFUN   § fun x: x + 1                           § fun x => x + 1
            MICROCAML § let x = 1 in let y = 2;; x + y         § let x = 1 in let y = 2 in x + y
            LAMBDA    § λxy.x y                                § λx y.x y
            """)
    void theFixesGiveWhatWasMeant(Language language, String row, String meant) {
        String text = program(language, row);
        for (int round = 0; round < 5 && !diagnostics(language, text).isEmpty(); round++) {
            Diagnostic first = diagnostics(language, text).getFirst();
            assertThat(first.hint()).as("%s", first).isPresent();
            assertThat(first.fix()).as("%s", first).isPresent();
            text = first.fix().orElseThrow().applyTo(text);
        }
        assertThat(text).isEqualTo(program(language, meant));
        assertThat(diagnostics(language, text)).isEmpty();
    }

    /** Each has one mistake, the {@code @}, after words that are its own. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            SIMP    § end := 3; for := end; done := for - end; x := @
            SIMP    § {end > 0} if (end < begin) or done < -1 then x := -end else x := mod - -1; x := @
            MINIIMP § while 0 < x invariant y < -1 do x := x -- y; x := @
            CURLY   § int = 1; return = int; x = return - -1; if (x) break = (1) - -x; x = @
            MINIFUN § let match x = x in let mod a b = a in let function = match mod in function 1 @
            LAMBDA  § (λacc. acc) a (λxy. λx. x xy) @
            """)
    void aProgramsOwnNamesAreNotHabits(Language language, String row) {
        assertThat(diagnostics(language, program(language, row)))
                .extracting(Diagnostic::message)
                .containsExactly("unexpected character `@`");
        assertThat(diagnostics(language, program(language, row.replace("@", language == Language.CURLY ? "1;" : "1"))))
                .isEmpty();
    }
}
