package io.nfvplacer.cli;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces each {@code @FILE} of a command line by the words in that file. */
final class OptionFiles {
    /** A comment, a backslash that continues a line, or a word, whose parts may be in quotes. */
    private static final Pattern TOKEN =
            Pattern.compile("(#.*|\\\\\\h*$)|((?:\"[^\"]*+\"|'[^']*+'|[^\\s\\h\"']++)++)|([\"'])");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

    private OptionFiles() {}

    static String[] expand(String[] args) {
        List<String> words = new ArrayList<>();
        for (String arg : args) {
            if (arg.length() > 1 && arg.startsWith("@")) {
                read(arg.substring(1), words);
            } else {
                words.add(arg);
            }
        }
        return words.toArray(String[]::new);
    }

    private static void read(String file, List<String> words) {
        Text text;
        try {
            text = Text.unicode(Content.read(Path.of(file)));
        } catch (InvalidPathException malformed) {
            throw Place.of(file).fault("this cannot name a file here. Use a UTF-8 locale, or rename the file.");
        }
        int number = 0;
        for (String line : text.reader().lines().toList()) {
            number++;
            Matcher token = TOKEN.matcher(line);
            while (token.find()) {
                if (token.group(3) != null) {
                    throw text.line(number).fault("a quote is not closed. Close it on the same line.");
                }
                if (token.group(2) != null) {
                    words.add(QUOTED.matcher(token.group(2)).replaceAll("$1$2"));
                }
            }
        }
    }
}
