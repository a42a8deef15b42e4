package org.coolflex.intake.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column ID = Column.required("id", "name");
    private static final Column HEIGHT = Column.required("height_m").in(Unit.METRE);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,height\na,12.5\nb,1200\n",
                "id,height\r\na,12.5\r\nb,1200",
                "id,height\ra,12.5\rb,1200\r",
                "ID;Height (m)\na;12,5\nb;1.200\n",
                "HEIGHT_M\tName\n12,5\ta\n1 200\tb\n",
                "sep=;\nid;height\na;12.5\nb;1,200\n",
                "Survey, 2025\n\nid,height,,\na,12.5,,\n,,,\n  \nb,1.2e3,,\n",
                "\"id\", \"height\"\n\"a\", \"12,5\"\n\"b\", \"1.200,0\"\n",
                "id,height\n,m\na,12.5\nb,1200\nTotal,1212.5\n",
                "id,height,note\na,12.5,old\nb,1200\n",
                "id,height\n-,-\na,12.5\nb,1200\n",
                "id,height\na,12.5 m\nid,height\nb,１２００\n",
                "```csv\nid,height\na\0,12.5\nb,1200\n```\n"
            })
    void readsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).containsExactly("a=12.5", "b=1200.0");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,苏州 é",
        "UTF-8,true,苏州 é",
        "UTF-16LE,true,苏州 é",
        "UTF-16BE,true,苏州 é",
        "UTF-16LE,false,苏州 é",
        "UTF-16BE,false,苏州 é",
        "windows-1252,false,Müller’s",
        "windows-1252,false,Größe",
        "ISO-8859-1,false,Estação",
        "ISO-8859-1,false,ESTAÇÃO",
        "GBK,false,unit空调",
        "GBK,false,苏州工业园",
        "GBK,false,A座1号楼",
        "windows-1251,false,Библиотека имени Ленина",
        "KOI8-R,false,Библиотека имени Ленина",
        "windows-1253,false,Εθνική Βιβλιοθήκη της Ελλάδος",
        "Shift_JIS,false,さくらビル 第一ホテル 中央病院",
        "EUC-KR,false,강남빌딩 제일호텔 중앙병원",
        "Big5,false,圖書館 北區能源 中心醫院"
    })
    void decodes(String charset, boolean marked, String name) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "id,height\n" + name + ",3\n";
        assertThat(read(text.getBytes(Charset.forName(charset)))).containsExactly(name + "=3.0");
    }

    @Test
    void showsWhatAnInferredEncodingMakesOfAName() throws IOException {
        read("id,height\nŁódź,3\n".getBytes(Charset.forName("windows-1250")));
        assertThat(warnings.lines()).singleElement().asString().contains("windows-1252", "£ódŸ", "encoding=");
    }

    @Test
    void convertsUnitsAndFoldsLikeWarnings() throws IOException {
        assertThat(read("id,Height [ft]\na,100\nb,1 m\nc,2m\nd,10 ft\ne,4 m\n".getBytes(UTF_8)))
                .containsExactly("a=30.48", "b=1.0", "c=2.0", "d=3.048", "e=4.0");
        assertThat(warnings.lines())
                .containsExactly(
                        "Column \"Height [ft]\" was converted from feet to metres",
                        "Values of Height [ft] written with a unit were read in metres"
                                + " (4 times: row 3, \"1 m\"; row 4, \"2m\"; row 5, \"10 ft\"; ...)");
    }

    @Test
    void givesExactMoneyBooleansLongCellsAndOtherColumns() throws IOException {
        Column price = Column.required("price");
        Column on = Column.required("on");
        String wkt = "POLYGON((" + "120.1 31.2, ".repeat(50_000) + "0 0))";
        Path file = Files.writeString(folder.resolve("t"), "price,on,Shape\n(0.10),Yes,\"" + wkt + "\"\n");
        Table table = Table.open(file, List.of(price, on), warnings);
        List<Object> read = new ArrayList<>();
        table.forEach(row -> read.addAll(List.of(
                row.decimal(price).toString(),
                row.bool(on),
                row.text(table.otherColumns().get(0)))));
        assertThat(read).containsExactly("-0.10", true, wkt);
    }

    @Test
    void readsNumbersToTheSameBitsAsTheJdk() throws IOException {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(20))
                                .toPlainString())
                .limit(5000)
                .toList();
        assertThat(read(("id,height\na," + String.join("\na,", numbers)).getBytes(UTF_8)))
                .isEqualTo(numbers.stream()
                        .map(text -> "a=" + Double.parseDouble(text))
                        .toList());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("Title\n\nid,height\na,tall\n", "row 4, height: \"tall\" is not a number; give metres"),
                Arguments.of("id,height\na,NaN\n", "row 2, height: \"NaN\" is not a number"),
                Arguments.of("id,height\na,n/a\nb,1\n", "row 2, height: \"n/a\" is not a number"),
                Arguments.of("id,height\nc,\nb,1\n", "row 2, height: the cell is empty"),
                Arguments.of("id,height\na,1e999\n", "too large"),
                Arguments.of("id,height\na,3 kW\n", "give metres"),
                Arguments.of("id,height\na,\n", "row 2, height: the cell is empty"),
                Arguments.of("id;height\na;1,200\n", "could have decimals or thousands"),
                Arguments.of("id;height\na;1.200\n", "could have decimals or thousands"),
                Arguments.of("id;height\na;1,5\nb;1.5\nc;1.200\n", "row 4, height: \"1.200\" could have"),
                Arguments.of("id,height\na,12,5\n", "row 2 has 3 cells where the table has 2"),
                Arguments.of("id,height (cubits)\na,1\n", "\"cubits\" is not known"),
                Arguments.of("id,height,Height\na,1,2\n", "columns 2 and 3 are both height_m"),
                Arguments.of("id,hight\na,1\n", "no column named height_m; its header (row 1) has \"id\", \"hight\""),
                Arguments.of("id,height\n", "no rows"),
                Arguments.of("id,height\na,1\nb", "cut off"),
                Arguments.of("height,id\n1,a\n2,\"POLYGON((1 2, 3", "row 3 has a quote that is never closed"),
                Arguments.of("height,id\n1,Ã©\n2,Ã©\n3,Ã", "line 4 is not valid UTF-8"),
                Arguments.of(" \n", "the file is empty"),
                Arguments.of("%PDF-1.7", "a PDF document; send a CSV or xlsx table"),
                Arguments.of("\u0089PNG\r\n", "an image"),
                Arguments.of("ÐÏ\u0011à", "an old Excel file"),
                Arguments.of("PK\u0003\u0004abc", "cut off or damaged"),
                Arguments.of("[{\"id\": 1}]", "JSON"),
                Arguments.of("<!DOCTYPE html>", "HTML"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheFault(String bytes, String message) {
        assertThatThrownBy(() -> read(bytes.getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private List<String> read(byte[] bytes) throws IOException {
        List<String> rows = new ArrayList<>();
        Table.open(Files.write(folder.resolve("upload"), bytes), List.of(ID, HEIGHT), warnings)
                .forEach(row -> rows.add(row.text(ID) + "=" + row.number(HEIGHT)));
        return rows;
    }
}
