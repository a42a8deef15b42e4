package org.coolflex.evaluation.series.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.series.Intervals;
import org.coolflex.intake.time.TimeSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files are written with | between their lines, and a series as "start in UTC/minutes=value". */
class SeriesReaderTest {
    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            unit=kW                   ~ time,load|2025-07-01T10:00Z,4|2025-07-01T10:30Z,8
            unit=MW                   ~ when,Load (MW)|2025-07-01T12:00+02:00,0.004|2025-07-01T06:30-04:00,0.008
            unit=kWh                  ~ time,kWh|2025-07-01T10:30Z,4|2025-07-01T10:00Z,2|2025-07-01T10:30Z,4
            unit=Wh&stamps=end        ~ time,energy|2025-07-01T10:30Z,2000|2025-07-01T11:00Z,4000
            unit=kWh                  ~ Interval Ending,usage|2025-07-01T10:30Z,2|2025-07-01T11:00Z,4
            unit=kWh&cumulative=true  ~ time,reading|2025-07-01T10:00Z,50000|2025-07-01T10:30Z,50002|2025-07-01T11:00Z,50006
            unit=kWh                  ~ time,demand_kw,import_kwh|2025-07-01T10:00Z,9,2|2025-07-01T10:30Z,9,4
            unit=kW                   ~ meter_id,time,kw|45001,2025-07-01T10:00Z,4|45001,2025-07-01T10:30Z,8
            unit=kW                   ~ end,start,kw|2025-07-01T10:29:59Z,2025-07-01T10:00Z,4|2025-07-01T10:59:59Z,2025-07-01T10:30Z,8
            unit=kW                   ~ timestamp,value|1751364000,4|1751365800,8
            unit=perMwh               ~ time,load,Price ($/MWh)|2025-07-01T10:00Z,1,4000|2025-07-01T10:30Z,1,8000
            unit=kWh                  ~ time,amount,billed|2025-07-01T10:00Z,2,$0.50|2025-07-01T10:30Z,4,$1.00
            unit=F                    ~ time,temp|2025-07-01T10:00Z,39.2|2025-07-01T10:30Z,46.4
            unit=kW&timeZone=+02:00   ~ Zähler 7||Datum;Uhrzeit;Leistung|01.07.2025;12:00;4,0|01.07.2025;12:30;8,0
            unit=kW&timeZone=+08:00   ~ 日期,时间,负荷|2025/7/1,18:00,4|2025/7/1,18:30,8
            unit=kWh&timeZone=UTC     ~ Name,Lee|TYPE,DATE,START TIME,END TIME,USAGE,UNITS|Electric,2025-07-01,10:00,10:29,2,kWh|Electric,2025-07-01,10:30,10:59,4,kWh
            unit=kW&where=site:b      ~ time,site,kw|2025-07-01T10:00Z,A,1|2025-07-01T10:00Z,B,4|2025-07-01T10:30Z,B,8
            unit=kW&column=PV&timeColumn=read ~ sent,read,load,pv|2025-07-02T00:00Z,2025-07-01T10:00Z,1,4|2025-07-02T00:00Z,2025-07-01T10:30Z,1,8
            """)
    void everyLayoutGivesTheSameTwoHalfHours(String query, String file) throws IOException {
        assertThat(read(query, file)).isEqualTo("10:00/30=4 10:30/30=8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a gap                 ~ 0 60 120 300 360          ~ 60 60 60 60 60
            a gap and no run      ~ 0 60 180 240              ~ 60 60 60 60
            hours, then quarters  ~ 0 60 120 135 150          ~ 60 60 15 15 15
            quarters, then hours  ~ 0 15 30 45 60 120 180     ~ 15 15 15 15 60 60 60
            a gap at the change   ~ 0 60 120 135 180 195 210  ~ 60 60 15 15 15 15 15
            every other row lost  ~ 0 15 30 60 90 120 135 150 ~ 15 15 15 15 15 15 15 15
            hours lost at first   ~ 0 120 240 300 360         ~ 60 60 60 60 60
            a stray row           ~ 0 60 120 140 180 240 300  ~ 60 60 20 40 60 60 60
            a drifting logger     ~ 0 61 119 180 241          ~ 61 58 61 61 61
            """)
    void theSpacingOfRowsTellsGapsFromChangesOfResolution(String name, String starts, String minutes)
            throws IOException {
        OffsetDateTime midnight = OffsetDateTime.parse("2025-07-01T00:00Z");
        String rows = Arrays.stream(starts.split(" "))
                .map(minute -> midnight.plusMinutes(Long.parseLong(minute)) + ",1")
                .collect(Collectors.joining("|"));
        assertThat(read("unit=kW", "time,kw|" + rows).replaceAll("\\S+/|=1", ""))
                .as(name)
                .isEqualTo(minutes);
    }

    @Test
    void aLoggersNanIsAGap() throws IOException {
        assertThat(read("unit=kW&timeZone=UTC", day("2025-07-01", "00:00,1|01:00,NAN|02:00,3")))
                .isEqualTo("00:00/60=1 02:00/60=3");
    }

    @Test
    void energyBecomesThePowerOfItsOwnIntervalWhicheverEndIsStamped() throws IOException {
        String expected = "00:00/60=8 01:00/60=8 02:00/60=8 03:00/15=8 03:15/15=8 03:30/15=8";
        assertThat(read("unit=kWh&timeZone=UTC", day("2025-07-01", "00:00,8|01:00,8|02:00,8|03:00,2|03:15,2|03:30,2")))
                .isEqualTo(expected);
        assertThat(read(
                        "unit=kWh&timeZone=UTC&stamps=end",
                        day("2025-07-01", "01:00,8|02:00,8|03:00,8|03:15,2|03:30,2|03:45,2")))
                .isEqualTo(expected);
        assertThat(warnings.lines()).anyMatch(line -> line.startsWith("The resolution changes"));
    }

    @Test
    void theClocksChangeWithoutAGapOrAnOverlap() throws IOException {
        String query = "unit=kWh&timeZone=America/New_York";
        assertThat(read(query, day("2025-03-09", "00:00,1|01:00,2|03:00,3")))
                .isEqualTo("05:00/60=1 06:00/60=2 07:00/60=3");
        assertThat(read(query, day("2025-11-02", "00:00,1|01:00,2|01:00,3|02:00,4")))
                .isEqualTo("04:00/60=1 05:00/60=2 06:00/60=3 07:00/60=4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            2025-03-09 ~ 01:00,1|02:00,2|04:00,3         ~ 05:00/60=1 06:00/60=2 07:00/60=3
            2025-03-09 ~ 01:00,1|03:00,2|04:00,3         ~ 05:00/60=1 06:00/60=2 07:00/60=3
            2025-11-02 ~ 01:00,1|02:00,2|02:00,2|03:00,4 ~ 04:00/60=1 05:00/60=2 06:00/60=2 07:00/60=4
            2025-11-02 ~ 01:00,1|01:00,2|02:00,3|03:00,4 ~ 04:00/60=1 05:00/60=2 06:00/60=3 07:00/60=4
            2025-11-02 ~ 01:30,1|02:00,2|01:30,3|02:00,4 ~ 05:00/30=1 05:30/30=2 06:00/30=3 06:30/30=4
            """)
    void anIntervalThatEndsAsTheClocksChangeMayUseEitherClock(String date, String rows, String expected)
            throws IOException {
        assertThat(read("unit=kW&stamps=end&timeZone=America/New_York", day(date, rows)))
                .isEqualTo(expected);
    }

    @Test
    void hoursThatCountTo24AreEnds() throws IOException {
        assertThat(read("unit=kW&timeZone=UTC", "date,hour,kw|2025-07-01,23,1|2025-07-01,24,2|2025-07-02,1,3"))
                .isEqualTo("22:00/60=1 23:00/60=2 00:00/60=3");
        assertThat(warnings.lines()).singleElement().asString().contains("ends of their intervals");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            date,hour,price|2025-07-13,23.0,-5500|2025-07-13,24.0,1000
            date;hour ending;price|2025-07-13;23,00;-5500|2025-07-13;24,00;1000
            date,hour,price|45851,22,-5500|45851,23,1000
            date,time,price|45851.0,22:00,-5500|45851.0,23:00,1000
            date,hour,price|2025-07-13 00:00:00,22,-5500|2025-07-13 00:00:00,23,1000
            date,hour,price|7/13/2025 12:00:00 AM,22,-5500|7/13/2025 12:00:00 AM,23,1000
            date,time,price|2025-07-13,22:00-23:00,-5500|2025-07-13,23:00-24:00,1000
            date,hour,price|,-,$|2025-07-13,22,-5500|2025-07-13,23,1000
            date,hour,price|2025-07-13,22,$-5500|2025-07-13,23,$ 1000
            date,hour,price|2025-07-13,22,-$5500|2025-07-13,23,"$1,000.00"
            date,hour,price|2025-07-13,22,($5500)|2025-07-13,23,1000
            date;hour;price|2025-07-13;22;-5.500,00 €|2025-07-13;23;1.000€
            """)
    void datesHoursAndPricesAreReadAsSpreadsheetsWriteThem(String file) throws IOException {
        assertThat(read("unit=perMwh&timeZone=UTC", file)).isEqualTo("22:00/60=-5.500000 23:00/60=1");
    }

    @Test
    void decimalHoursAreNotTakenForMinutes() {
        assertThatThrownBy(() -> read(
                        "unit=kW&timeZone=UTC", "date,hour,kw|2025-07-01,0.00,1|2025-07-01,0.50,2|2025-07-01,1.00,3"))
                .hasMessageContaining("row 3")
                .hasMessageContaining("30 or 50 minutes");
    }

    @Test
    void twoIntervalsAreEnoughToTellThemFromOffsets() throws IOException {
        assertThat(read("unit=kW&timeZone=UTC", "time,kw|2025-07-01 00:00-01:00,1|2025-07-01 01:00-02:00,2"))
                .isEqualTo("00:00/60=1 01:00/60=2");
    }

    @Test
    void theWholeColumnTellsIntervalsFromOffsets() throws IOException {
        String query = "unit=kW&timeZone=UTC";
        assertThat(read(query, day("2025-07-01", "00:00-01:00,1|01:00-02:00,2|02:00-03:00,3|03:00-04:00,4")))
                .isEqualTo("00:00/60=1 01:00/60=2 02:00/60=3 03:00/60=4");
        assertThat(read(query, day("2025-07-01", "03:00-05:00,1|04:00-05:00,2")))
                .isEqualTo("08:00/60=1 09:00/60=2");
    }

    @Test
    void pricesInCentsArePointedOut() throws IOException {
        read("unit=perKwh", "time,Price (ct/kWh)|2025-07-01T10:00Z,14|2025-07-01T11:00Z,24");
        assertThat(warnings.lines()).singleElement().asString().contains("cents");
    }

    @Test
    void anEmptyCellIsAGapAndNeverZero() throws IOException {
        assertThat(read("unit=kW&timeZone=UTC", day("2025-07-01", "00:00,1|01:00,|02:00,n/a|03:00,4")))
                .isEqualTo("00:00/60=1 03:00/60=4");
        assertThat(warnings.lines()).contains("The series has gaps (2025-07-01T01:00Z to 2025-07-01T03:00Z)");
    }

    @Test
    void aTariffHoldsUntilItsNextRowOrItsStatedEnd() throws IOException {
        assertThat(read("unit=perKwh&timeZone=UTC&intervalMinutes=480", day("2025-07-01", "00:00,1|07:00,2|10:00,3")))
                .isEqualTo("00:00/420=1 07:00/180=2 10:00/480=3");
        assertThat(read(
                        "unit=perKwh",
                        "from,to,price|2025-07-01T00:00Z,2025-07-01T07:00Z,1|2025-07-01T07:00Z,2025-07-01T10:00Z,2"))
                .isEqualTo("00:00/420=1 07:00/180=2");
    }

    @Test
    void aShortRowIsNotLengthenedIntoTheNext() throws IOException {
        assertThat(read(
                        "unit=kW",
                        "start,end,kw|2025-07-01T00:00Z,2025-07-01T00:14Z,1|2025-07-01T00:14Z,2025-07-01T00:30Z,2"))
                .isEqualTo("00:00/14=1 00:14/16=2");
    }

    @Test
    void aRunningTotalThatWasNotDeclaredIsPointedOut() throws IOException {
        read(
                "unit=kWh&timeZone=UTC",
                day(
                        "2025-07-01",
                        IntStream.range(10, 24)
                                .mapToObj(hour -> hour + ":00," + (9000 + hour))
                                .collect(Collectors.joining("|"))));
        assertThat(warnings.lines()).singleElement().asString().contains("set cumulative to true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            unit=kW                  ~ time,load,pv|2025-07-01T10:00Z,1,2                          ~ set column to one of "load", "pv"
            unit=kW&column=lod       ~ time,load|2025-07-01T10:00Z,1                               ~ column: the table has no column named "lod"
            unit=kW                  ~ sent,read,kw|2025-07-01T10:00Z,2025-07-01T09:00Z,1          ~ set timeColumn to one of "sent", "read"
            unit=kW                  ~ time,site,kw|2025-07-01T10:00Z,A,1|2025-07-01T10:00Z,B,2    ~ where=site:A (that column has "A", "B")
            unit=kW&where=site:C     ~ time,site,kw|2025-07-01T10:00Z,A,1|2025-07-01T10:00Z,B,2    ~ (the column has "A", "B")
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,1|2025-07-01T12:00+02:00,2        ~ rows 2 and 3 give different values
            unit=kW                  ~ time,kWh|2025-07-01T10:00Z,1                                ~ the column "kWh" says kWh
            unit=perKwh              ~ time,EUR/MWh|2025-07-01T10:00Z,1                            ~ says perMwh
            unit=kW                  ~ time,kw|2025-07-01 10:00,1                                  ~ set timeZone
            unit=kW&timeZone=UTC     ~ time,kw|01/07/2025 10:00,1                                  ~ set dateOrder
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,1                                 ~ set intervalMinutes
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,1|2025-07-01T11:00Z,Inf           ~ row 3, kw: "Inf" is not a number
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,1|soon,2                          ~ row 3, time: "soon"
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,|2025-07-01T11:00Z,               ~ column kw gives no values
            unit=C                   ~ time,temp|2025-07-01T10:00Z,30|2025-07-01T11:00Z,-999       ~ row 3, temp: -999.0 cannot be a temperature
            unit=kWh&cumulative=true ~ time,kwh|2025-07-01T10:00Z,9|2025-07-01T11:00Z,1            ~ row 3: the running total falls
            unit=kW                  ~ time,kw|2025-07-01T10:00Z,$5                                ~ row 2, kw: "$5" is not a number
            unit=perKwh              ~ time,price|2025-07-01T10:00Z,12¢                            ~ row 2, price: "12¢" is not a number
            unit=perKwh              ~ time,price|2025-07-01T10:00Z,1$50                           ~ row 2, price: "1$50" is not a number
            unit=kW&timeZone=UTC     ~ date,hour,kw|2025-07-01,1.0,1|2025-07-01,1.5,2              ~ row 3, hour: "1.5" is not a date and time
            unit=kW                  ~ time,usage,units|2025-07-01T10:00Z,1,kWh                    ~ the column "units" says kWh
            unit=perKwh              ~ time,price,UoM|2025-07-01T10:00Z,1,EUR/MWh                  ~ the column "UoM" says perMwh
            unit=kW&timeZone=UTC     ~ date,period,kw|2025-07-01,1,1|2025-07-01,2,2                ~ if it is the time of day, write it like 14:00
            unit=kW                  ~ site,kw|A,1                                                 ~ no column holds dates
            """)
    void whatCannotBeDecidedIsNamedWithItsFix(String query, String file, String message) {
        assertThatThrownBy(() -> read(query, file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static String day(String date, String rows) {
        return "time,value" + ("|" + rows).replace("|", "|" + date + " ");
    }

    private String read(String query, String file) throws IOException {
        Map<String, String> given = Arrays.stream(query.split("&"))
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        var settings = new SeriesSettings(
                SeriesUnit.parse(given.get("unit")),
                given.get("column"),
                given.get("timeColumn"),
                null,
                given.containsKey("where") ? List.of(given.get("where")) : List.of(),
                TimeSettings.parse(given.get("timeZone"), null),
                given.containsKey("stamps") ? Stamps.END : null,
                Optional.ofNullable(given.get("intervalMinutes"))
                        .map(Long::valueOf)
                        .map(Duration::ofMinutes)
                        .orElse(null),
                given.containsKey("cumulative") ? true : null);
        Path path = Files.writeString(folder.resolve("series.csv"), file.replace('|', '\n'));
        Intervals read = SeriesReader.read(path, settings, warnings).intervals();
        return IntStream.range(0, read.size())
                .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%02d:%02d/%d=%.6f",
                                read.start(i) / 3600 % 24,
                                read.start(i) / 60 % 60,
                                (read.end(i) - read.start(i)) / 60,
                                read.value(i))
                        .replace(".000000", ""))
                .collect(Collectors.joining(" "));
    }
}
