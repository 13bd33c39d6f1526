package io.nfvplacer.backend.bridge;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/**
 * A bundled file, as the index beside it lists it. The checksum finds damage in a few milliseconds. It does not stop a
 * forger, which is left to the checks of {@link LibraryCache} on who can write the file.
 *
 * @param name the file's name
 * @param checksum its CRC-32C, in hexadecimal
 */
public record LibraryFile(String name, String checksum) {
    /** The index of one platform's files. Its first line is the library, and the others are what that needs. */
    public static final String INDEX = "index.txt";

    private static final int BUFFER_BYTES = 1 << 16;

    /** Describes a file. */
    public static LibraryFile of(String name, byte[] content) {
        var crc = new CRC32C();
        crc.update(content);
        return new LibraryFile(name, hex(crc));
    }

    static LibraryFile parse(String indexLine) {
        int space = indexLine.indexOf(' ');
        return new LibraryFile(indexLine.substring(space + 1), indexLine.substring(0, space));
    }

    /** The file's line in the index. */
    public String indexLine() {
        return checksum + " " + name;
    }

    boolean matches(Path copy) throws IOException {
        var crc = new CRC32C();
        byte[] buffer = new byte[BUFFER_BYTES];
        try (var in = new FileInputStream(copy.toFile())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return hex(crc).equals(checksum);
    }

    private static String hex(CRC32C crc) {
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
