package io.nfvplacer.io;

import io.nfvplacer.io.recipe.FieldRecipe.Feature;
import java.util.Set;

/** The variants of the field recipe, which draws the attacks that operators see. See {@link Generator}. */
public enum FieldFamily {
    /** One filter of 10 Gbps, at one price. */
    PLAIN(),
    /** A price for each site. */
    PRICED(Feature.PRICES),
    /** Filters of 2.5, 10 and 36 Gbps. */
    SIZES(Feature.SIZES),
    /** Four kinds of attack, and two specialists beside the filter that handles all. */
    KINDS(Feature.KINDS),
    /** No filter at an attack's source or target. */
    INSIDE(Feature.INSIDE),
    /** Some NFVs run already. */
    AGAIN(Feature.INSTALLED),
    /** Sizes, prices and running NFVs together. */
    MIXED(Feature.SIZES, Feature.PRICES, Feature.INSTALLED);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Feature> features;

    FieldFamily(Feature... features) {
        this.features = Set.of(features);
    }

    Set<Feature> features() {
        return features;
    }
}
