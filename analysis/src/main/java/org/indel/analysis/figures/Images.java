package org.indel.analysis.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.xml.XmlEscapers;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;

/** Encodes a plot as an image, with a signature by which indel can tell its own figures from other files. */
final class Images {
    /** Near the start of every image. */
    static final String SIGNATURE = "Drawn by indel";

    private static final double PDF_MM_A_PIXEL = 0.25;
    private static final Pattern PDF_OFFSET = Pattern.compile("\\d{10}(?= \\d{5} n)|(?<=startxref\\s)\\d+");
    private static final int PNG_SCALE = 3;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private Images() {}

    static void writeSvg(Plot plot, OutputStream out) throws IOException {
        checkFonts();
        var bytes = new ByteArrayOutputStream();
        VectorGraphicsEncoder.saveVectorGraphic(Charts.of(plot), bytes, VectorGraphicsFormat.SVG);
        // The chart draws its text as outlines, so the description repeats it for search and for screen readers.
        String labels = plot.curves().stream()
                .filter(curve -> !curve.marks().isEmpty())
                .map(Plot.Curve::label)
                .distinct()
                .collect(Collectors.joining("; "));
        String description = SIGNATURE + ". " + plot.y().label() + " against "
                + plot.x().label() + ". " + plot.title() + ". " + labels;
        String svg = bytes.toString(UTF_8);
        int content = svg.indexOf('>', svg.indexOf("<svg")) + 1;
        String size = "width='" + Charts.WIDTH + "' height='" + Charts.HEIGHT + "' viewBox='0 0 " + Charts.WIDTH + " "
                + Charts.HEIGHT + "'";
        out.write(("<svg xmlns='http://www.w3.org/2000/svg' " + size + ">\n<desc>"
                        + XmlEscapers.xmlContentEscaper().escape(description) + "</desc>")
                .getBytes(UTF_8));
        // Three decimals of a pixel are plenty, and make the file much smaller.
        out.write(svg.substring(content)
                .replaceAll("(\\.\\d{3})\\d+(?![\\dE])", "$1")
                .getBytes(UTF_8));
    }

    static void writePdf(Plot plot, OutputStream out) throws IOException {
        checkFonts();
        var graphics = new VectorGraphics2D();
        graphics.scale(PDF_MM_A_PIXEL, PDF_MM_A_PIXEL);
        Charts.of(plot).paint(graphics, Charts.WIDTH, Charts.HEIGHT);
        var bytes = new ByteArrayOutputStream();
        new PDFProcessor(true)
                .getDocument(
                        graphics.getCommands(),
                        new PageSize(PDF_MM_A_PIXEL * Charts.WIDTH, PDF_MM_A_PIXEL * Charts.HEIGHT))
                .writeTo(bytes);
        // The signature is a comment after the first line. The table at the end must then point that much further.
        String pdf = bytes.toString(StandardCharsets.ISO_8859_1);
        String comment = "% " + SIGNATURE + "\n";
        int body = pdf.indexOf('\n') + 1;
        int table = pdf.lastIndexOf("\nxref");
        String offsets = PDF_OFFSET
                .matcher(pdf.substring(table))
                .replaceAll(offset -> Strings.padStart(
                        String.valueOf(Long.parseLong(offset.group()) + comment.length()),
                        offset.group().length(),
                        '0'));
        out.write((pdf.substring(0, body) + comment + pdf.substring(body, table) + offsets)
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    static void writePng(Plot plot, OutputStream out) throws IOException {
        checkFonts();
        var image = new BufferedImage(PNG_SCALE * Charts.WIDTH, PNG_SCALE * Charts.HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        Charts.of(plot).paint(graphics, Charts.WIDTH, Charts.HEIGHT);
        graphics.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(
                    image, null, signed(writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null))));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata signed(IIOMetadata metadata) throws IOException {
        var entry = new IIOMetadataNode("tEXtEntry");
        entry.setAttribute("keyword", "Software");
        entry.setAttribute("value", SIGNATURE);
        var root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
        metadata.mergeTree(PNG_METADATA, root);
        return metadata;
    }

    /** Java reports missing fonts, or a missing font library, with one error or another from deep inside a chart. */
    private static void checkFonts() throws IOException {
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                    .createGraphics()
                    .getFontMetrics()
                    .stringWidth(SIGNATURE);
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new IOException(
                    "Java finds no fonts on this system (on Debian, install fontconfig and fonts-dejavu-core)", e);
        }
    }
}
