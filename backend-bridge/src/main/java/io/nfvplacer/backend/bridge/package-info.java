/** What the three backends share: loading native code, batching and stopping. Not an API. */
@NullMarked
package io.nfvplacer.backend.bridge;

import org.jspecify.annotations.NullMarked;
