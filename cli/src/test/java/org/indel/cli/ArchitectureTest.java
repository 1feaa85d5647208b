package org.indel.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.indel.channel.Transmission;
import org.indel.codec.Scorer;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.indel");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("channel")
                .definedBy("org.indel.channel..")
                .layer("io")
                .definedBy("org.indel.io..")
                .layer("codec")
                .definedBy("org.indel.codec..")
                .layer("analysis")
                .definedBy("org.indel.analysis..")
                .layer("cli")
                .definedBy("org.indel.cli..")
                .whereLayer("channel")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("channel")
                .whereLayer("codec")
                .mayOnlyAccessLayers("channel", "io")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("channel", "io", "codec")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.indel.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** The one exception is the public {@link Scorer}, which adds the true term for analysis and which no decoder may use. */
    @Test
    void noDecoderOrScorerSeesWhatWasSent() {
        noClasses()
                .that()
                .resideInAPackage("org.indel.codec..")
                .and()
                .areNotAssignableTo(Scorer.class)
                .and()
                .haveNameNotMatching(".*\\.(Metric|MetricScorer\\$\\d+)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Transmission.class, Scorer.class)
                .orShould()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("transmit|scorer")))
                .check(CLASSES);
    }

    @Test
    void onlyTheExecutablesKnowOfOptionsAndExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.indel.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheKernelsNeedTheVectorModule() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.Vector\\w+Kernel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(unit -> unit.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(JavaCodeUnit::getFullName)
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
