/**
 * Reads and writes NFV Placer's files; {@code docs/formats.md} describes them. A file that cannot be read, or whose
 * content is wrong, raises {@link io.nfvplacer.InvalidInputException} with the file, the place and the remedy.
 */
@NullMarked
package io.nfvplacer.io;

import org.jspecify.annotations.NullMarked;
