package org.coolflex.intake.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Table;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeColumnTest {
    private static final Column TIME = Column.required("time");
    private static final Column DATE = Column.optional("date");
    private static final TimeSettings NEW_YORK = TimeSettings.parse("America/New_York", null);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-07-18T22:00:00Z",
                "2025-07-19T06:00+08:00",
                "2025-07-18 17:00:00.000-0500",
                "2025-07-18 17:00:00-05",
                "2025-07-18T18:00-04:00[America/New_York]",
                "2025-07-18T18:00",
                "2025-07-18 17:59:59.999",
                "2025-07-18 24:00 CEST",
                "2025/7/18 18:00",
                "2025年7月18日 18:00",
                "7/18/2025 6:00:00 PM",
                "7/18/25 6 p.m.",
                "18/07/2025 18:00",
                "18.07.2025, 18.00",
                "18.07.2025 18:00 - 18.07.2025 19:00",
                "18-Jul-25 18:00",
                "Fri, 18 Jul 2025 22:00:00 GMT",
                "July 18, 2025 6:00 PM",
                "20250718T1800",
                "2025071818",
                "45856.75",
                "45856,75",
                "1752876000",
                "1752876000000"
            })
    void readsEverySpellingOfOneInstant(String text) throws IOException {
        assertThat(read("time\n" + text, NEW_YORK)).containsExactly(Instant.parse("2025-07-18T22:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5/7/2025 12:00 AM>5/13/2025 12:00 PM |             | 2025-05-07T04:00:00Z
            5/7/2025 0:00>13/7/2025 0:00         |             | 2025-07-05T04:00:00Z
            5/7/2025                             | day-first   | 2025-07-05T04:00:00Z
            5/7/2025                             | month-first | 2025-05-07T04:00:00Z
            05.07.2025                           |             | 2025-07-05T04:00:00Z
            7/7/2025                             |             | 2025-07-07T04:00:00Z
            """)
    void takesTheOrderOfDatesFromTheColumnOrTheSetting(String cells, String order, Instant first) throws IOException {
        assertThat(read("time\n" + cells.replace('>', '\n'), TimeSettings.parse("America/New_York", order)))
                .startsWith(first);
    }

    /** New York's clocks went from 02:00 back to 01:00 on 2 November 2025, at 06:00 UTC. */
    @ParameterizedTest
    @CsvSource({
        "00:00 01:00 01:00 02:00, 04:00 05:00 06:00 07:00",
        "02:00 01:00 01:00 00:00, 07:00 06:00 05:00 04:00",
        "00:30 01:00 01:30 01:00 01:30 02:00, 04:30 05:00 05:30 06:00 06:30 07:00",
        "00:30 01:00 01:00 01:30 01:30 02:00, 04:30 05:00 06:00 05:30 06:30 07:00",
        "00:45 01:45 01:15 02:00, 04:45 05:45 06:15 07:00"
    })
    void placesARepeatedHourByTheOrderOfTheRows(String local, String utc) throws IOException {
        String table = "date\ttime" + (" " + local).replace(" ", "\n2025-11-02\t");
        assertThat(read(table, NEW_YORK))
                .isEqualTo(Arrays.stream(utc.split(" "))
                        .map(time -> Instant.parse("2025-11-02T" + time + ":00Z"))
                        .toList());
        assertThat(warnings.lines()).singleElement().asString().contains("the clocks repeat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5/7/2025 0:00>6/7/2025 0:00 | row 2, time: "5/7/2025 0:00" could have the day or the month first
            13/7/2025>7/14/2025         | row 2, time: "13/7/2025" has the day first, but row 3
            2025-03-09 02:30            | does not exist in America/New_York
            2025-02-30 00:00            | is not a date and time
            2025-07-18 24:30            | is not a date and time
            2025-07-18 10:00 XYZ        | is not a date and time
            14                          | is not a date and time
            2025-11-02 01:00>2025-11-02 03:00>2025-11-02 01:00>2025-11-02 00:00 | sort them by time
            """)
    void namesWhatCannotBeDecided(String cells, String message) {
        assertThatThrownBy(() -> read("time\n" + cells.replace('>', '\n'), NEW_YORK))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void asksForAZoneUnlessTheHeaderHasOne() throws IOException {
        assertThatThrownBy(() -> read("time\n2025-07-18T00:00Z\n2025-07-18T01:00", TimeSettings.NONE))
                .hasMessageContaining("row 3, time: \"2025-07-18T01:00\" has no offset; set timeZone");
        assertThat(read("Time (UTC+8)\n2025-07-18 08:00", NEW_YORK))
                .containsExactly(Instant.parse("2025-07-18T00:00:00Z"));
    }

    @Test
    void readsSettingsAsAUrlDeliversThem() {
        assertThat(TimeSettings.parseZone(" 08:00")).hasToString("+08:00");
        assertThatThrownBy(() -> TimeSettings.parseZone("Mars")).hasMessageStartingWith("timeZone: \"Mars\"");
        assertThatThrownBy(() -> TimeSettings.parse(null, "dmy")).hasMessageStartingWith("dateOrder: \"dmy\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"datetime_beginning_utc", "datetime_beginning_ept"})
    void readsBothOfPjmsClocksAsTheSameHours(String name) {
        Column time = Column.required(name);
        Column node = Column.required("pnode_name");
        Table table = Table.open(SharedData.file("pjm-day-ahead.csv"), List.of(time, node), warnings);
        TimeColumn times = new TimeColumn(table, time);
        table.forEach(row -> {
            if (row.text(node).equals("WESTERN HUB")) {
                times.add(row);
            }
        });
        assertThat(times.resolve(TimeSettings.NONE, warnings))
                .map(OffsetDateTime::toInstant)
                .isEqualTo(IntStream.rangeClosed(0, 92 * 24)
                        .mapToObj(hour -> Instant.parse("2025-05-01T04:00:00Z").plusSeconds(3600L * hour))
                        .toList());
    }

    private List<Instant> read(String text, TimeSettings settings) throws IOException {
        Path file = Files.writeString(folder.resolve("upload"), "sep=\t\n" + text);
        Table table = Table.open(file, List.of(TIME, DATE), warnings);
        TimeColumn times = new TimeColumn(table, TIME, DATE);
        table.forEach(times::add);
        return times.resolve(settings, warnings).stream()
                .map(OffsetDateTime::toInstant)
                .toList();
    }
}
