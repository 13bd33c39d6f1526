/** The {@code placer} command. Each subcommand parses its arguments, calls the library and prints. */
@NullMarked
package io.nfvplacer.cli;

import org.jspecify.annotations.NullMarked;
