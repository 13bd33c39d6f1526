package io.nfvplacer.io.table;

import io.nfvplacer.io.number.DecimalMark;
import io.nfvplacer.io.text.Warnings;
import java.util.Optional;

/**
 * What the caller says about its tables.
 *
 * @param decimalMark the mark that settles ambiguous numbers, if one was given
 * @param warnings told of what is assumed or left out
 */
public record Dialect(Optional<DecimalMark> decimalMark, Warnings warnings) {}
