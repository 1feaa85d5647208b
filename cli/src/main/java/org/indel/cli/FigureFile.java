package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.indel.analysis.figures.Figure;
import org.indel.io.internal.output.OutputFile;

/** An image file that is claimed before the work, and drawn after it. */
final class FigureFile implements Closeable {
    private final OutputFile file;
    private final boolean png;

    private FigureFile(OutputFile file, boolean png) {
        this.file = file;
        this.png = png;
    }

    static FigureFile claim(Path path, boolean force) throws IOException {
        String name = path.toString().toLowerCase(Locale.ROOT);
        checkInput(
                name.endsWith(".svg") || name.endsWith(".png"),
                "a figure's name must end in .svg or .png, unlike %s",
                path);
        return new FigureFile(OutputFile.claim(path, force, Figure::isImage), name.endsWith(".png"));
    }

    void draw(Figure figure) throws IOException {
        file.replace(png ? figure::writePng : figure::writeSvg);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
