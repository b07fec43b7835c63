package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import mini.tests.support.LspClient;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code mini lsp} as a process. One server has all the tests' documents, and must outlive them. */
@Tag(MiniCommand.TAG)
class LanguageServerTest {
    private static LspClient client;
    private static int documents;

    private final String uri = "file:///test/" + ++documents;

    @BeforeAll
    static void start() throws IOException {
        client = new LspClient();
        assertThat(errorCode(client.ask("textDocument/formatting", "{textDocument: {uri: 'a'}}")))
                .isEqualTo(-32002);
        assertThat(client.ask("initialize", "{processId: null, capabilities: {}}")
                        .toString())
                .contains("\"textDocumentSync\":2", "\"renameProvider\":{\"prepareProvider\":true}");
        client.tell("initialized", "{}");
    }

    @AfterAll
    static void stop() throws IOException {
        try (LspClient ending = client) {
            assertThat(ending.ask("shutdown", "null").get("result").isJsonNull())
                    .isTrue();
            assertThat(ending.exit()).isEqualTo(Outcome.success(""));
        }
    }

    private static int errorCode(JsonObject response) {
        return response.getAsJsonObject("error").get("code").getAsInt();
    }

    private List<String> open(String language, String text) {
        client.open(uri, language, text);
        return client.diagnostics(uri, 1);
    }

    private JsonObject askAt(String method, int line, int character, String more) {
        return client.ask(
                "textDocument/" + method,
                "{textDocument: {uri: '%s'}, position: {line: %d, character: %d}%s}"
                        .formatted(uri, line, character, more));
    }

    private static List<String> ranges(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(LspClient::range).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            miniimp   | def main with input x output y as y := z | 0:39-0:40 error variable `z` has no value
            simp      | y := z                                   | 0:5-0:6 warning variable `z` has no value
            curly     | x = 1 + true;                            | 0:8-0:12 error an operand of `+` must be
            minifun   | 1 + true                                 | 0:4-0:8 error
            microcaml | let x = 1 in y                           | 0:13-0:14 error `y` is not defined
            exp       | if 1 then 2 else 3                       | 0:3-0:4 error
            lambda    | \\x -> y                                 | 0:6-0:7 warning `y` is not defined
            unknown   | x := 1 +                                 | 0:8-0:8 error
            """)
    void marksEveryLanguage(String language, String text, String finding) {
        assertThat(open(language, text)).singleElement().asString().startsWith(finding);
    }

    @Test
    void countsUtf16UnitsInAndOutWithAnyLineEnding() {
        assertThat(open("minifun", "let one = 1 in\r\n/* 😀 */ one +\r/* 😀😀 */ two"))
                .containsExactly("2:11-2:14 error `two` is not defined here");
        client.tell("textDocument/didChange", """
                {textDocument: {uri: '%s', version: 2}, contentChanges: [
                  {range: {start: {line: 2, character: 11}, end: {line: 2, character: 99}}, text: 'ne'},
                  {range: {start: {line: 2, character: 11}, end: {line: 2, character: 11}}, text: 'o'}]}""".formatted(uri));
        assertThat(client.diagnostics(uri, 2)).isEmpty();
        assertThat(ranges(askAt("references", 1, 9, ", context: {includeDeclaration: false}")
                        .get("result")))
                .containsExactly("1:9-1:12", "2:11-2:14");
    }

    @Test
    void showsTypesAndFollowsNames() {
        open("minifun", "let x = 1 in\nlet twice f x = f (f x) in\ntwice (fun y => y + x) x");
        assertThat(askAt("hover", 1, 5, "").toString()).contains("twice : ('a -> 'a) -> 'a -> 'a");
        assertThat(askAt("hover", 2, 16, "").toString()).contains("y : int");
        assertThat(ranges(askAt("definition", 1, 21, "").get("result"))).containsExactly("1:12-1:13");
        assertThat(ranges(askAt("definition", 2, 20, "").get("result"))).containsExactly("0:4-0:5");
        assertThat(askAt("completion", 2, 0, "").toString())
                .contains("\"twice\"", "\"letfun\"")
                .doesNotContain("\"f\"", "\"y\"");
    }

    @Test
    void renamesUnlessThatChangesTheMeaning() {
        open("minifun", "let x = 1 in fun y => x + y");
        JsonObject edit = askAt("rename", 0, 4, ", newName: 'z'").getAsJsonObject("result");
        assertThat(ranges(edit.getAsJsonObject("changes").get(uri))).containsExactly("0:4-0:5", "0:22-0:23");
        assertThat(askAt("rename", 0, 4, ", newName: 'y'").get("error").toString())
                .contains("another variable");
        assertThat(askAt("prepareRename", 0, 1, "").get("result").isJsonNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minifun | let total = 1 in totl                        | 0:17-0:21 | total
            miniimp | def main with input count output y as y := cont | 0:43-0:47 | count
            simp    | x = 1                                        | 0:2-0:3   | :=
            """)
    void offersTheFixOfAHint(String language, String text, String range, String replacement) {
        open(language, text);
        JsonElement edits = firstFix(0);
        assertThat(ranges(edits)).containsExactly(range);
        assertThat(edits.toString()).contains("\"newText\":\"" + replacement + "\"");
    }

    private JsonElement firstFix(int line) {
        JsonObject action = client.ask("textDocument/codeAction", """
                        {textDocument: {uri: '%s'}, context: {diagnostics: []},
                         range: {start: {line: %d, character: 0}, end: {line: %2$d, character: 0}}}""".formatted(uri, line))
                .getAsJsonArray("result")
                .get(0)
                .getAsJsonObject();
        return action.getAsJsonObject("edit").getAsJsonObject("changes").get(uri);
    }

    @Test
    void marksTheLinesOfADerivationAndKnowsItsRules() {
        assertThat(open("deriv", """
                        lang microcaml
                        .; let x=3 in x+2 => 5 [Let]
                          .; 3 => 3 [Var]
                          x:3; x+2 => 5
                            ?
                        """))
                .anySatisfy(mark -> assertThat(mark).matches("2:.*-2:.* error .*"))
                .anySatisfy(mark -> assertThat(mark).matches("4:4-4:5 information .*"))
                .noneSatisfy(mark -> assertThat(mark).startsWith("1:"));
        assertThat(askAt("hover", 1, 25, "").toString()).contains("let x = e", "Let");
        assertThat(askAt("hover", 3, 5, "").get("result").isJsonNull()).isTrue();
        assertThat(askAt("completion", 2, 13, "").toString()).contains("\"Let\"", "\"Var\"");
        client.replace(uri, 2, "lang microcaml\n.; 3 => 3");
        assertThat(client.diagnostics(uri, 2)).isEmpty();
    }

    @Test
    void editsADerivation() {
        open("deriv", "lang simp\n<C, {}> ==> {} [SKIPP]\nwhere\n  C = skip");
        assertThat(ranges(firstFix(1))).containsExactly("1:16-1:21");
        assertThat(askAt("hover", 1, 1, "").toString()).contains("C = skip");
        assertThat(ranges(askAt("definition", 1, 1, "").get("result"))).containsExactly("3:2-3:3");
        JsonObject edit = askAt("rename", 1, 1, ", newName: 'D'").getAsJsonObject("result");
        assertThat(ranges(edit.getAsJsonObject("changes").get(uri))).containsExactly("1:1-1:2", "3:2-3:3");
        assertThat(askAt("completion", 1, 1, "").toString()).contains("\"C\"", "\"SKIP\"");
        assertThat(client.ask("textDocument/formatting", "{textDocument: {uri: '" + uri + "'}}")
                        .toString())
                .contains("{}   [SKIPP]");
    }

    @Test
    void offersTheFixAtTheCursorBeforeOthersOfItsLine() {
        open("minifun", "let total = 1 in totl + totla");
        JsonElement actions =
                client.ask("textDocument/codeAction", """
                {textDocument: {uri: '%s'}, context: {diagnostics: []},
                 range: {start: {line: 0, character: 25}, end: {line: 0, character: 25}}}""".formatted(uri)).get("result");
        assertThat(actions.getAsJsonArray().asList()).singleElement().asString().contains("totla");
    }

    /** The last row takes the whole budget of a search, which is seconds of work. */
    @Test
    void anEditEndsTheQuestionsAboutTheOldText() {
        client.open(uri, "deriv", "lang simp\n<while true do x := x + 1, {x |-> 0}>\n->* <skip, {}>");
        client.send("""
                {"id": "old", "method": "textDocument/codeAction", "params": {"textDocument": {"uri": "%s"},
                 "range": {"start": {"line": 0, "character": 0}, "end": {"line": 0, "character": 0}}}}""".formatted(uri));
        client.replace(uri, 2, "lang exp\n1 => 1");
        assertThat(errorCode(client.await(message -> message.toString().contains("\"old\""))))
                .isEqualTo(-32801);
        assertThat(client.diagnostics(uri, 2)).isEmpty();
    }

    @Test
    void offersOnceAnEditThatMendsTwoConditions() {
        open("simp", "{n >= 0} i := 0;\nwhile i < n invariant i <= n variant i do i := i + 1\n{i = n}");
        assertThat(client.diagnostics(uri, 1)).hasSize(2);
        JsonElement actions =
                client.ask("textDocument/codeAction", """
                {textDocument: {uri: '%s'}, context: {diagnostics: []},
                 range: {start: {line: 1, character: 0}, end: {line: 1, character: 0}}}""".formatted(uri)).get("result");
        assertThat(actions.getAsJsonArray().asList()).singleElement().asString().contains("n - i");
    }

    @Test
    void namesAFileAsItsUserDoes() {
        String spaced = uri + "/a+b%20%C3%BC.simp";
        client.open(spaced, "simp", "{true} y := 1 / x {true}");
        assertThat(client.diagnostics(spaced, 1)).isEmpty();
        assertThat(client.diagnostics(spaced, 1)).singleElement().asString().contains("a+b ü.simp:1:13");
    }

    @Test
    void marksAFalseTripleWithItsCounterexample() {
        assertThat(open("simp", "{x >= 0}\ny := x\n{y > 0}")).isEmpty();
        assertThat(client.diagnostics(uri, 1))
                .singleElement()
                .asString()
                .startsWith(
                        "2:1-2:6 error cannot prove that the postcondition holds\nthe triple is false: from {y ↦ 0, x ↦ 0}");
        client.replace(uri, 2, "{x > 0 and x < 0} y := x {y > 0}");
        assertThat(client.diagnostics(uri, 2)).isEmpty();
        assertThat(client.diagnostics(uri, 2))
                .singleElement()
                .asString()
                .startsWith("0:1-0:16 warning the precondition is unsatisfiable");
    }

    @Test
    void mendsAWeakInvariant() {
        String triple = "{n >= 0} i := 0;\nwhile i < n invariant %s do i := i + 1\n{i = n}";
        open("simp", triple.formatted("(i >= 0) or (i > 0)"));
        assertThat(client.diagnostics(uri, 1))
                .singleElement()
                .asString()
                .contains(" error ", "is too weak", "hint: add");
        JsonElement edits = firstFix(1);
        assertThat(ranges(edits)).containsExactly("1:22-1:41");
        String better =
                edits.getAsJsonArray().get(0).getAsJsonObject().get("newText").getAsString();
        client.replace(uri, 2, triple.formatted(better));
        assertThat(client.diagnostics(uri, 2)).isEmpty();
        assertThat(client.diagnostics(uri, 2)).as("after the proof").isEmpty();
    }

    /** The first text claims that 33 is no sum of three cubes. The smallest three have 16 digits. */
    @Test
    void anEditEndsAProofThatWouldGoOn() {
        open("simp", """
                {n > 0} while n > 1 do (if n % 2 = 0 then n := n / 2 else n := 3 * n + 1)
                {n = 1 and not x * x * x + y * y * y + z * z * z = 33}""");
        assertThat(askAt("hover", 0, 14, "").toString()).contains("n : int");
        client.replace(uri, 2, "{true} n := 1 {n = 2}");
        assertThat(client.diagnostics(uri, 2)).isEmpty();
        assertThat(client.diagnostics(uri, 2)).singleElement().asString().contains("the triple is false");
    }

    @Test
    void formatsOnlyWhatParses() {
        open("simp", "x:=1;// one\ny:=2");
        String document = "{textDocument: {uri: '" + uri + "'}, options: {tabSize: 4, insertSpaces: true}}";
        JsonElement edits = client.ask("textDocument/formatting", document).get("result");
        assertThat(ranges(edits)).containsExactly("0:0-1:4");
        assertThat(edits.toString()).contains("x := 1; // one\\ny := 2\\n");
        client.replace(uri, 2, "x:=");
        assertThat(client.ask("textDocument/formatting", document).getAsJsonArray("result"))
                .isEmpty();
    }

    @Test
    void saysWhatARunNeeds() {
        open("simp", "c := a + b; d := c + a");
        assertThat(client.ask("mini/needs", "{uri: '" + uri + "'}").get("result"))
                .hasToString("{\"input\":false,\"variables\":[\"a\",\"b\"]}");
    }

    @Test
    void clearsTheMarksOfAClosedFile() {
        open("minifun", "x");
        client.tell("textDocument/didClose", "{textDocument: {uri: '" + uri + "'}}");
        assertThat(client.await(message -> message.toString().contains(uri + "\""))
                        .toString())
                .contains("\"diagnostics\":[]");
        assertThat(errorCode(askAt("hover", 0, 0, ""))).isEqualTo(-32602);
    }

    @Test
    void outlivesMalformedMessages() {
        for (String content : List.of("{\"jsonrpc\":", "[1]", "", "[".repeat(100_000), "{}")) {
            client.send(content);
            assertThat(errorCode(client.await(message -> message.has("error")))).isIn(-32700, -32600);
        }
        client.write("Content-Length: many\r\n\r\nContent-Length: 99999999999\r\n\r\n{}");
        client.tell("textDocument/didOpen", "{textDocument: 3}");
        client.tell("textDocument/didOpen", "{}");
        client.replace("file:///never/opened", 2, "1");
        client.tell("$/cancelRequest", "{id: 0}");
        assertThat(errorCode(client.ask("no/such", "{}"))).isEqualTo(-32601);
        assertThat(errorCode(client.ask("textDocument/hover", "{}"))).isEqualTo(-32602);
        assertThat(client.ask("textDocument/hover", "{position: 'here'}").has("error"))
                .isTrue();
        assertThat(open("minifun", "1")).isEmpty();
        assertThat(askAt("hover", 7, -3, "").toString()).contains("1 : int");
    }

    @Test
    void outlivesBrokenAndHugeText() {
        assertThat(open("minifun", "(".repeat(200_000))).isNotEmpty();
        client.replace(uri, 2, "let value = \u0000 in (* fun \ufffd");
        assertThat(client.diagnostics(uri, 2)).isNotEmpty();
        assertThat(askAt("completion", 0, 0, "").toString()).contains("\"value\"");
        assertThat(askAt("hover", 0, 5, "").get("result").isJsonNull()).isTrue();
    }

    @Test
    void anExitWithoutAShutdownGivesOne() throws IOException {
        try (LspClient other = new LspClient()) {
            assertThat(other.exit()).isEqualTo(new Outcome(1, "", ""));
        }
    }
}
