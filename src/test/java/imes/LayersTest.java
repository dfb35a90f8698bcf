package imes;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules in docs/architecture.md. */
class LayersTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("imes");
    private static final List<String> LAYERS = List.of(
            "work",
            "text",
            "model",
            "history",
            "result",
            "queueing",
            "simulation",
            "optimize",
            "tables",
            "wording",
            "analysis",
            "presentation",
            "io",
            "chart",
            "report",
            "cli",
            "ui");

    @Test
    void eachLayerDependsOnlyOnThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("imes." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.stream()
                            .skip(i + 1)
                            .map(layer -> "imes." + layer + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
        assertThat(PRODUCT.stream()
                        .map(type -> type.getPackageName())
                        .filter(name -> name.contains("."))
                        .map(name -> name.split("\\.")[1])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @ParameterizedTest
    @CsvSource({
        "imes.ui.., imes.cli..",
        "imes.simulation.., imes.queueing..",
        "imes.model.., imes.text..",
        "imes.result.., imes.text..",
        "imes.queueing.., imes.text..",
        "imes.optimize.., imes.text..",
        "imes.tables.., imes.result..",
        "imes.tables.., imes.queueing.."
    })
    void someLayersStayApart(String layer, String other) {
        noClasses()
                .that()
                .resideInAPackage(layer)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(other)
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnOneAnother() {
        SlicesRuleDefinition.slices()
                .matching("imes.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("imes.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsUseNoControl() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel.*")
                .or()
                .resideInAnyPackage("imes.ui.workspace", "imes.ui.document", "imes.ui.support")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..", "imes.ui.controls")
                .check(PRODUCT);
    }
}
