package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.LineCursor;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What NetworkX's {@code write_edgelist} writes by default: two nodes and a Python dictionary on each line. */
final class NetworkxEdgeList implements TopologyFormat {
    private static final Pattern LINK = Pattern.compile("[^{]+[\\s,;|]\\{(?:['\"].*)?}");
    private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)");
    private static final List<String> DELIMITERS = List.of("\t", ",", ";", "|");

    @Override
    public boolean recognises(String head, Text text) {
        var lines = new LineCursor(text);
        return lines.nextData() && LINK.matcher(lines.line()).matches();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        Function<String, Heading> headings = Attributes.headings();
        var lines = new LineCursor(text);
        while (lines.nextData()) {
            String line = lines.line();
            int brace = line.indexOf('{');
            var link = new Attributes(lines.place());
            if (brace >= 0) {
                dictionary(line.substring(brace), headings, link);
            }
            List<String> ends = ends(brace < 0 ? line : line.substring(0, brace));
            if (ends.size() != 2) {
                throw lines.place()
                        .fault("the line does not start with two nodes. If names hold spaces, write the list with"
                                + " delimiter=\"\\t\".");
            }
            ends.stream()
                    .filter(id -> !builder.has(id))
                    .distinct()
                    .forEach(id -> builder.node(id, new Attributes(link.place())));
            builder.link(ends.get(0), ends.get(1), link);
        }
    }

    @Override
    public boolean listsNodes() {
        return false;
    }

    /** The character before the dictionary is the delimiter. */
    private static List<String> ends(String start) {
        String delimiter = DELIMITERS.stream()
                .filter(candidate -> start.replaceFirst(" $", "").endsWith(candidate))
                .findFirst()
                .orElse(" \t");
        return split(start, delimiter, false);
    }

    private static void dictionary(String text, Function<String, Heading> headings, Attributes link) {
        if (!text.endsWith("}")) {
            throw link.place().fault("the dictionary does not end on this line. Close it with }.");
        }
        for (String item : split(text.substring(1, text.length() - 1), ",", true)) {
            List<String> pair = split(item, ":", true);
            if (pair.size() != 2) {
                throw link.place().fault(Words.quote(item) + " is no key with a value. Write it as 'bandwidth': 1000.");
            }
            link.put(headings.apply(literal(pair.get(0))), literal(pair.get(1)));
        }
    }

    private static String literal(String python) {
        Matcher numpy = NUMPY.matcher(python);
        String value = numpy.matches() ? numpy.group(1) : python;
        return value.length() > 1 && "'\"".indexOf(value.charAt(0)) >= 0
                ? value.substring(1, value.length() - 1)
                : value;
    }

    /** The filled parts between those delimiters that stand outside brackets and, if they count, quotes. */
    private static List<String> split(String text, String delimiters, boolean quotesCount) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                i += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (quotesCount && (c == '\'' || c == '"')) {
                quote = c;
            } else if (depth == 0 && delimiters.indexOf(c) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        parts.add(text.substring(start));
        return parts.stream()
                .map(Spelling::tidy)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
