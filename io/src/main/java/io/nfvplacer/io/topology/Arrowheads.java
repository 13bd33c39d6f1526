package io.nfvplacer.io.topology;

import java.util.regex.Pattern;

/**
 * The ends of a drawn line. Drawing tools call every graph directed, so the arrowheads show what the author meant.
 *
 * @param atSource whether an arrow points at the link's source
 * @param atTarget whether one points at its target
 */
record Arrowheads(boolean atSource, boolean atTarget) {
    static final Arrowheads NONE = new Arrowheads(false, false);

    /** yEd's shapes that point, or one of Cytoscape's numbers. Circles, diamonds and crow's feet show no direction. */
    private static final Pattern POINTING =
            Pattern.compile("(?i)standard|(white_)?delta|plain|concave|convex|short|[1-9]\\d*");

    /** The ends with these named shapes. */
    static Arrowheads of(String source, String target) {
        return new Arrowheads(
                POINTING.matcher(source).matches(), POINTING.matcher(target).matches());
    }

    /** The direction of a link that is drawn so. An arrow never makes a two-way link one-way. */
    Direction direction(Direction stated) {
        return atSource == atTarget ? Direction.TWO_WAY : stated;
    }

    boolean pointsBack() {
        return atSource && !atTarget;
    }
}
