package mini.playground.answer;

import mini.core.Result;
import mini.core.render.Json;

/** One kind of question: makes the core's requests, and says how to write their value for the page. */
public interface Operation {
    Result<Json.Content> answer(Question question, BrowserHost host);

    static Json.Content text(String text) {
        return json -> json.value(text);
    }

    static Json.Content raw(String written) {
        return json -> json.jsonValue(written);
    }
}
