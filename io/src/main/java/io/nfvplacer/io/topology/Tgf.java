package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.LineCursor;
import io.nfvplacer.io.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The Trivial Graph Format: a line {@code id label} for each node, then {@code #}, then {@code from to label}. */
final class Tgf implements TopologyFormat {
    private static final Heading LABEL = Heading.of("label");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** An edge list may have an empty comment too, but its first link after that seldom joins two first words. */
    @Override
    public boolean recognises(String head, Text text) {
        Set<String> ids = new HashSet<>();
        var lines = new LineCursor(text);
        while (lines.next() && ids.size() <= InputLimit.NODES.most()) {
            if (lines.line().equals("#") && !ids.isEmpty()) {
                return lines.nextData() && ids.containsAll(List.of(word(lines, 0), word(lines, 1)));
            }
            if (!lines.line().startsWith("#") && !ids.add(word(lines, 0))) {
                return false;
            }
        }
        return false;
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var lines = new LineCursor(text);
        while (lines.next() && !(lines.line().equals("#") && builder.size() > 0)) {
            if (!lines.line().startsWith("#")) {
                builder.node(word(lines, 0), labelled(lines, 1));
            }
        }
        while (lines.nextData()) {
            builder.link(word(lines, 0), word(lines, 1), labelled(lines, 2));
        }
    }

    private static String word(LineCursor lines, int index) {
        String[] words = SPACES.split(lines.line(), index + 2);
        return index < words.length ? words[index] : "";
    }

    private static Attributes labelled(LineCursor lines, int wordsBefore) {
        var attributes = new Attributes(lines.place());
        String[] words = SPACES.split(lines.line(), wordsBefore + 1);
        attributes.put(LABEL, wordsBefore < words.length ? words[wordsBefore] : "");
        return attributes;
    }
}
