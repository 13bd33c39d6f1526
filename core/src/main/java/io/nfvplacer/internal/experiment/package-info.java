/** What benchmarks and tests may do beyond the API. It may change with any release. */
@NullMarked
package io.nfvplacer.internal.experiment;

import org.jspecify.annotations.NullMarked;
