package org.indel.cli.internal.output;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.io.MoreFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.indel.analysis.figures.Figure;
import org.indel.io.internal.output.OutputFile;

/** An image file that is claimed before the work, and drawn after it. */
public final class FigureFile implements Closeable {
    private final OutputFile file;
    private final FigureOptions options;
    private final String ending;

    private FigureFile(OutputFile file, FigureOptions options, String ending) {
        this.file = file;
        this.options = options;
        this.ending = ending;
    }

    public static FigureFile claim(Path path, FigureOptions options, boolean force) throws IOException {
        String ending = MoreFiles.getFileExtension(path).toLowerCase(Locale.ROOT);
        checkInput(
                List.of("svg", "png", "pdf").contains(ending),
                "a figure's name must end in .svg, .png or .pdf, unlike %s",
                path);
        return new FigureFile(OutputFile.claim(path, force, Figure::isImage), options, ending);
    }

    public void draw(Figure plain) throws IOException {
        Figure figure = options.applyTo(plain);
        file.replace(
                switch (ending) {
                    case "png" -> figure::writePng;
                    case "pdf" -> figure::writePdf;
                    default -> figure::writeSvg;
                });
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
