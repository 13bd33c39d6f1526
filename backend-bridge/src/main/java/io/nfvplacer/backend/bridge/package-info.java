/** What the backends on native code share: loading, batching and stopping. Not an API. */
@NullMarked
package io.nfvplacer.backend.bridge;

import org.jspecify.annotations.NullMarked;
