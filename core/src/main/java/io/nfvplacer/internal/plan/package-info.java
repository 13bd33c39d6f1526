/** Plans, and the checks that one passes before it is returned. */
@NullMarked
package io.nfvplacer.internal.plan;

import org.jspecify.annotations.NullMarked;
