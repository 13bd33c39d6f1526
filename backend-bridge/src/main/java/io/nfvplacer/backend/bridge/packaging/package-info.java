/** The build step that prepares OR-Tools' libraries for our jars. Nothing here runs in a user's process. */
@NullMarked
package io.nfvplacer.backend.bridge.packaging;

import org.jspecify.annotations.NullMarked;
