package io.nfvplacer.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles the encoding of a topology or table. A byte-order mark or an XML declaration decides; then UTF-8, if the
 * bytes are that; then the caller's choice; then the code page in which the file spells known names.
 *
 * @param chosen the encoding of files that are not Unicode, if the caller gave one
 * @param warnings told when nothing decides and Windows-1252 is assumed
 */
public record Decoder(Optional<Charset> chosen, Warnings warnings) {
    private static final int SAMPLE = 1 << 18;
    private static final char UNDECODABLE = 0xfffd;
    private static final String CODE_PAGES = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254"
            + " windows-1255 windows-1256 windows-1257 windows-1258 x-windows-874 GBK windows-31j x-windows-949"
            + " x-windows-950 IBM850 IBM852 IBM866 x-MacRoman ISO-8859-2 KOI8-R";
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!(?i)utf)[A-Za-z][\\w.-]*)");

    /** Decodes a file that may mention names of which the predicate knows. */
    public Text decode(Content content, Predicate<String> known) {
        return Text.marked(content)
                .or(() -> declared(content))
                .map(charset -> Text.in(content, charset))
                .or(() -> Text.tryIn(content, StandardCharsets.UTF_8))
                .or(() -> chosen.map(charset -> Text.in(content, charset)))
                .or(() -> byNames(content, known))
                .orElseGet(() -> western(content));
    }

    /** Whether one of these tables, in Unicode, has a cell with a name that is not plain ASCII. */
    public static Predicate<String> mentionedIn(Stream<Content> tables) {
        Set<String> names = tables.flatMap(
                        table -> accentedCells(table, Text.marked(table).orElse(StandardCharsets.UTF_8)))
                .filter(cell -> cell.indexOf(UNDECODABLE) < 0)
                .map(Spelling::fold)
                .collect(Collectors.toSet());
        return name -> names.contains(Spelling.fold(name));
    }

    private static Optional<Charset> declared(Content content) {
        Matcher declaration = DECLARATION.matcher(sample(content, 200, StandardCharsets.ISO_8859_1));
        return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1)))
                : Optional.empty();
    }

    private static Optional<Text> byNames(Content content, Predicate<String> known) {
        Optional<Text> best = Optional.empty();
        long most = names(content, StandardCharsets.UTF_8, known);
        for (String page : CODE_PAGES.split(" ", -1)) {
            long found = Charset.isSupported(page) ? names(content, Charset.forName(page), known) : 0;
            Optional<Text> text = found > most ? Text.tryIn(content, Charset.forName(page)) : Optional.empty();
            if (text.isPresent()) {
                most = found;
                best = text;
            }
        }
        return best;
    }

    private static long names(Content content, Charset charset, Predicate<String> known) {
        return accentedCells(content, charset).filter(known).count();
    }

    private static Stream<String> accentedCells(Content content, Charset charset) {
        return Stream.of(sample(content, SAMPLE, charset).split("[,;\t|\"<>\r\n]"))
                .filter(cell -> cell.chars().anyMatch(c -> c > 0x7f));
    }

    private Text western(Content content) {
        String asUnicode = sample(content, SAMPLE, StandardCharsets.UTF_8);
        long broken = asUnicode.chars().filter(c -> c == UNDECODABLE).count();
        long whole = asUnicode.chars().filter(c -> c > 0x7f).count() - broken;
        // Mostly UTF-8 with a stray byte: any code page would garble the rest.
        Optional<Text> text =
                whole >= broken && whole > 0 ? Optional.empty() : Text.tryIn(content, Charset.forName("windows-1252"));
        if (text.isEmpty()) {
            throw new Place(content.name(), Text.firstUndecodableLine(content, StandardCharsets.UTF_8), "")
                    .fault("this is not UTF-8, and the encoding cannot be told. Save the file as UTF-8, or name its"
                            + " code page with --encoding.");
        }
        warnings.add(
                Place.of(content.name()),
                "it is not UTF-8, and was read as windows-1252. If names look wrong, name the code page with"
                        + " --encoding.");
        return text.get();
    }

    private static String sample(Content content, int length, Charset charset) {
        return new String(content.bytes(), 0, Math.min(length, content.bytes().length), charset);
    }
}
