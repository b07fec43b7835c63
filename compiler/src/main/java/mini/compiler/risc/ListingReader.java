package mini.compiler.risc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Numerals;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** Reads MiniRISC. The course fixes no spelling, so operands are told apart by their position alone. */
public final class ListingReader {
    private static final int MAX_ERRORS = 20;
    private static final Pattern INTEGER = Pattern.compile("([-+−]?)(?:0[xX]([0-9a-fA-F]+)|([0-9]+))");
    private static final Map<String, Opcode> OPCODES = opcodes();

    private final List<Listing.Section> sections = new ArrayList<>();
    private final Map<String, Span> labels = new HashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    /** A listing, or the errors that prevent one. */
    public record Reading(Optional<Listing> listing, List<Diagnostic> errors) {}

    private ListingReader() {}

    private static Map<String, Opcode> opcodes() {
        Map<String, Opcode> opcodes = new HashMap<>();
        for (Opcode opcode : Opcode.values()) {
            String mnemonic = opcode.mnemonic().toLowerCase(Locale.ROOT);
            opcodes.put(mnemonic, opcode);
            opcodes.put(mnemonic + "r", opcode);
        }
        return opcodes;
    }

    public static Reading read(String text) {
        ListingReader reader = new ListingReader();
        List<List<Word>> lines = Word.lines(text);
        boolean usesColons = lines.stream().anyMatch(line -> line.getFirst().hasColon());
        for (int i = 0; i < lines.size() && reader.errors.size() < MAX_ERRORS; i++) {
            Cancellation.poll();
            reader.line(lines.get(i), usesColons);
        }
        lines.forEach(line -> reader.checkComment(line.getLast().afterSemicolon(text), text));
        reader.errors.sort(Comparator.comparingInt(error -> error.span().start()));
        // Any lone words would pass for labels.
        if (!usesColons
                && reader.errors.isEmpty()
                && new Listing(reader.sections).instructions().isEmpty()) {
            Span start =
                    lines.isEmpty() ? Span.NONE : lines.getFirst().getFirst().span();
            reader.errors.add(Diagnostic.syntax(start, "there is no instruction here")
                    .withHint("the shortest program is `main: copy in => out`"));
        }
        return new Reading(
                reader.errors.isEmpty() ? Optional.of(new Listing(reader.sections)) : Optional.empty(), reader.errors);
    }

    private void line(List<Word> words, boolean usesColons) {
        boolean hasLabel = startsWithLabel(words, usesColons);
        if (hasLabel) {
            label(words.getFirst());
        } else if (sections.isEmpty()) {
            sections.add(new Listing.Section("", new ArrayList<>()));
        }
        List<Word> rest = words.subList(hasLabel ? 1 : 0, words.size());
        if (!rest.isEmpty()) {
            instruction(rest).ifPresent(sections.getLast().instructions()::add);
        }
    }

    /** A semicolon may have been meant to separate instructions. To drop the second would give a wrong result. */
    private void checkComment(List<Word> comment, String text) {
        Optional<Opcode> opcode = comment.stream().findFirst().flatMap(ListingReader::opcode);
        if (opcode.isEmpty() || comment.size() != 1 + opcode.get().roles().length() || errors.size() >= MAX_ERRORS) {
            return;
        }
        Span span = span(comment);
        if (text.substring(span.start(), span.end()).contains("=>")
                || labels.containsKey(comment.getLast().text())) {
            errors.add(Diagnostic.syntax(span, "`;` starts a comment, but this is an instruction")
                    .withHint("put it on a line of its own, or start the comment with `//`"));
        }
    }

    private static Span span(List<Word> words) {
        return new Span(words.getFirst().span().start(), words.getLast().span().end());
    }

    /** Without a colon, a word that is no mnemonic may also be a misspelt one. What follows it tells which. */
    private static boolean startsWithLabel(List<Word> words, boolean usesColons) {
        Word first = words.getFirst();
        if (first.hasColon() || opcode(first).isPresent()) {
            return first.hasColon();
        }
        return words.size() == 1 ? !usesColons : opcode(words.get(1)).isPresent();
    }

    private static Optional<Opcode> opcode(Word word) {
        return Optional.ofNullable(OPCODES.get(word.text().toLowerCase(Locale.ROOT)));
    }

    private void label(Word word) {
        Span earlier = labels.putIfAbsent(word.text(), word.span());
        if (word.text().isEmpty()) {
            errors.add(Diagnostic.syntax(word.span(), "expected a label before `:`"));
        } else if (earlier != null) {
            errors.add(Diagnostic.syntax(word.span(), "the label " + quoted(word) + " is defined twice")
                    .withNote(earlier, "it is first defined here"));
        }
        sections.add(new Listing.Section(word.text(), new ArrayList<>()));
    }

    private Optional<Instruction> instruction(List<Word> words) {
        Optional<Word> misplaced = words.stream().filter(Word::hasColon).findFirst();
        Optional<Opcode> opcode = opcode(words.getFirst());
        if (opcode.isEmpty()) {
            return refuse(unknown(words.getFirst()));
        } else if (misplaced.isPresent()) {
            return refuse(Diagnostic.syntax(misplaced.get().span(), "a label must start its line"));
        }
        return operands(opcode.get(), words);
    }

    private static Diagnostic unknown(Word word) {
        List<String> mnemonics =
                Arrays.stream(Opcode.values()).map(Opcode::mnemonic).toList();
        Optional<String> hint = switch (word.text().toLowerCase(Locale.ROOT)) {
            case "lessi" -> Optional.of("load the constant with `loadI`, then use `less`");
            case "halt", "ret", "exit" -> Optional.of("a run ends at the end of a list that has no jump");
            default -> Spelling.didYouMean(word.text(), mnemonics);
        };
        return Diagnostic.syntax(word.span(), "MiniRISC has no instruction " + quoted(word))
                .withHint(hint);
    }

    private Optional<Instruction> operands(Opcode opcode, List<Word> words) {
        Span span = span(words);
        String roles = opcode.roles();
        if (words.size() - 1 != roles.length()) {
            String wanted = "`" + opcode.mnemonic() + "` takes " + Wording.count(roles.length(), "operand");
            return refuse(Diagnostic.syntax(span, wanted + ", but has " + (words.size() - 1))
                    .withHint("write `" + (opcode.mnemonic() + " " + opcode.operands()).strip() + "`"));
        }
        List<String> reads = new ArrayList<>(2);
        List<String> targets = new ArrayList<>(0);
        Optional<String> writes = Optional.empty();
        Optional<BigInteger> constant = Optional.empty();
        for (int i = 0; i < roles.length(); i++) {
            Word word = words.get(i + 1);
            switch (roles.charAt(i)) {
                case 'a', 'b' -> reads.add(word.text());
                case 'd' -> writes = Optional.of(word.text());
                case 'k' -> {
                    constant = integer(word.text());
                    if (constant.isEmpty()) {
                        return refuse(Diagnostic.syntax(word.span(), "expected an integer, but found " + quoted(word))
                                .withHint(integerHint(opcode, words)));
                    }
                }
                default -> targets.add(word.text());
            }
        }
        return Optional.of(new Instruction(opcode, reads, constant, writes, targets, span));
    }

    private static String integerHint(Opcode opcode, List<Word> words) {
        return opcode != Opcode.LOAD_I && integer(words.get(1).text()).isPresent()
                ? "the constant is the second operand: `" + opcode.mnemonic() + " " + opcode.operands() + "`"
                : "for a register, use `" + opcode.withoutImmediate().mnemonic() + "`";
    }

    private static Optional<BigInteger> integer(String text) {
        Matcher matcher = INTEGER.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        BigInteger magnitude = matcher.group(2) != null
                ? Numerals.parseDigits(matcher.group(2), 16)
                : Numerals.parseDigits(matcher.group(3), 10);
        boolean isNegative = !matcher.group(1).isEmpty() && !matcher.group(1).equals("+");
        return Optional.of(isNegative ? magnitude.negate() : magnitude);
    }

    private Optional<Instruction> refuse(Diagnostic error) {
        errors.add(error);
        return Optional.empty();
    }

    private static String quoted(Word word) {
        return Listing.quoted(word.text());
    }
}
