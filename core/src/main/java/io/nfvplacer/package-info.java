/**
 * The API: describe an {@link io.nfvplacer.Instance}, and hand it to {@link io.nfvplacer.Placer}. Every type but the
 * builders is safe to share between threads. Equation numbers are those of {@code docs/models.md}.
 */
@NullMarked
package io.nfvplacer;

import org.jspecify.annotations.NullMarked;
