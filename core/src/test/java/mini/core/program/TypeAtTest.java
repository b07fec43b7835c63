package mini.core.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import mini.core.Host;
import mini.core.Limits;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeAtTest {
    private static final Host HOST = () -> Limits.LARGE_STACK;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            let @id x = x in id 1                   | id : 'a -> 'a
            let id x = x in @id 1                   | id : int -> int
            fun a @b => if b then a else 0          | b : bool
            letfun @f n = n < 1 in f                | f : int -> bool
            letfun f @n = n < 1 in f                | n : int
            10 @< 20                                | 10 < 20 : bool
            10 < 20@                                | 20 : int
            fun @n => (n + 1) + true                | n : int
            @ (* a comment *) 1                     | nothing
            """)
    void givesTheTypeAtTheMark(String marked, String expected) {
        SourceText source = new SourceText("test", marked.replace("@", ""));
        String found = new Parse(ProgramText.of(source, Language.MINIFUN))
                .answer(HOST)
                .then(program -> new TypeAt(program, new LinkedHashMap<>(), marked.indexOf('@')).answer(HOST))
                .value()
                .map(it -> source.text(it.span()) + " : " + it.type())
                .orElse("nothing");
        assertThat(found).isEqualTo(expected);
    }
}
