/** Whether Model 1 has a plan at all, and if not, why not. */
@NullMarked
package io.nfvplacer.internal.feasibility;

import org.jspecify.annotations.NullMarked;
