package dev.splitq.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. They are here because only this module has all the others on its class path. */
class ArchitectureTest {
    private static final JavaClasses SPLITQ = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.splitq");

    private static final String ENTRY_POINT = "dev.splitq";
    private static final String MODEL = "dev.splitq.model";
    private static final String SPI = "dev.splitq.spi";
    private static final String NEIGHBOURHOOD = "dev.splitq.internal.search.Neighbourhood";
    private static final String READERS = "dev.splitq.io";
    private static final String EMULATOR = "dev.splitq.annealer.internal.emulator";

    @Test
    void theModelUsesOnlyTheJdk() {
        usesOnly(resideInAPackage(MODEL), MODEL, "java..", "org.jspecify..");
    }

    @Test
    void theSpiUsesOnlyTheModelAndTheJdk() {
        usesOnly(resideInAPackage(SPI), SPI, MODEL, "java..", "org.jspecify..");
    }

    @Test
    void theCoreKnowsNoBackendAndNoFrontEnd() {
        String[] core = {ENTRY_POINT, MODEL, SPI, READERS, "dev.splitq.generate", "dev.splitq.internal.."};
        usesOfSplitqOnly(resideInAnyPackage(core), core);
        noClasses()
                .that()
                .resideInAnyPackage(core)
                .should()
                .implement("dev.splitq.spi.BackendProvider")
                .check(SPLITQ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.splitq.quantum..", "dev.splitq.annealer.."})
    void aBackendUsesNoMoreThanAPluginCould(String module) {
        usesOfSplitqOnly(resideInAPackage(module).and(not(resideInAPackage(EMULATOR))), module, MODEL, SPI);
    }

    @Test
    void theClassicalBackendsAlsoShareTheEvaluatorAndTheAnalysis() {
        String module = "dev.splitq.classical..";
        usesOfSplitqOnly(
                resideInAPackage(module),
                module,
                MODEL,
                SPI,
                "dev.splitq.internal.evaluator",
                "dev.splitq.internal.structure..",
                "dev.splitq.internal.linear");
    }

    @Test
    void theOrToolsBackendsAlsoShareTheLinearisation() {
        String module = "dev.splitq.ortools..";
        usesOfSplitqOnly(
                resideInAPackage(module),
                module,
                MODEL,
                SPI,
                "dev.splitq.internal.evaluator",
                "dev.splitq.internal.linear");
    }

    @Test
    void theExternalBackendAlsoUsesTheCircuits() {
        String module = "dev.splitq.external..";
        usesOfSplitqOnly(resideInAPackage(module), module, MODEL, SPI, "dev.splitq.quantum");
    }

    @Test
    void aNeighbourhoodKnowsNoOther() {
        List<JavaClass> neighbourhoods = SPLITQ.stream()
                .filter(type -> type.isAssignableTo(NEIGHBOURHOOD) && !type.isInterface())
                .toList();
        assertThat(neighbourhoods).hasSizeGreaterThan(3);
        for (JavaClass neighbourhood : neighbourhoods) {
            assertThat(neighbourhood.getDirectDependenciesToSelf())
                    .allMatch(use -> use.getOriginClass().getName().startsWith(neighbourhood.getName())
                            || use.getOriginClass().getPackageName().equals("dev.splitq.internal.engine"));
        }
    }

    /** The emulator's hybrid solvers read an uploaded model and solve it. */
    @Test
    void theEmulatorAlsoUsesTheEntryPointAndTheReaders() {
        String[] allowed = {"dev.splitq.annealer..", MODEL, SPI, ENTRY_POINT, READERS, "dev.splitq.internal.io.."};
        usesOfSplitqOnly(resideInAPackage(EMULATOR), allowed);
    }

    @Test
    void theCommandLineFindsBackendsOnlyAsServices() {
        noClasses()
                .that()
                .resideInAPackage("dev.splitq.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.splitq.classical..", "dev.splitq.quantum..", "dev.splitq.annealer.internal..")
                .check(SPLITQ);
    }

    @Test
    void aSearchReachesBackendsOnlyThroughItsSampler() {
        String[] searches = internal(
                "neighbourhood",
                "search",
                "space",
                "subproblem",
                "evaluator",
                "structure",
                "paper",
                "partition",
                "presolve",
                "run");
        noClasses()
                .that()
                .resideInAnyPackage(searches)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("dispatch", "engine", "cluster", "checkpoint", "spending", "io"))
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.splitq.spi.Backend")
                .check(SPLITQ);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dev.splitq",
                "dev.splitq.classical",
                "dev.splitq.quantum",
                "dev.splitq.annealer",
                "dev.splitq.cli"
            })
    void internalPackagesFormNoCycle(String module) {
        slices().matching(module + ".internal.(*)..").should().beFreeOfCycles().check(SPLITQ);
    }

    @Test
    void theFamiliesOfFormatsAndTheirSharedLayerFormNoCycle() {
        slices().matching("dev.splitq.internal.(**)")
                .that(DescribedPredicate.describe(
                        "are io", slice -> slice.getNamePart(1).startsWith("io")))
                .should()
                .beFreeOfCycles()
                .check(SPLITQ);
    }

    @Test
    void publicSignaturesMentionNoInternalType() {
        List<String> leaks = SPLITQ.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(member -> member.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return resideInAPackage("dev.splitq..internal..").test(type);
    }

    private static String[] internal(String... names) {
        return Stream.of(names)
                .map(name -> "dev.splitq.internal." + name + "..")
                .toArray(String[]::new);
    }

    private static void usesOnly(DescribedPredicate<? super JavaClass> users, String... packages) {
        classes()
                .that(users)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(SPLITQ);
    }

    private static void usesOfSplitqOnly(DescribedPredicate<? super JavaClass> users, String... packages) {
        noClasses()
                .that(users)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.splitq..").and(not(resideInAnyPackage(packages))))
                .check(SPLITQ);
    }
}
