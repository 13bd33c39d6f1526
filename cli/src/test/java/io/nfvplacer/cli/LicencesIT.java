package io.nfvplacer.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notices in placer.jar name what it holds, and nothing else. */
class LicencesIT {
    private static final String JAR = "target/placer.jar";
    private static final Pattern TABLE_ROW = Pattern.compile("(?m)^\\S.*? {2,}([a-z][a-z0-9.]+) {2,}\\S");

    /** What a solver's source tree offers, each with a string that a library holds only if that part is built in. */
    private static final Map<String, String> PARTS = Map.of(
            "Boost", "N5boost",
            "cuPDLP-C", "cupdlp",
            "dejavu", "N6dejavu",
            "filereaderlp", "FilereaderLp",
            "fmt", "N3fmt",
            "nauty", "sparsenauty",
            "pdqsort", "pdqsort",
            "tclique", "tcliqueMaxClique",
            "TinyCThread", "thrd_create",
            "zstr", "N4zstr");

    @Test
    void theTableListsExactlyTheJavaLibraries() throws IOException {
        List<String> listed = TABLE_ROW
                .matcher(read("META-INF/licenses/THIRD-PARTY.txt"))
                .results()
                .map(row -> row.group(1).replace('.', '/') + "/")
                .toList();
        try (var jar = new ZipFile(JAR)) {
            List<String> held = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("io/nfvplacer/"))
                    .map(name ->
                            listed.stream().filter(name::startsWith).findFirst().orElse(name))
                    .distinct()
                    .toList();
            assertThat(held).containsExactlyInAnyOrderElementsOf(listed);
        }
    }

    @ParameterizedTest
    @CsvSource({"highs", "scip"})
    void aSolversNoticeFitsItsBuild(String solver) throws IOException {
        String notice = read("META-INF/native/" + solver + "/NOTICE.txt");
        String library = read("META-INF/native/" + solver + "/ortools-linux-x86-64/nfv-" + solver + ".so");
        PARTS.forEach((part, trace) -> assertThat(notice.contains(part))
                .as("the notice names %s", part)
                .isEqualTo(library.contains(trace)));
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/LICENSE, END OF TERMS AND CONDITIONS",
        "META-INF/native/scip/LICENSE, END OF TERMS AND CONDITIONS",
        "META-INF/licenses/EPL-2.0.md, Form of Secondary Licenses Notice"
    })
    void theLongLicencesAreThereToTheirEnd(String file, String end) throws IOException {
        assertThat(read(file)).contains(end);
    }

    private static String read(String entry) throws IOException {
        try (var jar = new ZipFile(JAR)) {
            return new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), ISO_8859_1);
        }
    }
}
