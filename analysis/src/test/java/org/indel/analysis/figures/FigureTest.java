package org.indel.analysis.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.BOUND;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.DT_BOUND;
import static org.indel.analysis.results.Column.FER;
import static org.indel.analysis.results.Column.FER_HIGH;
import static org.indel.analysis.results.Column.FER_LOW;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.METHOD;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.THEOREM;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.figures.Plot.Style;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static Row errorRate(String codebook, double d, double rate, double fer) {
        return Row.builder()
                .put(D, d)
                .put(I, d)
                .put(ALPHA, 0.8)
                .put(N, 32)
                .put(RATE, rate)
                .put(DECODER, "ml")
                .put(METHOD, "simulated")
                .put(CODEBOOK, codebook)
                .put(FER, fer)
                .put(FER_LOW, fer / 2)
                .put(FER_HIGH, fer + 0.001)
                .put(BOUND, 0.6 - d)
                .put(DT_BOUND, 0.1)
                .build();
    }

    private static List<Mark> marks(Figure figure, Style style) {
        return figure.plot().curves().stream()
                .filter(curve -> curve.style() == style)
                .flatMap(curve -> curve.marks().stream())
                .toList();
    }

    @Test
    void aPointWithoutErrorsIsAnUpperLimit() {
        var figure = Figure.of(List.of(errorRate("a", 0.05, 0.2, 0), errorRate("a", 0.05, 0.4, 0.01)));
        assertThat(figure.plot().x().label()).startsWith("Code rate");
        assertThat(marks(figure, Style.UPPER_LIMIT)).containsExactly(Mark.at(0.2, 0.001));
        assertThat(marks(figure, Style.MEASURED)).containsExactly(new Mark(0.4, 0.01, 0.005, 0.011));
        assertThat(marks(figure, Style.VERTICAL)).extracting(Mark::x).containsExactly(0.55);
    }

    @Test
    void alongAChannelSweepTheProvenRateIsMarkedWhereItMeetsTheCodes() {
        var figure = Figure.of(List.of(errorRate("a", 0.01, 0.45, 0.01), errorRate("a", 0.2, 0.45, 0.1)));
        assertThat(figure.plot().x().label()).endsWith("d = i");
        double d = marks(figure, Style.VERTICAL).get(0).x();
        assertThat(LowerBound.best(InDelChannel.of(d, d, 0.8)).rate()).isCloseTo(0.45, within(1e-3));
    }

    @Test
    void theBestBoundIsOneCurveThoughItsTheoremAndGammaChange() {
        List<Row> rows = DoubleStream.of(0.1, 0.9)
                .mapToObj(i -> InDelChannel.insertion(i, 0.5))
                .map(channel -> ResultRows.ofBounds(channel, LowerBound.best(channel), null))
                .toList();
        assertThat(rows.get(0).text(THEOREM)).isNotEqualTo(rows.get(1).text(THEOREM));
        assertThat(Figure.of(rows).plot().curves())
                .filteredOn(curve -> !curve.marks().isEmpty())
                .extracting(Curve::label)
                .containsExactly("lower bound");
    }

    @Test
    void imagesAreWellFormedWhateverACodebookIsCalled() throws Exception {
        String name = "<script>&\"x\u0001";
        var figure = Figure.of(List.of(errorRate(name, 0.1, 0.4, 0.01), errorRate("b", 0.1, 0.4, 0)));
        var svg = new ByteArrayOutputStream();
        figure.writeSvg(svg);
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.toByteArray()));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getElementsByTagName("desc").item(0).getTextContent())
                .contains("<script>&\"x");
        var png = new ByteArrayOutputStream();
        figure.writePng(png);
        assertThat(ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getWidth())
                .isEqualTo(2400);
        assertThat(Figure.isImage(png.toString(StandardCharsets.ISO_8859_1).substring(0, 200)))
                .isTrue();
    }
}
