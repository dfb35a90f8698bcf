package imes.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.tables.Range;
import imes.text.InputException;
import imes.text.Product;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Saves a chart as PNG, SVG or PDF. */
public final class ChartFiles {
    /** A chart is laid out at about this width and then scaled, so that its text keeps its proportion. */
    private static final double LAYOUT_WIDTH = 800;

    private static final double LEAST_LAYOUT_HEIGHT = 300;

    private ChartFiles() {}

    /** In pixels for a PNG. The vector formats keep its proportions. */
    public record Size(int width, int height) {
        public static final Size DEFAULT = new Size(1600, 900);

        public Size {
            if (!Range.PIXELS.allows(width) || !Range.PIXELS.allows(height)) {
                throw new InputException(
                        "size",
                        width + " × " + height + " is not allowed. For each side, enter " + Range.PIXELS.words() + ".");
            }
        }

        double scale() {
            return Math.min(width / LAYOUT_WIDTH, height / LEAST_LAYOUT_HEIGHT);
        }

        Rectangle2D layout() {
            return new Rectangle2D.Double(0, 0, width / scale(), height / scale());
        }
    }

    public static void checkFormat(Path file) {
        if (!List.of("png", "svg", "pdf").contains(FileKind.extension(file))) {
            throw FileKind.unknownFormat(file, "png", "svg", "pdf");
        }
    }

    public static void write(JFreeChart chart, Size size, Path file) {
        checkFormat(file);
        AtomicFile.write(file, out -> {
            switch (FileKind.extension(file)) {
                case "png" -> out.write(png(chart, size));
                case "svg" -> out.write(svg(chart, size.layout()));
                default -> pdf(chart, size.layout(), out);
            }
        });
    }

    public static BufferedImage image(JFreeChart chart, Size size) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(size.scale(), size.scale());
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.draw(graphics, size.layout());
        graphics.dispose();
        return image;
    }

    static byte[] png(JFreeChart chart, Size size) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Left to itself, ImageIO buffers in a temporary file.
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(chart, size), "png", stream);
        }
        return bytes.toByteArray();
    }

    private static byte[] svg(JFreeChart chart, Rectangle2D area) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(Product.nameAndVersion());
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(area.getBounds().getSize());
            chart.draw(graphics, area);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + area.getBounds().width + " " + area.getBounds().height);
            // Batik's own writer adds a DOCTYPE, which sends XML readers to the network.
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
            return out.toByteArray();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void pdf(JFreeChart chart, Rectangle2D area, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document)) {
            PDPage page = new PDPage(new PDRectangle((float) area.getWidth(), (float) area.getHeight()));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(form(document, fonts, chart, area));
            }
            document.save(out);
        }
    }

    static PDFormXObject form(PDDocument document, PdfFonts fonts, JFreeChart chart, Rectangle2D area)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, (float) area.getWidth(), (float) area.getHeight());
        graphics.setFontTextDrawer(new PdfChartText(fonts));
        chart.draw(graphics, area);
        graphics.dispose();
        return graphics.getXFormObject();
    }
}
