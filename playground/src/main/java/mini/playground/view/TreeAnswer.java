package mini.playground.view;

import java.util.Optional;
import mini.core.Result;
import mini.core.explain.DerivationView;
import mini.core.explain.Derive;
import mini.core.explain.DeriveType;
import mini.core.program.Check;
import mini.core.render.Json;
import mini.core.render.LatexOptions;
import mini.core.render.TreeHtml;
import mini.core.render.TreeLatex;
import mini.core.render.TreeText;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;

/** The big-step tree and the typing tree. */
public final class TreeAnswer {
    private static final int MOST_RULES = 5_000;

    private TreeAnswer() {}

    public static Result<Json.Content> derivation(Question question, BrowserHost host) {
        return derive(question, host).map(tree -> written(tree, Format.of(question)));
    }

    static Result<DerivationView> derive(Question question, BrowserHost host) {
        return Programs.phrase(question, host)
                .then(phrase -> new Derive(
                                phrase,
                                Programs.start(question),
                                Programs.binding(question),
                                MOST_RULES,
                                Long.MAX_VALUE)
                        .answer(host));
    }

    static Result<DerivationView> deriveType(Question question, BrowserHost host) {
        return Programs.program(question, host)
                .then(program -> new DeriveType(program, Programs.types(question), Long.MAX_VALUE).answer(host));
    }

    public static Result<Json.Content> typing(Question question, BrowserHost host) {
        Result<DerivationView> tree = deriveType(question, host);
        if (Format.of(question) != Format.VIEW) {
            return tree.map(it -> written(it, Format.of(question)));
        }
        Optional<String> type = Programs.program(question, host)
                .then(program -> new Check(program, Programs.types(question)).answer(host))
                .value()
                .flatMap(it -> it);
        return tree.map(it -> json -> {
            json.beginObject().name("tree").jsonValue(TreeHtml.data(it));
            if (type.isPresent()) {
                json.name("type").value(type.get());
            }
            json.endObject();
        });
    }

    private static Json.Content written(DerivationView tree, Format format) {
        return switch (format) {
            case VIEW -> Operation.raw(TreeHtml.data(tree));
            case LATEX -> Operation.text(TreeLatex.of(tree, LatexOptions.article(false)));
            default -> {
                StringBuilder text = new StringBuilder();
                TreeText.print(
                        tree, Format.COLUMNS, false, line -> text.append(line).append('\n'));
                yield Operation.text(text.toString());
            }
        };
    }
}
