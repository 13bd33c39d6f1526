/** One class for each of Placer's methods: it checks the options, runs the algorithm and assembles the result. */
@NullMarked
package io.nfvplacer.internal.call;

import org.jspecify.annotations.NullMarked;
