/** A long run on every backend, to show that nothing leaks. Start at {@link io.nfvplacer.soak.Soak}. */
@NullMarked
package io.nfvplacer.soak;

import org.jspecify.annotations.NullMarked;
