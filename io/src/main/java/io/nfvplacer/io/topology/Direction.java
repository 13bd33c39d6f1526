package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;

/** Which way a file says that a link leads. */
enum Direction {
    /** As the graph does. */
    UNSTATED,
    TWO_WAY,
    ONE_WAY;

    /** Reads true or false in the ways that files write them. */
    static Direction of(String directed, Place place) {
        return switch (Spelling.fold(directed)) {
            case "" -> UNSTATED;
            case "1", "1.0", "true", "t", "yes", "y", "directed", "one-way", "oneway", "unidirectional" -> ONE_WAY;
            case "0", "0.0", "false", "f", "no", "n", "undirected", "two-way", "both", "bidirectional" -> TWO_WAY;
            default -> {
                if (Placeholder.isUnknown(directed)) {
                    yield UNSTATED;
                }
                throw place.fault(Words.quote(directed) + " is not a direction. Write true or false.");
            }
        };
    }
}
