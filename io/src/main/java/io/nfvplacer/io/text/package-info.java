/** What every reader shares: bytes to characters, places in messages, and the limits on input. */
@NullMarked
package io.nfvplacer.io.text;

import org.jspecify.annotations.NullMarked;
