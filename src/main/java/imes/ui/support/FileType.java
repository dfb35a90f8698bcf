package imes.ui.support;

import java.util.List;

/** The kinds of file that the window's choosers offer. The first extension is the one that is written. */
public enum FileType {
    ANY_INPUT("Scenarios and parts lists", "imes json xlsx xlsm xls ods fods csv tsv txt htm html mht mhtml xml"),
    SCENARIO("Scenario", "imes json"),
    LIST("Parts list", "xlsx xlsm xls ods fods csv tsv txt htm html mht mhtml xml"),
    MAPPING("Column mapping", "json"),
    XLSX("Excel workbook", "xlsx"),
    CSV("CSV", "csv tsv"),
    PDF("PDF", "pdf"),
    PNG("PNG image", "png"),
    SVG("SVG drawing", "svg");

    private final String label;
    private final String extensions;

    FileType(String label, String extensions) {
        this.label = label;
        this.extensions = extensions;
    }

    public String label() {
        return label;
    }

    public List<String> extensions() {
        return List.of(extensions.split(" ", -1));
    }
}
