package mini.language.runtime;

import com.oracle.truffle.api.TruffleFile;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import mini.syntax.parse.Parser;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;

/** Tells a file's spelling by its extension, as the command line does. */
public abstract class FileDetector implements TruffleFile.FileTypeDetector {
    private final List<Language> spellings;

    protected FileDetector(List<Language> spellings) {
        this.spellings = spellings;
    }

    @Override
    public final @Nullable String findMimeType(TruffleFile file) {
        return Optional.ofNullable(file.getName())
                .flatMap(Parser::languageOfFile)
                .filter(spellings::contains)
                .map(spelling -> Sources.MIME_PREFIX + spelling.id())
                .orElse(null);
    }

    /** Truffle's default, UTF-8. */
    @Override
    public final @Nullable Charset findEncoding(TruffleFile file) {
        return null;
    }
}
