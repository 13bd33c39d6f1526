package io.nfvplacer.backend.bridge;

import com.sun.jna.Platform;
import java.util.Arrays;
import java.util.Optional;

/** The platforms for which OR-Tools publishes native code. */
public enum NativePlatform {
    LINUX_X86_64("linux-x86-64"),
    LINUX_AARCH64("linux-aarch64"),
    MAC_X86_64("darwin-x86-64"),
    MAC_AARCH64("darwin-aarch64"),
    WINDOWS_X86_64("win32-x86-64");

    private final String id;

    NativePlatform(String id) {
        this.id = id;
    }

    /** This machine's platform, if it is one of them. */
    static Optional<NativePlatform> current() {
        return Arrays.stream(values())
                .filter(platform -> platform.id.equals(Platform.RESOURCE_PREFIX))
                .findFirst();
    }

    /** The name of OR-Tools' artifact, and of the folder in it. */
    String folder() {
        return "ortools-" + id;
    }
}
