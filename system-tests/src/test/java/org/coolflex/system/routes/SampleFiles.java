package org.coolflex.system.routes;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.thermal.example.ExampleWeather;

/** A small, sound file for each upload. */
final class SampleFiles {
    static final String GEO_JSON = """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:4326"}}, "features": [
            {"type": "Feature", "id": 7, "properties": {"height": 30.5, "block": "east", "optOut": false, "cop": 3.5},
             "geometry": {"type": "Polygon", "coordinates": [
              [[120.6, 31.3], [120.6004, 31.3], [120.6004, 31.3004], [120.6, 31.3004], [120.6, 31.3]],
              [[120.6001, 31.3001], [120.6002, 31.3001], [120.6002, 31.3002], [120.6001, 31.3001]]]}},
            {"type": "Feature", "properties": {"id": "Café", "floors": "4", "block": "west", "aggregator": "north"},
             "geometry": {"type": "MultiPolygon", "coordinates": [
              [[[120.601, 31.3], [120.6013, 31.3], [120.6013, 31.3002], [120.601, 31.3]]]]}}]}
            """;

    /** Its last row is the hexadecimal form of a triangle. */
    static final String WKT = """
            id,height (ft),floors,wkt
            a,100.5,9,"POLYGON ((120.6 31.3, 120.6004 31.3, 120.6004 31.3004, 120.6 31.3004, 120.6 31.3))"
            b,12 m,,"SRID=4326;MULTIPOLYGON (((120.601 31.3, 120.6013 31.3, 120.6013 31.3002, 120.601 31.3)))"
            c,40,3,010300000001000000040000004a0c022b87265e40cdcccccccc4c3f405f984c158c265e40cdcccccccc4c3f405f984c158c265e405b423ee8d94c3f404a0c022b87265e40cdcccccccc4c3f40
            """;

    static final String WEATHER = ExampleWeather.csv(OffsetDateTime.parse("2025-07-18T00:00-05:00"));

    static final String EPW = """
            LOCATION,Sample,PA,USA,TMY3,724080,39.87,-75.23,-5.0,2.0
            DESIGN CONDITIONS,0
            TYPICAL/EXTREME PERIODS,0
            GROUND TEMPERATURES,0
            HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
            COMMENTS 1,Generated
            COMMENTS 2,
            DATA PERIODS,1,1,Data,Sunday, 7/18, 7/18
            """
            + rows(
                    24,
                    hour -> "1990,7,18," + (hour + 1)
                            + ",0,?,28.5,20,60,101000,0,0,400,350,0,0,0,0,0,0,180,3.1,0,0,16,77777,9,999999999,30,0.2,0,88,0,0,1");

    /** Three weeks of a meter, up to the day of the sample requests. */
    static final String METER = "time,kw\n"
            + rows(
                    21 * 24,
                    hour -> Instant.parse("2025-06-29T00:00:00Z").plusSeconds(3600L * hour) + "," + (50.5 + hour % 24));

    static final String PRICES =
            "Prices\ndate;hour ending;price\n" + rows(24, hour -> "02.11.2025;" + (hour + 1) + ";1.234,5");

    static final String FLEET =
            "unit_id,setpoint_c,power_kw,indoor_c,on,rated_kw,resistance_k_per_kw,capacity_kj_per_k,eer\n"
                    + rows(
                            12,
                            unit -> "unit-" + (unit + 1) + ",25,1.5,25.2," + (unit % 2) + ",2.5,2." + unit + ","
                                    + (7000 + 90 * unit) + ",3.1");

    static final String BID = """
            building_id,start_price_per_kw,stage,kw,slope,surplus_share
            library,0.6,1,30,0.02,0.5
            library,,2,20,0.01,
            school,$0.80,1,45.5,0.01,0.4
            """;

    private SampleFiles() {}

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
