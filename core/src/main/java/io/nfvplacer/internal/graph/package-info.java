/** Graph algorithms on arrays: lightest paths, maximum flows and node cuts. */
@NullMarked
package io.nfvplacer.internal.graph;

import org.jspecify.annotations.NullMarked;
