/** Plans, the separation oracle, and the checks that a plan passes before it is returned. */
@NullMarked
package io.nfvplacer.internal.plan;

import org.jspecify.annotations.NullMarked;
