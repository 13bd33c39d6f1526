package io.nfvplacer.io;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class PackagesTest {
    @Test
    void haveNoCycle() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        SlicesRuleDefinition.slices()
                .matching("io.nfvplacer.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
