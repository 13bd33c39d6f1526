package io.nfvplacer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.nfvplacer");

    /** The API, and the packages that speak its types. {@code Placer} calls into them, so they count as one layer. */
    private static final String[] FACADE = {
        "io.nfvplacer", "..internal.call", "..internal.experiment", "..internal.mapping", "..internal.validation"
    };

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("io.nfvplacer.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void algorithmsKnowNothingOfTheApi() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FACADE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FACADE)
                .check(CORE);
    }

    @Test
    void theApiPackageShowsTheApi() {
        assertThat(CORE.getPackage("io.nfvplacer").getClasses())
                .filteredOn(
                        type -> type.isTopLevelClass() && !type.getModifiers().contains(JavaModifier.PUBLIC))
                .extracting(JavaClass::getSimpleName)
                .isSubsetOf("Frozen", "package-info");
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CORE.stream().map(JavaClass::getSimpleName))
                .filteredOn(name -> !Set.of("", "Builder", "package-info").contains(name))
                .doesNotHaveDuplicates();
    }

    @Test
    void backendsKnowNothingOfNetworks() {
        noClasses()
                .that()
                .resideInAPackage("..spi..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.nfvplacer", "..internal.instance..", "..internal.graph..")
                .check(CORE);
    }

    @Test
    void corePrintsNothing() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
    }
}
