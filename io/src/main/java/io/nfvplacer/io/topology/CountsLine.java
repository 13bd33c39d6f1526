package io.nfvplacer.io.topology;

import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.LineCursor;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The numbers of nodes and links that many edge lists start with: {@code n m}, {@code n}, or {@code n n m}. */
final class CountsLine {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
    private static final Pattern COUNTS = Pattern.compile("\\d{1,7}(?:[\\s,;]+\\d{1,7}){0,2}[,;]*");

    private CountsLine() {}

    /** The file without its counts, if it starts with numbers that the rest of it bears out. */
    static Text skip(Text text, Warnings warnings) {
        var lines = new LineCursor(text);
        if (!lines.nextData() || !COUNTS.matcher(lines.line()).matches()) {
            return text;
        }
        Place place = lines.place();
        List<Integer> counts = new ArrayList<>(
                SEPARATOR.splitAsStream(lines.line()).map(Integer::valueOf).toList());
        boolean more = lines.nextData();
        if (more && counts.size() == 1 && lines.line().matches("\\d{1,7}")) {
            counts.add(Integer.valueOf(lines.line()));
            place = lines.place();
            more = lines.nextData();
        }
        boolean unlikeLink = more && SEPARATOR.split(lines.line(), 0).length != counts.size();
        Set<String> nodes = new HashSet<>();
        int links = 0;
        for (; more && nodes.size() <= InputLimit.NODES.most(); more = lines.nextData()) {
            SEPARATOR.splitAsStream(lines.line()).limit(2).forEach(nodes::add);
            links++;
        }
        int stated = counts.get(counts.size() - 1);
        boolean linksAgree = counts.size() == 1 || stated == links || 2 * stated == links;
        boolean nodesAgree = nodes.size() <= counts.get(0) && counts.get(0) <= 2 * nodes.size();
        boolean square = counts.size() < 3 || counts.get(0).equals(counts.get(1));
        boolean borneOut = unlikeLink ? nodes.size() <= counts.get(0) : linksAgree && nodesAgree;
        if (links == 0 || !square || !borneOut) {
            return text;
        }
        warnings.add(
                place,
                "this line was read as the number of nodes" + (counts.size() > 1 ? " and links" : "")
                        + ", not as a link."
                        + (linksAgree && nodes.size() == counts.get(0)
                                ? ""
                                : " But " + links + " links between " + nodes.size() + " nodes follow.")
                        + " If that is wrong, add a header such as from,to.");
        return text.below(place.line());
    }
}
