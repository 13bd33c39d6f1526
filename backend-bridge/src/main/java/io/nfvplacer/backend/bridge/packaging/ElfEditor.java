package io.nfvplacer.backend.bridge.packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Edits what the dynamic linker reads of a little-endian ELF64 library, in place. Nothing moves, so a new name cannot
 * be longer than the old. An edit that does not fit throws, and so fails the build.
 */
final class ElfEditor {
    private static final byte[] MAGIC = {0x7f, 'E', 'L', 'F', 2, 1};

    // Constants, sizes and field offsets of the System V ABI, under its names.
    private static final int E_SHOFF = 0x28;
    private static final int E_SHNUM = 0x3c;
    private static final int SECTION_BYTES = 64;
    private static final int SH_TYPE = 4;
    private static final int SH_OFFSET = 24;
    private static final int SH_SIZE = 32;
    private static final int SH_LINK = 40;
    private static final int SH_ENTSIZE = 56;
    private static final int SHT_DYNAMIC = 6;
    private static final int SHT_DYNSYM = 11;
    private static final int D_VAL = 8;
    private static final int DT_NULL = 0;
    private static final int DT_NEEDED = 1;
    private static final int DT_SONAME = 14;
    private static final int DT_RPATH = 15;
    private static final int DT_SYMBOLIC = 16;
    private static final int DT_RUNPATH = 29;
    private static final int ST_INFO = 4;
    private static final int STB_WEAK = 2;
    private static final int STB_GNU_UNIQUE = 10;

    private final ByteBuffer elf;

    // Offsets in the file.
    private final int[] dynamicEntries;
    private final int[] symbols;
    private final int strings;

    ElfEditor(byte[] library) {
        elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        dynamicEntries = entries(section(SHT_DYNAMIC));
        symbols = entries(section(SHT_DYNSYM));
        strings = elf.getInt(header(elf.getInt(section(SHT_DYNSYM) + SH_LINK)) + SH_OFFSET);
    }

    static boolean accepts(byte[] file) {
        return Arrays.equals(Arrays.copyOf(file, MAGIC.length), MAGIC);
    }

    /** Renames a library, be it this one or one that this one needs. */
    void renameLibrary(String name, String replacement) {
        for (int entry : tagged(DT_SONAME, DT_NEEDED)) {
            if (string(elf.getInt(entry + D_VAL)).equals(name)) {
                replaceString(elf.getInt(entry + D_VAL), replacement);
            }
        }
    }

    /** Makes a search path, if there is one, name the library's own folder alone. */
    void searchOwnFolderOnly() {
        for (int entry : tagged(DT_RUNPATH, DT_RPATH)) {
            replaceString(elf.getInt(entry + D_VAL), "$ORIGIN");
        }
    }

    /**
     * Binds the library to its own definitions, as {@code ld -Bsymbolic} and {@code gcc -fno-gnu-unique} would.
     * Otherwise it calls into another version that was loaded with RTLD_GLOBAL, and shares its unique symbols, such as
     * SoPlex's tables of parameters, with any other version.
     */
    void bindToItself() {
        int[] spare = tagged(DT_NULL);
        if (spare.length < 2) {
            throw new IllegalStateException("The dynamic section has no room for DT_SYMBOLIC.");
        }
        elf.putLong(spare[0], DT_SYMBOLIC);
        for (int symbol : symbols) {
            int info = Byte.toUnsignedInt(elf.get(symbol + ST_INFO));
            if (info >> 4 == STB_GNU_UNIQUE) {
                elf.put(symbol + ST_INFO, (byte) ((STB_WEAK << 4) | (info & 0xf)));
            }
        }
    }

    /** Makes the library call one imported function in place of another. Both must have the same symbol version. */
    void redirectImport(String function, String replacement) {
        // A symbol begins with the offset of its name.
        elf.putInt(symbol(function), elf.getInt(symbol(replacement)));
    }

    private int header(int index) {
        return elf.getInt(E_SHOFF) + index * SECTION_BYTES;
    }

    private int section(int type) {
        return IntStream.range(0, elf.getShort(E_SHNUM))
                .map(this::header)
                .filter(header -> elf.getInt(header + SH_TYPE) == type)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The library has no section of type " + type + "."));
    }

    private int[] entries(int section) {
        int size = elf.getInt(section + SH_ENTSIZE);
        return IntStream.range(0, elf.getInt(section + SH_SIZE) / size)
                .map(index -> elf.getInt(section + SH_OFFSET) + index * size)
                .toArray();
    }

    private int[] tagged(int... tags) {
        return Arrays.stream(dynamicEntries)
                .filter(entry -> Arrays.stream(tags).anyMatch(tag -> elf.getLong(entry) == tag))
                .toArray();
    }

    private int symbol(String name) {
        return Arrays.stream(symbols)
                .filter(symbol -> string(elf.getInt(symbol)).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The library has no symbol " + name + "."));
    }

    private String string(int offset) {
        int length = 0;
        while (elf.get(strings + offset + length) != 0) {
            length++;
        }
        return new String(elf.array(), strings + offset, length, US_ASCII);
    }

    private void replaceString(int offset, String replacement) {
        String old = string(offset);
        // Linkers store a name that ends another name inside that one.
        boolean shared = elf.get(strings + offset - 1) != 0
                || Arrays.stream(symbols)
                        .map(elf::getInt)
                        .anyMatch(name -> name >= offset && name < offset + old.length());
        if (shared || replacement.length() > old.length()) {
            throw new IllegalStateException("\"" + old + "\" cannot become \"" + replacement + "\" in place.");
        }
        elf.put(strings + offset, Arrays.copyOf(replacement.getBytes(US_ASCII), old.length()));
    }
}
