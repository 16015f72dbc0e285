package org.driftgate;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.driftgate";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("fixtures"))
            .importPackages(ROOT);

    /** A package may use those of earlier stages and of its own. The first holds the values that stages pass on. */
    private static final List<List<String>> STAGES = List.of(
            List.of("base", "snapshot", "settings", "observation", "result"),
            List.of("mlflow", "source"),
            List.of("table"),
            List.of("reading", "ledger"),
            List.of("limit", "monitor", "summary", "requirement", "recalibration"),
            List.of("config", "engine", "state"),
            List.of("report", "promotion", "watch"),
            List.of("check", "planning"),
            List.of(""));

    @Test
    void shouldLetDataFlowOneWay() {
        assertThat(CLASSES)
                .allSatisfy(type -> assertThat(type.getDirectDependenciesFromSelf())
                        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                        .allMatch(use -> stageOf(use.getTargetClass()) <= stageOf(type)));
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void shouldKeepMonitorsIgnorantOfFilesAndServers() {
        noClasses()
                .that()
                .resideInAnyPackage("..monitor..", "..limit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..source..",
                        "..table..",
                        "..reading..",
                        "..ledger..",
                        "..mlflow..",
                        "java.nio.file..",
                        "java.net..")
                .check(CLASSES);
    }

    @Test
    void shouldNotKnowJenkins() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("hudson..", "jenkins..", "org.kohsuke..")
                .check(CLASSES);
    }

    @Test
    void shouldDeclareNullnessInEveryPackage() {
        assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void shouldKeepInternalsOutOfThePublicApi() {
        List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isApi).toList();

        assertThat(api)
                .flatMap(JavaClass::getCodeUnits)
                .filteredOn(member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC) && !member.isAnnotatedWith(Internal.class))
                .allSatisfy(member -> assertThat(member.getAllInvolvedRawTypes())
                        .as(member.getFullName())
                        .allMatch(type ->
                                type.isPrimitive() || type.getPackageName().startsWith("java.") || isApi(type)));
        assertThat(api.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().endsWith(".result"))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Gate",
                        "CheckOptions",
                        "GateState",
                        "DriftgateException",
                        "Progress",
                        "MlflowConnection",
                        "Reports",
                        "ResultJson");
    }

    private static boolean isApi(JavaClass type) {
        return type.getPackageName().startsWith(ROOT)
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static int stageOf(JavaClass type) {
        String top = (type.getPackageName() + ".").substring(ROOT.length() + 1).replaceAll("\\..*", "");
        return IntStream.range(0, STAGES.size())
                .filter(stage -> STAGES.get(stage).contains(top))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Give the package of " + type.getName() + " its stage."));
    }
}
