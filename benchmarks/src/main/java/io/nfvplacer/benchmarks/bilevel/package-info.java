/** Benchmarks of the two bilevel models. */
@NullMarked
package io.nfvplacer.benchmarks.bilevel;

import org.jspecify.annotations.NullMarked;
