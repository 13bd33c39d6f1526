package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises the two columns that hold a link's ends by their pattern: one noun with two opposite marks, as in
 * {@code Source Device, Target Device}, {@code Switch 1, Switch 2} or {@code side_a_device, side_b_device}.
 *
 * @param from the position of one end's column
 * @param to that of the other
 * @param noun what the headings say that an end is
 */
record EndColumns(int from, int to, Noun noun) {
    /** Best first. Every device has an {@code eth0}, so ports never identify nodes. */
    enum Noun {
        DEVICE("device|node|router|switch|host|hostname|vertex|system|sysname|chassis|equipment|ne"),
        SITE("site|pop|city|location|station|datacenter|dc|as|asn"),
        END("side|end|endpoint|point|name|id|label"),
        OTHER("(?!)"),
        DETAIL("port|interface|intf|int|if|ifname|ifindex|iface|termination|slot|rack|type|lat|latitude|lon|lng|long"
                + "|longitude|x|y|date|time|speed|bandwidth|capacity|cost|metric|weight|vlan|status|column|unnamed");

        private final Pattern words;

        Noun(String words) {
            this.words = Pattern.compile("(?:" + words + ")(?:name|id)?");
        }

        static Noun of(List<String> stem) {
            return Stream.of(DETAIL, DEVICE, SITE, END)
                    .filter(noun -> stem.stream().anyMatch(noun.words.asMatchPredicate()))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    /** Each mark with its opposites. No mark at all stands against a neighbour, or against the same heading again. */
    private static final Map<String, List<String>> OPPOSITES = Map.ofEntries(
            opposites("source", "target destination dest dst sink"),
            opposites("src", "dst dest tgt trg target destination"),
            opposites("from", "to"),
            opposites("origin", "destination dest target"),
            opposites("a", "b z"),
            opposites("1", "2"),
            opposites("local", "remote peer neighbor neighbour"),
            opposites("start", "end"),
            opposites("first", "second"),
            opposites("left", "right"),
            opposites("near", "far"),
            opposites("head", "tail"),
            opposites("parent", "child"),
            opposites("upstream", "downstream"),
            opposites("von", "nach"),
            opposites("quelle", "ziel"),
            Map.entry("", List.of("remote", "peer", "neighbor", "neighbour", "")));

    private static final Set<String> MARKS = OPPOSITES.entrySet().stream()
            .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream()))
            .filter(mark -> !mark.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final int LONGEST = 60;
    private static final int WIDEST = 100;

    /** One way to read a heading: a mark, and the words that are left. */
    private record MarkedHeading(int column, String mark, List<String> stem, Noun noun) {
        MarkedHeading(int column, String mark, List<String> stem) {
            this(column, mark, stem, stem.isEmpty() && mark.length() > 1 ? Noun.END : Noun.of(stem));
        }

        boolean namesNode() {
            return noun == Noun.DEVICE || (noun == Noun.END && stem.isEmpty());
        }

        boolean isOppositeOf(MarkedHeading other) {
            return column != other.column
                    && OPPOSITES.getOrDefault(mark, List.of()).contains(other.mark)
                    && (stem.equals(other.stem) || (mark.length() != 1 && namesNode() && other.namesNode()))
                    && (!other.mark.isEmpty() || stem.equals(other.stem));
        }
    }

    private static Map.Entry<String, List<String>> opposites(String mark, String others) {
        return Map.entry(mark, List.of(others.split(" ")));
    }

    /** The best pair among the headings. A row with a number in it is data. */
    static Optional<EndColumns> find(List<Heading> headings) {
        if (headings.stream().anyMatch(heading -> Figure.parse(heading.text()).isPresent())) {
            return Optional.empty();
        }
        List<MarkedHeading> readings = IntStream.range(0, Math.min(headings.size(), WIDEST))
                .filter(column -> headings.get(column).text().length() <= LONGEST)
                .boxed()
                .flatMap(column -> readings(column, headings.get(column)).stream())
                .filter(reading -> reading.noun != Noun.DETAIL)
                .toList();
        // A name is what other tables call a node by; an id is often a database's.
        return readings.stream()
                .sorted(Comparator.comparing((MarkedHeading reading) -> reading.mark.isEmpty())
                        .thenComparing(reading -> reading.stem.contains("id"))
                        .thenComparing(reading -> reading.stem.size() - (reading.stem.contains("name") ? 1 : 0)))
                .flatMap(one -> readings.stream()
                        .filter(one::isOppositeOf)
                        .sorted(Comparator.comparing(other -> !other.stem.equals(one.stem)))
                        .map(other -> new EndColumns(one.column, other.column, one.noun)))
                .min(Comparator.comparing(EndColumns::noun));
    }

    private static List<MarkedHeading> readings(int column, Heading heading) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(heading.text())
                .map(Spelling::key)
                .filter(word -> !word.isEmpty())
                .toList();
        List<MarkedHeading> readings = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if (MARKS.contains(words.get(i))) {
                List<String> stem = new ArrayList<>(words);
                String mark = stem.remove(i);
                readings.add(new MarkedHeading(column, mark, stem));
            }
        }
        if (readings.isEmpty() && Noun.of(words).compareTo(Noun.SITE) <= 0) {
            readings.add(new MarkedHeading(column, "", words));
        } else if (readings.isEmpty() && words.size() == 1) {
            // Words that run together, as in "sourcedevice", are told apart only where the noun is known.
            String word = words.get(0);
            for (String mark : MARKS) {
                String rest = word.startsWith(mark)
                        ? word.substring(mark.length())
                        : word.endsWith(mark) ? word.substring(0, word.length() - mark.length()) : "";
                if (Noun.of(List.of(rest)) != Noun.OTHER) {
                    readings.add(new MarkedHeading(column, mark, List.of(rest)));
                }
            }
        }
        return readings;
    }
}
