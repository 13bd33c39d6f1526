package io.nfvplacer.backend.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Makes our own copy of a Linux library call {@code strlen} where it called {@code puts}.
 *
 * <p>HiGHS 1.12 prints a debug line with {@code puts} whenever it repairs a solution, and no option stops that.
 * Redirecting standard output would hit the whole host process. This changes one entry of the library's import table
 * instead: both functions take a string and return a count.
 */
final class MutedPuts {
    private static final int ELF_MAGIC = 0x464c457f;
    private static final int DYNAMIC_SYMBOLS = 11;

    // Sizes and field offsets of ELF64.
    private static final int SECTIONS = 0x28;
    private static final int SECTION_COUNT = 0x3c;
    private static final int SECTION_BYTES = 64;
    private static final int SECTION_TYPE = 4;
    private static final int SECTION_OFFSET = 24;
    private static final int SECTION_SIZE = 32;
    private static final int SECTION_LINK = 40;
    private static final int SYMBOL_BYTES = 24;

    private MutedPuts() {}

    /** Changes the bytes in place and returns them. Files of other formats stay as they are. */
    static byte[] apply(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (library.length < SECTION_BYTES || elf.getInt(0) != ELF_MAGIC) {
            return library;
        }
        int sections = elf.getInt(SECTIONS);
        for (int i = 0; i < elf.getShort(SECTION_COUNT); i++) {
            int section = sections + i * SECTION_BYTES;
            if (elf.getInt(section + SECTION_TYPE) == DYNAMIC_SYMBOLS) {
                int names = elf.getInt(sections + elf.getInt(section + SECTION_LINK) * SECTION_BYTES + SECTION_OFFSET);
                int puts = find(elf, section, names, "puts");
                int strlen = find(elf, section, names, "strlen");
                if (puts >= 0 && strlen >= 0) {
                    // A symbol begins with the offset of its name.
                    elf.putInt(puts, elf.getInt(strlen));
                }
            }
        }
        return library;
    }

    private static int find(ByteBuffer elf, int section, int names, String name) {
        byte[] wanted = (name + '\0').getBytes(StandardCharsets.US_ASCII);
        int first = elf.getInt(section + SECTION_OFFSET);
        int end = first + elf.getInt(section + SECTION_SIZE);
        for (int symbol = first; symbol < end; symbol += SYMBOL_BYTES) {
            if (elf.slice(names + elf.getInt(symbol), wanted.length).equals(ByteBuffer.wrap(wanted))) {
                return symbol;
            }
        }
        return -1;
    }
}
